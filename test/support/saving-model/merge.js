// What a person may see when their unsaved edits meet a newer state of the record.
import { isDeepStrictEqual } from 'node:util';
import { CELLS, MEMBERS } from './server.js';

export const pick = (object, names) => Object.fromEntries(names.map((it) => [it, object[it]]));

const haveSameText = (a, b) => CELLS.every((cell) => a[cell] === b[cell]);

/** What the person has changed is theirs, and all else is the record's. */
const mergeValues = (names, base, mine, theirs) =>
  Object.fromEntries(names.map((it) => [it, mine[it] === base[it] ? theirs[it] : mine[it]]));

/** Every order of some rows that keeps the order of each chain. */
function ordersOf(rows, chains) {
  if (!rows.length) return [[]];
  return rows
    .filter((row) => chains.every((chain) => chain.indexOf(row) <= 0))
    .flatMap((first) => {
      const others = (list) => list.filter((row) => row !== first);
      return ordersOf(others(rows), chains.map(others)).map((rest) => [first, ...rest]);
    });
}

/**
 * An order that only one side has changed is kept, and the person's wins if both have. Where the
 * rows that one side has added go among those of the other is left open.
 */
function allowedOrders(base, mine, theirs) {
  const isShared = (row) => [base, mine, theirs].every((list) => list.includes(row));
  const hasMoved = (list) => !isDeepStrictEqual(list.filter(isShared), base.filter(isShared));
  const added = (list) => list.filter((row) => !isShared(row));
  const rows = [...new Set([...mine, ...theirs])];
  if (hasMoved(mine)) return ordersOf(rows, [mine, added(theirs)]);
  return ordersOf(rows, [hasMoved(theirs) ? added(mine) : mine, theirs]);
}

/**
 * Returns the allowed lists of rows, and whether the form must or may warn about them. A row without
 * an `id` is new. It has `storedAs` if a save has stored it without the page learning of that.
 */
function mergeRows(base, mine, theirs) {
  const find = (rows, id) => rows.find((row) => row.id === id);
  const arrived = theirs.filter(({ id }) => !find(base, id));
  const stored = new Map(arrived.map((row) => [row.id, { ...row }]));
  const unclaimed = new Set(arrived);
  const kept = [];
  let mustWarn = false;
  for (const row of mine) {
    const [before, now] = [find(base, row.id), find(theirs, row.id)];
    if (before && now) {
      stored.set(row.id, { ...row, ...mergeValues(CELLS, before, row, now) });
      kept.push(stored.get(row.id));
    } else if (before) {
      if (haveSameText(before, row)) continue;
      kept.push({ ...row, id: '' });
      mustWarn = true;
    } else {
      // The record's copy of a new row takes its place, or the row would be saved twice.
      const copy = [...unclaimed].find((it) => haveSameText(it, row));
      if (copy) unclaimed.delete(copy);
      else kept.push(row);
    }
  }
  const added = kept.filter(({ id }) => !id);
  mustWarn ||= added.some(({ storedAs }) => unclaimed.has(find(arrived, storedAs)));
  const merged = (rows) => rows.flatMap(({ id }) => stored.get(id) ?? []);
  return {
    orders: allowedOrders(merged(base), kept, merged(theirs)),
    // The page cannot tell a colleague's new row from a changed copy of one of its own.
    warning: mustWarn ? 'must' : added.length && unclaimed.size ? 'may' : undefined,
  };
}

/** Returns each allowed content of the form, and whether the form must or may warn. */
export function merge(base, mine, theirs) {
  const values = mergeValues(MEMBERS, base, mine, theirs);
  const { orders, warning } = mergeRows(base.rows, mine.rows, theirs.rows);
  return { forms: orders.map((rows) => ({ ...values, rows })), warning };
}
