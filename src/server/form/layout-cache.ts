/**
 * Caches layouts: one costs more than a check, and fits every submission with the same row counts.
 * All forms share one bounded cache, so that untrusted row counts cannot fill the memory.
 */
import type { Layout } from './layout.js';
import type { ParsedForm } from './parsed-form.js';
import type { Row, ExpandedRepeat, RowCounter } from './rows.js';

/** The most controls in all cached layouts together. The newest layout stays, whatever its size. */
const MAX_CONTROLS = 5000;

interface CacheEntry {
  size: number;
  /** Weak, because a layout references its whole page and must not outlive its form. */
  byForm: WeakMap<ParsedForm, Layout>;
}

/** The newest entry comes first. */
let cache: CacheEntry[] = [];

function hasRows(repeats: ExpandedRepeat[], count: RowCounter, parent?: Row): boolean {
  return repeats.every(({ tag, rows }) => {
    if (rows.length !== count(tag, parent)) return false;
    return !rows[0]?.repeats.length || rows.every((row) => hasRows(row.repeats, count, row));
  });
}

function addToCache(parsed: ParsedForm, layout: Layout): Layout {
  const newest = { size: layout.controls.length, byForm: new WeakMap([[parsed, layout]]) };
  let room = MAX_CONTROLS - newest.size;
  cache = [newest, ...cache.filter(({ size }) => (room -= size) >= 0)];
  return layout;
}

/** Returns a form's layout for the given row counts. `count` may be called repeatedly. */
export function layoutOf(parsed: ParsedForm, count: RowCounter): Layout {
  if (!parsed.repeats.size) return parsed.sample;
  for (const { byForm } of cache) {
    const layout = byForm.get(parsed);
    if (layout && hasRows(layout.repeats, count)) return layout;
  }
  return addToCache(parsed, parsed.layOut(count));
}
