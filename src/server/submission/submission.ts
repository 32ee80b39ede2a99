import { canonicalLocale } from '../../core/messages/locale.js';
import type { TextNote } from '../../markup/form/server-check.js';
import type { Control, Layout } from '../form/layout.js';
import type { Branch, ExtraRow, Notation } from '../form/lists.js';

export const MAX_ENTRIES = 100_000;
/** No real page has more locales, and each one costs a set of formats. */
const MAX_LOCALES = 10;

/** Thrown to reject a whole submission. `key` is the key of the message. */
export class BadSubmission {
  constructor(readonly key: 'post.unreadable' | 'post.tooLarge') {}
}

/** @throws BadSubmission for a count above the limit on entries. */
export function limitEntries(count: number): void {
  if (count > MAX_ENTRIES) throw new BadSubmission('post.tooLarge');
}

/** How many rows a submission has for a repeat. */
export interface RowCount {
  count: number;
  /** How many of the rows have no entry. */
  gaps?: number;
  /** The message key, if the rows cannot be counted. */
  errorKey?: 'post.rows' | 'post.kind';
}

/** Untrusted form entries, or an untrusted JSON model. */
export interface Submission {
  /** Whether the submission has a form's entries, rather than a model's values. */
  readonly isForm: boolean;
  /** The page's list of the entries that are text. Absent if the page's script did not run. */
  readonly notes?: TextNote[];
  /** What the page submitted as the user's time zone, unchecked. */
  readonly timeZone: unknown;
  readonly notation: Notation;
  /** `parentPrefix` is that of the repeat's row. `nests` means that its rows contain repeats. */
  rowsOf(repeatName: string, parentPrefix: string | undefined, nests: boolean): RowCount;
  /** The submitted rows that the form's lists lack. */
  extraRows(lists: Branch, layout: Layout): ExtraRow[];
  /** Whether the submission says anything about a control, even just that it is empty. */
  mentions(control: Control): boolean;
  /** The groups of controls that share entries. A control in no group has its entries to itself. */
  groupsIn(layout: Layout): Iterable<Control[]>;
  /** The entries for a group, which must hold only the controls that are in use. */
  entriesOf(group: Control[]): readonly unknown[];
}

const isNote = (note: unknown): note is TextNote =>
  Array.isArray(note) &&
  typeof note[0] === 'string' &&
  Number.isInteger(note[1]) &&
  typeof note[2] === 'string' &&
  note[2].length < 100 &&
  Number.isInteger(note[3] ?? 0);

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/**
 * Reads the list of the entries that are text.
 * @throws BadSubmission
 */
export function readNotes(given: unknown): TextNote[] {
  const notes = typeof given === 'string' ? parse(given) : given;
  if (!Array.isArray(notes) || notes.length > MAX_ENTRIES || !notes.every(isNote))
    throw new BadSubmission('post.unreadable');
  const locales = [...new Set(notes.map(([, , locale]) => locale))];
  if (locales.length > MAX_LOCALES || !locales.every((locale) => canonicalLocale(locale)))
    throw new BadSubmission('post.unreadable');
  return notes.map(([name, at, locale, keys]) => [name, at, canonicalLocale(locale), keys]);
}
