import { addToList } from '../../core/values/lists.js';
import { rowPrefix } from '../../markup/form/row-markup.js';
import { TEXT_LIST, TIME_ZONE, type TextNote } from '../../markup/form/server-check.js';
import type { Control, Layout } from '../form/layout.js';
import { extraRowIn, type Branch, type ExtraRow } from '../form/lists.js';
import { withLineFeeds } from './entry-text.js';
import { INVARIANT, isFrameworkInput } from './framework-entries.js';
import { limitEntries, readNotes, type RowCount, type Submission } from './submission.js';

const NONE: readonly unknown[] = [];

/** The entries of a `FormData` or a `URLSearchParams`. */
export class FormSubmission implements Submission {
  readonly isForm = true;
  readonly notation = 'name';
  readonly notes?: TextNote[];
  /** The first entry of each name. `#several` has all entries of the names that have more. */
  readonly #first = new Map<string, unknown>();
  #several?: Map<string, unknown[]>;
  /** The names in each row, by row prefix, so that a nested repeat scans only its row's names. */
  #inRows?: Map<string, string[]>;

  /** @throws BadSubmission */
  constructor(entries: Iterable<readonly [string, unknown]>) {
    let count = 0;
    for (const [name, given] of entries) {
      limitEntries(++count);
      const entry = withLineFeeds(given);
      if (!this.#first.has(name)) this.#first.set(name, entry);
      else if (!this.#several?.get(name)?.push(entry))
        (this.#several ??= new Map()).set(name, [this.#first.get(name), entry]);
    }
    const lists = this.#named(TEXT_LIST);
    if (lists) this.notes = readNotes(lists.length > 1 ? undefined : lists[0]);
  }

  get timeZone(): unknown {
    return this.#first.get(TIME_ZONE);
  }

  rowsOf(repeatName: string, parentPrefix: string | undefined, nests: boolean): RowCount {
    const start = rowPrefix(repeatName, 0).slice(0, -'0]'.length);
    const numbers = new Set<number>();
    let count = 0;
    const names = parentPrefix ? (this.#inRows?.get(parentPrefix) ?? []) : this.#first.keys();
    for (const name of names) {
      const number = name.startsWith(start) && /^([-+]?\d+)]/.exec(name.slice(start.length))?.[1];
      if (!number) continue;
      if (!/^(0|[1-9]\d*)$/.test(number)) return { count: 0, errorKey: 'post.rows' };
      if (nests)
        addToList((this.#inRows ??= new Map<string, string[]>()), `${start}${number}]`, name);
      numbers.add(+number);
      count = Math.max(count, +number + 1);
    }
    return { count, gaps: count - numbers.size };
  }

  extraRows(lists: Branch, { byName, repeats }: Layout): ExtraRow[] {
    const found: ExtraRow[] = [];
    for (const name of lists.isNumbered || repeats.length ? this.#first.keys() : []) {
      const extra = !byName.has(name) && extraRowIn(name, lists);
      if (extra) found.push(extra);
    }
    return found;
  }

  /** An unchecked checkbox and an empty list have no entry, so they always count as mentioned. */
  mentions(control: Control): boolean {
    const { checkable, many } = control.definition;
    return checkable || many || this.entriesOf([control]).length > 0;
  }

  groupsIn(layout: Layout): Iterable<Control[]> {
    return layout.sharedNames;
  }

  entriesOf(group: Control[]): readonly unknown[] {
    const first = group[0]!;
    if (first.name === INVARIANT && group.every(isFrameworkInput))
      return group.map(({ definition }) => definition.token);
    // Without JavaScript, an adopted control submits its own entry under its own name.
    const own = !this.notes && !first.row && first.definition.adopted?.getAttribute('name');
    return this.#named(first.name) ?? ((own && this.#named(own)) || NONE);
  }

  #named(name: string): unknown[] | undefined {
    const first = this.#first.get(name);
    if (first === undefined && !this.#first.has(name)) return undefined;
    return this.#several?.get(name) ?? [first];
  }
}
