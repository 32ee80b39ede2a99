import type { Message } from '../../core/contracts.js';
import { isHiddenInput, nameOfControl } from '../../markup/form/controls.js';
import { includesSent } from '../../model/row-identity.js';
import type { Phase } from '../../model/sending.js';
import { isVersionName, versionsIn, type Versions } from '../../model/versions.js';
import { cancelHeldSubmit } from '../../page/held-submits.js';
import { messagesOf } from '../../page/message-routes.js';
import { controlsOf } from '../../page/page-field.js';
import { isTokenName } from '../../requests/csrf.js';
import { clearMessages } from '../clear-messages.js';
import { ajaxMessage, bringIntoView, dropMessages } from '../form-messages.js';
import { loadValues } from '../model.js';
import { clearControl, differs, ownControls } from '../records/initial-values.js';
import { defaultEntries, rebaseEntries, writeEntries } from '../records/native-entries.js';
import { applyConditions, controlsIn, isEnabled } from '../records/scope.js';
import { fetchRecord } from './fetch-record.js';
import { showFailure, showWarning } from './outcome.js';
import { revertControls, revertedNamesIn } from './record-history.js';
import { recordAfter, writeVersions, type JsonRecord, type SentRecord } from './record.js';

/** The record, and the version of it, that a form's edits are made on. */
export interface RecordBase {
  url?: string;
  tag?: string | null;
  versions?: Versions;
  hasEdits?: boolean;
  /** The names of the native controls that the browser cannot restore as edits. */
  reverted?: string[];
  /** The versions that a server has rendered into hidden inputs, by name. */
  inputs?: Record<string, string>;
}

/** Unlike `isDirty`, this does not throw for a name that is not a path. */
const hasEdits = (form: HTMLFormElement) =>
  ownControls(controlsIn(form)).some((it) => isEnabled(it) && differs(it));

const versionInputsOf = (form: HTMLFormElement) =>
  controlsOf(form).filter(
    (it) => isHiddenInput(it) && isVersionName(nameOfControl(it)) && !it.closest('[data-f-row]'),
  ) as HTMLInputElement[];

/** The record that a form shows: loading it, replacing it with another, and its version. */
export class FormRecord {
  url?: string;
  /** Unset until the record has loaded. */
  values?: JsonRecord;
  /** The `ETag` that came with `values`. */
  tag?: string | null;
  /** Whether the record must be loaded again before the next save. */
  isOutdated = false;
  /** Whether a submit was skipped because the record had not loaded. */
  hasSkippedSubmit = false;
  /** Whether the version is that of an earlier visit, which holds only for the edits made then. */
  isFromEarlierVisit = false;
  /** The saves of this version that have had no answer, and may have been carried out. */
  lostSaves: [sent: SentRecord, makeInitial: () => void][] = [];
  readonly #form: HTMLFormElement;
  readonly #setPhase: (phase: Phase) => void;
  #loading?: AbortController;

  constructor(form: HTMLFormElement, setPhase: (phase: Phase) => void) {
    this.#form = form;
    this.#setPhase = setPhase;
  }

  get base(): RecordBase {
    const form = this.#form;
    const { url, tag, values } = this;
    if (values) {
      const [versions, reverted] = [versionsIn(values), revertedNamesIn(form)];
      return { url, tag, versions, reverted, hasEdits: hasEdits(form) };
    }
    const inputs = versionInputsOf(form).map(({ name, value }) => [name, value] as const);
    return { url, inputs: !url && inputs.length ? Object.fromEntries(inputs) : undefined };
  }

