/**
 * Finds the same row in two states of a record. A row is known by its id or else by its content,
 * and never by its position.
 */
import { addToList } from '../core/values/lists.js';
import { isObject } from '../core/values/values.js';
import { digest } from './digest.js';
import { isVersionName } from './versions.js';

/** A row's identity as text: `#` and its id, or the digest of its content. Empty for a new row. */
export type RowKey = string;

export const keyForId = (id: unknown): RowKey => `#${id}`;

export const hasId = (key?: RowKey): boolean => !!key?.startsWith('#');

/** Whether a row's member holds its id. `idName` is the member that the repeat's `key` names. */
export const isIdName = (name: string, idName?: string): boolean =>
  name === idName || /^(_?id|uuid|pk)$/i.test(name);

const isFilled = (value: unknown) => (value ?? '') !== '';

/** A row's members. A row that is a plain value has one, without a name. */
const membersOf = (row: unknown) => (isObject(row) ? row : { '': row });

/** The names of the members that have a value in any of some rows, without ids and versions. */
function contentNames(rows: unknown[], idName?: string): string[] {
  const filled = rows.flatMap((row) =>
    Object.entries(membersOf(row)).filter(([, it]) => isFilled(it)),
  );
  const names = new Set(filled.map(([name]) => name));
  return [...names].filter((name) => !isIdName(name, idName) && !isVersionName(name)).sort();
}

function exactText(value: unknown): string {
  try {
    return isObject(value) ? JSON.stringify(value) : `${value ?? ''}`;
  } catch {
    // A page's own objects may refer to each other. A server's never do.
    return '';
  }
}

/** Ignores what servers often change as they store a value: spaces, letter case and zeros. */
function looseText(value: unknown): string {
  const text = exactText(value).trim().toLowerCase();
  return /^-?\d+\.\d+$/.test(text) ? text.replace(/\.?0*$/, '') : text;
}

const contentOf = (row: unknown, names: string[], textOf = exactText) =>
  JSON.stringify(names.map((name) => [name, textOf(membersOf(row)[name])]));

/** The key of a member of a record's array. */
export function keyOfValue(row: unknown, idName?: string): RowKey {
  const members = membersOf(row);
  const id = [idName, ...Object.keys(members).filter((name) => isIdName(name))]
    .map((name) => name && members[name])
    .find(isFilled);
  return isFilled(id) ? keyForId(exactText(id)) : digest(contentOf(row, contentNames([row])));
}

/** For each old row, the index of the same row among the new ones, if there is one. */
export type Matches = (number | undefined)[];

/** Groups the indexes of some rows by a text. */
function groupBy(indexes: Iterable<number>, textAt: (at: number) => string) {
  const groups = new Map<string, number[]>();
  for (const at of indexes) addToList(groups, textAt(at), at);
  return groups;
}

/** Rows with the same key cannot be told apart, nor need they be, so they are matched in order. */
export function matchKeys(oldKeys: RowKey[], newKeys: RowKey[]): Matches {
  const groups = groupBy(newKeys.keys(), (at) => newKeys[at]!);
  return oldKeys.map((key) => groups.get(key)?.shift());
}

/**
 * Matches rows by their keys, and the rest by their content, to which a server may have added an
 * id and other members. An old row's value is undefined if only its key is known.
 */
export function matchRows(
  old: { key: RowKey; value: unknown }[],
  values: unknown[],
  idName?: string,
): Matches {
  const matches = matchKeys(
    old.map(({ key }) => key),
    values.map((value) => keyOfValue(value, idName)),
  );
  for (const textOf of [exactText, looseText]) {
    const taken = new Set(matches);
    const open = [...old.keys()].filter(
      (at) => matches[at] === undefined && old[at]!.value !== undefined,
    );
    const names = contentNames(
      open.map((at) => old[at]!.value),
      idName,
    );
    if (!names.length) break;
    const free = [...values.keys()].filter((at) => !taken.has(at));
    const candidates = groupBy(free, (at) => contentOf(values[at], names, textOf));
    for (const [content, group] of groupBy(open, (at) =>
      contentOf(old[at]!.value, names, textOf),
    )) {
      const found = candidates.get(content) ?? [];
      // Rows that are only similar may differ in what matters, so they must be the only pair.
      const isCertain =
        found.length === group.length && (textOf === exactText || group.length === 1);
      if (isCertain) group.forEach((at, nth) => (matches[at] = found[nth]));
    }
  }
  return matches;
}

/** Whether a record has exactly what was sent, apart from versions, new ids and further members. */
export function includesSent(stored: unknown, sent: unknown): boolean {
  if (!isObject(sent)) return exactText(stored) === exactText(sent);
  const members = membersOf(stored);
  if (Array.isArray(sent) && sent.length !== (members.length ?? 0)) return false;
  return Object.entries(sent).every(
    ([name, value]) =>
      isVersionName(name) ||
      (isIdName(name) && !isFilled(value)) ||
      includesSent(members[name], value),
  );
}

/** Three states of a list of rows. The same row is the same object in each. */
export interface RowStates<Row> {
  /** The rows that the user started from, without those that the record no longer has. */
  before: readonly Row[];
  /** The rows as the user has added, moved and removed them. */
  edited: readonly Row[];
  /** The rows that the record has now. */
  loaded: readonly Row[];
}

/** The rows with the changes of both sides. The user's order wins if they have moved a row. */
export function mergeRows<Row>({ before, edited, loaded }: RowStates<Row>): Row[] {
  const [known, wanted] = [new Set(before), new Set(edited)];
  const kept = edited.filter((row) => known.has(row));
  const isMoved = before.filter((row) => wanted.has(row)).some((row, at) => row !== kept[at]);
  const stored = isMoved
    ? [...kept, ...loaded.filter((row) => !known.has(row))]
    : loaded.filter((row) => wanted.has(row) || !known.has(row));
  // Added rows stay before the row that followed them, or else at the end.
  const added: Row[] = [];
  const addedBefore = new Map<Row, Row[]>();
  for (const row of edited) {
    if (known.has(row)) addedBefore.set(row, added.splice(0));
    else added.push(row);
  }
  return [...stored.flatMap((row) => [...(addedBefore.get(row) ?? []), row]), ...added];
}
