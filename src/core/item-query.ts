import { bindConverter } from './bind-converter.js';
import type { Context, MaybePromise } from './contracts.js';
import { mapEntries, type Entry, type Mapping } from './item-entries.js';
import { ItemList } from './item-list.js';
import { fetchItems } from './item-request.js';
import type { Setup } from './setup.js';
import { andThen } from './values.js';

/** Whom an autocomplete asks. */
interface Source {
  src: string;
  baseURI: string;
  complete: ((query: string, signal: AbortSignal) => MaybePromise<Iterable<unknown>>) | null;
}

/** The items that a function, or else a server, gives for a query. */
export function askForItems(
  source: Source,
  mapping: Mapping,
  query: string,
  context: Context,
  setup: Setup,
): MaybePromise<ItemList> {
  const entriesOf = (items: unknown) => mapEntries(items ?? [], mapping, context);
  const fromSrc = async () => {
    const url = new URL(source.src, source.baseURI);
    url.searchParams.set('q', query);
    const entries = entriesOf(await fetchItems(url, context.signal));
    const converter = setup.converter && bindConverter(setup.converter, context);
    // As everywhere, a string that came as JSON is a serialized value.
    const revive = async (entry: Entry) =>
      converter && typeof entry.value === 'string'
        ? { ...entry, value: await converter.deserialize(entry.value) }
        : entry;
    return Promise.all(entries.map(revive));
  };
  const answer = source.complete
    ? andThen(source.complete(query, context.signal), entriesOf)
    : fromSrc();
  return andThen(answer, (entries) => {
    const list = new ItemList(setup);
    list.add(entries);
    return list;
  });
}
