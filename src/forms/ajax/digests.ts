/** Fingerprints that tell whether a form's data has changed between two submits. */
import { nameOfControl } from '../../markup/form/controls.js';
import { digest } from '../../model/digest.js';
import { hasId } from '../../model/row-identity.js';
import { isTokenName } from '../../requests/csrf.js';
import { holdsSecret } from '../records/scope.js';
import { jsonEntriesIn } from './json-body.js';
import type { AjaxSubmission } from './submission.js';

function replacer(_: string, value: unknown): unknown {
  if (value instanceof File) return value.name && [value.name, value.size, value.lastModified];
  return typeof value === 'bigint' ? `${value}` : value;
}

const digestOf = (...parts: unknown[]) => digest(JSON.stringify(parts, replacer));

/** Covers a form's values without secrets and tokens, so it may be stored and survives a reload. */
export function digestOfValues(form: HTMLFormElement, ...others: unknown[]): string {
  const isLeftOut = (control: Element) =>
    holdsSecret(control) || isTokenName(nameOfControl(control));
  const entries = jsonEntriesIn(form).filter(({ controls }) => !controls.some(isLeftOut));
  return digestOf(
    others,
    entries.map(({ path, value, repeat }) => [
      path,
      value,
      repeat?.rows.map((row) => row.key).filter(hasId),
    ]),
  );
}

/** Covers all of a request's body, including what a `formdata` listener has added. */
export const digestOfBody = ({ body }: AjaxSubmission): string =>
  digestOf(body instanceof FormData ? [...body].map(withoutTime) : `${body}`);

/** A blob becomes a file with the current time whenever it is added to form data. */
const withoutTime = ([name, entry]: [string, FormDataEntryValue]) =>
  typeof entry === 'string' ? [name, entry] : [name, entry.name, entry.size];
