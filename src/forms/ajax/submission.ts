/** Builds the request for a submit. */
import { unshadowed, unshadowedAttribute } from '../../element/unshadowed.js';
import { isHiddenInput, nameOfControl } from '../../markup/form/controls.js';
import { TEXT_LIST, TIME_ZONE } from '../../markup/form/server-check.js';
import { textNotesOf, timeZoneOf } from '../../page/text-entries.js';
import { csrfHeaders, SPRING_TOKEN } from '../../requests/csrf.js';
import { resolve } from '../../requests/request.js';
import type { SendOptions } from '../../requests/send.js';
import { jsonBodyOf, jsonEntriesIn, jsonModelOf } from './json-body.js';
import type { JsonRecord, SentRecord } from './record.js';

type Submitter = HTMLButtonElement | null;

/** The attributes of `<f-ajax>`. An empty string defers to the submitter and the form. */
export interface AjaxSettings {
  method: string;
  action: string;
  encoding: string;
}

export interface AjaxSubmission extends SendOptions {
  url: string;
  /** Set if a loaded record is saved. */
  sentRecord?: SentRecord;
}

const nativeSetting = (form: HTMLFormElement, submitter: Submitter, name: string) =>
  submitter?.getAttribute(`form${name}`) ?? unshadowedAttribute(form, name) ?? '';

export const actionOf = (ajax: AjaxSettings, form: HTMLFormElement, submitter: Submitter = null) =>
  ajax.action || nativeSetting(form, submitter, 'action') || document.URL;

/** A button with `formmethod="dialog"` closes its dialog whatever method `<f-ajax>` has. */
export function methodOf(ajax: AjaxSettings, form: HTMLFormElement, submitter: Submitter): string {
  const closes = submitter?.formMethod === 'dialog';
  const method = (!closes && ajax.method) || nativeSetting(form, submitter, 'method');
  return method.trim().toUpperCase() || 'GET';
}

/** A file input without a file submits an empty file that has no name. */
const isFile = (entry: FormDataEntryValue) => typeof entry !== 'string' && !!entry.name;

/** Encodes entries as a browser does outside a multipart body. */
function urlEncoded(formData: FormData): URLSearchParams {
  const textOf = (entry: FormDataEntryValue) =>
    (typeof entry === 'string' ? entry : entry.name).replace(/\r\n?|\n/g, '\r\n');
  return new URLSearchParams([...formData].map((pair) => pair.map(textOf)));
}

function asJson(
  form: HTMLFormElement,
  submitter: Submitter,
  loaded?: JsonRecord,
  isUpdate?: boolean,
) {
  const entries = jsonEntriesIn(form);
  const model = jsonModelOf(form, entries, loaded, isUpdate);
  const notes = textNotesOf(form, true);
  const body = { ...model, [TIME_ZONE]: timeZoneOf(form) };
  const repeats = entries.flatMap(({ path, repeat }): SentRecord['repeats'] =>
    repeat ? [[path, repeat, repeat.rows]] : [],
  );
  return {
    headers: { 'content-type': 'application/json' },
    body: jsonBodyOf(notes?.length ? { ...body, [TEXT_LIST]: notes } : body, submitter),
    sentRecord: loaded && { model, entries, repeats },
  };
}

/** The entry that overrides the method of a POST in Rails, Laravel and Spring. */
const OVERRIDE = '_method';

/** The method that a hidden input or the pressed button asks for. The last entry counts. */
function overrideOf(form: HTMLFormElement, submitter: Submitter, entries: FormData) {
  const hasOverride = [...unshadowed(form, 'elements')].some(
    (it) => nameOfControl(it) === OVERRIDE && (it === submitter || isHiddenInput(it)),
  );
  return hasOverride ? `${entries.getAll(OVERRIDE).at(-1) ?? ''}`.toUpperCase() : '';
}

/** @throws Error for a name that is not a safe path, or that the record has no place for. */
export function createAjaxSubmission(
  ajax: AjaxSettings,
  form: HTMLFormElement,
  submitter: Submitter,
  loaded?: JsonRecord,
): AjaxSubmission {
  const asked = methodOf(ajax, form, submitter);
  const url = resolve(actionOf(ajax, form, submitter));
  const entries = new FormData(form, submitter);
  if (/^(GET|HEAD)$/.test(asked)) {
    url.search = `${urlEncoded(entries)}`;
    return { method: asked, url: url.href };
  }
  const override = overrideOf(form, submitter, entries);
  const method = override ? 'POST' : asked;
  const hasFile = [...entries.values()].some(isFile);
  const isJson = !hasFile && ajax.encoding !== 'form';
  const tokens = csrfHeaders(entries, !isJson && method === 'POST');
  if (isJson) {
    // No framework reads `_method` from JSON. Rails and Laravel take a header, Spring a parameter.
    if (override) tokens['x-http-method-override'] = override;
    if (override && entries.has(SPRING_TOKEN)) url.searchParams.set(OVERRIDE, override);
    return { method, url: url.href, tokens, ...asJson(form, submitter, loaded, !!override) };
  }
  const isMultipart = hasFile || /^multipart/i.test(nativeSetting(form, submitter, 'enctype'));
  const body = isMultipart ? entries : urlEncoded(entries);
  // A later save may be JSON again, and needs the record version that this save produces.
  const sentRecord = loaded && asJson(form, null, loaded).sentRecord;
  return { method, url: url.href, tokens, body, sentRecord };
}