  /** Shows another record, or none. Nothing that the form held for the previous one is kept. */
  switchTo(url: string | undefined, isUnsaved?: boolean): void {
    if (this.url) this.#clear(isUnsaved);
    // A script may fill a hidden input for one record, which must not reach the next.
    controlsOf(this.#form).filter(isHiddenInput).forEach(defaultEntries);
    this.url = url;
    this.values = this.tag = undefined;
    this.lostSaves = [];
    this.hasSkippedSubmit = false;
    void this.load();
  }

  #clear(isUnsaved?: boolean): void {
    const form = this.#form;
    // A record that has not loaded was only passed on the way, so the warning is still news.
    const hasWarned = !this.values && messagesOf(form).some(({ key }) => key === 'load.discarded');
    const losesEdits = isUnsaved || hasWarned || hasEdits(form);
    for (const control of ownControls(controlsIn(form))) {
      if (!isTokenName(nameOfControl(control))) clearControl(control);
    }
    applyConditions(form);
    cancelHeldSubmit(form);
    clearMessages(form);
    if (!losesEdits) return;
    showWarning(form, 'load.discarded');
    bringIntoView(form);
  }

  /** Loads the record, and keeps the user's edits on top of it. */
  async load(): Promise<void> {
    const form = this.#form;
    this.#loading?.abort();
    this.isOutdated = this.isFromEarlierVisit = false;
    dropMessages(form, ({ button }) => !!button);
    this.#setPhase(this.url ? 'loading' : 'idle');
    if (!this.url) return;
    const { signal } = (this.#loading = new AbortController());
    const failure = await fetchRecord(form, this.url, signal, (record, { headers }) => {
      this.#settleLostSaves(record);
      loadValues(form, record, this.values);
      this.values = record;
      this.tag = headers.get('etag');
    });
    if (signal.aborted) return;
    this.#setPhase(failure ? 'unloaded' : 'idle');
    if (failure) showFailure(form, this.withLoadButton(failure));
    else if (this.hasSkippedSubmit && hasEdits(form)) showWarning(form, 'save.unsent');
    this.hasSkippedSubmit = false;
  }

  /** If a record shows that a lost save has arrived, only what came after that save is an edit. */
  #settleLostSaves(record: JsonRecord): void {
    const [sent, makeInitial] =
      this.lostSaves.splice(0).findLast(([{ model }]) => includesSent(record, model)) ?? [];
    makeInitial?.();
    if (sent) this.values = recordAfter(this.#form, this.values!, sent, record).record;
  }

  /** Adds a button that loads the record again, if there is one to load. */
  withLoadButton(message: Message): Message {
    const press = () => {
      this.hasSkippedSubmit = true;
      void this.load();
    };
    const { summary } = ajaxMessage(this.#form, 'load.again');
    return this.url ? { ...message, button: [summary, press] } : message;
  }

  /** Takes what the next save needs from the response to a successful one. */
  saved(sent: SentRecord, body: unknown, { headers }: Response, needsTag: boolean): void {
    try {
      const { record, isOutdated } = recordAfter(this.#form, this.values!, sent, body);
      this.values = record;
      this.isOutdated = !!isOutdated || (needsTag && !!this.tag && !headers.has('etag'));
    } catch (error) {
      // The save has succeeded, even if its response does not fit the form.
      console.error(error);
      this.isOutdated = true;
    }
    this.tag = headers.get('etag');
    this.isFromEarlierVisit = false;
    this.lostSaves = [];
  }

  /** Ties the edits that the browser has restored to the record and version that they were made on. */
  restore(base: RecordBase): void {
    const form = this.#form;
    const { url, tag, versions = [], reverted = [], inputs = {} } = base;
    if (url !== this.url) {
      if (!base.hasEdits && !hasEdits(form)) return;
      this.#clear(true);
      if (this.values) loadValues(form, this.values);
      return;
    }
    revertControls(form, reverted);
    if (!hasEdits(form)) return;
    if (this.values) {
      writeVersions(form, this.values, versions);
      this.tag = tag ?? this.tag;
      this.isFromEarlierVisit = true;
    } else {
      for (const input of versionInputsOf(form).filter(({ name }) => name in inputs)) {
        // A reset discards the edits, and returns to the version that the page came with.
        rebaseEntries(input, [input.value]);
        writeEntries(input, [inputs[input.name]]);
      }
    }
  }
}
