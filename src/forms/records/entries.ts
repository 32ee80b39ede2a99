import { readPath, writePaths, type Path } from '../../core/values/paths.js';
import { isObject } from '../../core/values/values.js';
import { readGroupValue, type ControlReader } from '../../markup/form/group-values.js';
import { slotsOf } from '../../markup/form/slots.js';
import { hasId, keyOfValue } from '../../model/row-identity.js';
import type { PageField } from '../../page/page-field.js';
import { isShown } from '../held-attributes.js';
import { entriesOf } from './native-entries.js';
import { idNameOf } from './row-keys.js';
import { controlsIn, inModel, isEnabled, isRepeat, type PageRepeat } from './scope.js';

/** One value of a model, and where it comes from. */
export interface Entry {
  path: Path;
  /** The enabled controls with that name, without a checkbox's hidden fallback input. */
  controls: Element[];
  /** What `getValues` returns. For a repeat, an array of empty rows that later entries fill. */
  value: unknown;
  /** Set if the entry is an `<f-repeat>`. Each of its `rows` has the `source` it was made from. */
  repeat?: PageRepeat;
}

export const pageReader: ControlReader<Element> = {
  valueOf: (field) => (field as PageField).upToDate().value,
  entriesOf,
};

/**
 * The model's entries inside an element, in document order, so a repeat precedes its rows. Pass
 * `reader` to read fields in another way, such as serialized.
 * @throws Error for a name that is not a safe path.
 */
export const entriesIn = (scope: Element, reader = pageReader): Entry[] =>
  slotsOf(inModel(controlsIn(scope))).flatMap((slot) => {
    const controls = slot.controls.filter(isEnabled);
    if (!controls.length) return [];
    const repeat = controls.find(isRepeat);
    const value = repeat ? repeat.rows.map(() => ({})) : readGroupValue(slot, controls, reader);
    return { path: slot.path, controls, value, repeat };
  });

/** A new model with the values of some entries. */
export function modelOf(entries: Entry[]): Record<string, unknown> {
  const model = {};
  const values = entries.map(({ path, value }) => [path, value] as const);
  writePaths(model, values);
  return model;
}

/** The paths whose controls an `<f-when>` hides. A repeat's path precedes those of its rows. */
export const hiddenPathsIn = (scope: Element): Path[] =>
  slotsOf(controlsIn(scope))
    .filter(({ controls }) => !controls.some(isShown))
    .map(({ path }) => path);

/** Copies plain objects and arrays at every depth. Other values, such as dates, are shared. */
export function copyOfRecord(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOfRecord);
  if (!isObject(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, copyOfRecord(it)]));
}

/** The objects that the rows' values are written into. They replace the model's array. */
function objectsOfRows(repeat: PageRepeat, array: unknown): unknown[] {
  const { rows, initialRows } = repeat;
  const members: unknown[] = Array.isArray(array) ? array : [];
  const byKey = new Map(members.map((it) => [keyOfValue(it, idNameOf(repeat)), it]));
  const hasIds = [...byKey.keys()].some(hasId);
  const own = new Set(members);
  const positions = new Map(initialRows.map((row, at) => [row, at]));
  return rows.map((row) => {
    // A server-rendered row has no source. It has the member with its id, or at its first position.
    const member =
      hasIds && hasId(row.key) ? byKey.get(row.key!) : members[positions.get(row) ?? -1];
    const { source = member } = row;
    if (!isObject(source)) return {};
    return own.delete(source) ? source : copyOfRecord(source);
  });
}

/**
 * Writes entries over a record, either all or none. A row's values are written over the object that
 * the row was made from, so that the `id` stays with a row that has moved. That object is copied
 * unless it is a member of the record's own array.
 */
export function writeOver(record: object, entries: Entry[]): void {
  // Lazily, because a nested repeat's array is found in the row that was written just before.
  function* values(): Generator<[Path, unknown]> {
    for (const { path, value, repeat } of entries) {
      yield [path, repeat ? objectsOfRows(repeat, readPath(record, path)) : value];
    }
  }
  writePaths(record, values());
}
