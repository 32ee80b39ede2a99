/** The record that a form was loaded from, including data without a control, such as its `id`. */
import { readPath, writePaths, type Path } from '../../core/values/paths.js';
import { isObject } from '../../core/values/values.js';
import { isHiddenInput, nameOfControl } from '../../markup/form/controls.js';
import { isIdName, keyOfValue, matchRows } from '../../model/row-identity.js';
import { isVersionName, versionsIn, type Versions } from '../../model/versions.js';
import { loadValues } from '../model.js';
import type { Entry } from '../records/entries.js';
import { loading } from '../records/load-values.js';
import { identify, matchInitialRows } from '../records/row-keys.js';
import { controlsIn, type PageRepeat, type PageRow } from '../records/scope.js';
import { writeRow, writeValues, type Writer } from '../records/write-values.js';

export type JsonRecord = Record<string, unknown>;

/** A record as it was sent, with the form's entries and each repeat's rows at that time. */
export interface SentRecord {
  model: JsonRecord;
  entries: Entry[];
  repeats: [path: Path, repeat: PageRepeat, rows: readonly PageRow[]][];
}

const isRecord = (value: unknown): value is JsonRecord => isObject(value) && !Array.isArray(value);

/** The record in a response body. Laravel's resources and many APIs wrap it in `data`. */
export function recordIn(body: unknown, entries: Entry[]): JsonRecord | undefined {
  if (!isRecord(body)) return undefined;
  const count = (record: JsonRecord) => entries.filter(({ path }) => path[0]! in record).length;
  return isRecord(body.data) && count(body.data) > count(body) ? body.data : body;
}

/** Whether only a server changes a control's value: it is hidden, or a read-only id or version. */
function isServers(control: Element): boolean {
  const name = nameOfControl(control);
  const identifies = isVersionName(name) || isIdName(/(\w*)]?$/.exec(name)![1]!);
  return isHiddenInput(control) || (identifies && control.hasAttribute('readonly'));
}

/** Takes ids and versions from a reply. Rows that cannot be matched give way to the reply's. */
const identifying: Writer = {
  controls: (assignments) => loading.controls(assignments.filter(([it]) => isServers(it))),
  rows(repeat, values) {
    const matches = matchInitialRows(repeat, values);
    if (matches.length !== values.length || matches.includes(undefined))
      return loading.rows(repeat, values, true);
    repeat.initialRows.forEach((row, at) => {
      writeRow(row, values[matches[at]!], identifying);
      identify(repeat, row, values[matches[at]!]);
    });
  },
};

/** Gives a record, and the form's hidden inputs, other versions. */
export function writeVersions(form: Element, record: JsonRecord, versions: Versions): void {
  const model = {};
  writePaths(model, versions);
  writePaths(record, versions);
  writeValues(controlsIn(form), model, identifying);
}

/**
 * Rows that are written out in the markup, such as `rows[0].qty` outside a repeat, cannot move. So
 * the reply's rows are sorted like the sent ones. Returns whether each of those was found.
 */
function sortFixedRows(returned: JsonRecord, { model, entries, repeats }: SentRecord): boolean {
  const arrays = new Map<string, Path>();
  for (const { path } of entries) {
    const index = path.findIndex((step) => typeof step === 'number');
    if (index > 0 && index < path.length - 1)
      arrays.set(`${path.slice(0, index)}`, path.slice(0, index));
  }
  for (const [path] of repeats) arrays.delete(`${path}`);
  return [...arrays.values()].every((path) => {
    const [sent, rows] = [readPath(model, path), readPath(returned, path)];
    if (!Array.isArray(sent) || !Array.isArray(rows)) return true;
    const old = sent.map((value: unknown) => ({ key: keyOfValue(value), value }));
    const order = new Set([...matchRows(old, rows), ...rows.keys()]);
    if (!order.has(undefined))
      writePaths(returned, [[path, [...order].map((at): unknown => rows[at!])]]);
    return !order.has(undefined);
  });
}

/** Whether a new row lacks something, such as an id, that the server probably gives it. */
function hasIncompleteRows({ model, repeats }: SentRecord): boolean {
  return repeats.some(([path, , rows]) => {
    const sent = readPath(model, path) as unknown[];
    const stored = rows.find((row) => row.initialSource)?.initialSource;
    const isIncomplete = (row: JsonRecord) =>
      !isRecord(stored) || Object.keys(stored).some((name) => (row[name] ?? '') === '');
    return sent.some((row, at) => !rows[at]?.initialSource && isRecord(row) && isIncomplete(row));
  });
}

/**
 * Returns the record after a save, whose values are the form's initial ones by now. The next save
 * needs the new version and the ids of new rows, so a response that has everything that was loaded
 * and sent replaces the record. Any other may leave it outdated.
 */
export function recordAfter(
  form: Element,
  loaded: JsonRecord,
  sent: SentRecord,
  body: unknown,
): { record: JsonRecord; isOutdated?: boolean } {
  const { model, entries, repeats } = sent;
  const returned = structuredClone(recordIn(body, entries) ?? {});
  const isOutdated = hasIncompleteRows(sent);
  for (const [path, repeat, rows] of repeats)
    rows.forEach((row, at) => identify(repeat, row, readPath(model, [...path, at])));
  const isNested = (path: Path) => path.some((step) => typeof step === 'number');
  const isWhole =
    Object.keys(returned).length > 0 &&
    Object.keys(loaded).every((key) => key in returned || !(key in model)) &&
    repeats.every(([path]) => isNested(path) || Array.isArray(readPath(returned, path)));
  if (!isWhole) {
    const isSentToo = ([path, version]: Versions[number]) =>
      typeof readPath(model, path) === typeof version;
    writeVersions(form, model, versionsIn(returned).filter(isSentToo));
    return { record: model, isOutdated };
  }
  if (sortFixedRows(returned, sent)) writeValues(controlsIn(form), returned, identifying);
  else loadValues(form, returned);
  return { record: returned };
}
