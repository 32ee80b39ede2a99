import { registryChanged, shared } from './shared.js';

/** Entries by key, oldest first. Each is boxed, so that an undo finds its own registration. */
export type Table<K, V> = Map<K, [V][]> & { revision?: number };

export const createTable = <K, V>(name: string): Table<K, V> => shared(name, () => new Map());

/** The entry in force. */
export const lookUp = <K, V>(table: Table<K, V>, key: K): V | undefined =>
  table.get(key)?.at(-1)?.[0];

/**
 * Adds an entry and returns what undoes that. A built-in one goes beneath all others, so it never
 * replaces the page's, whichever came first.
 */
export function enter<K, V>(table: Table<K, V>, key: K, value: V, builtIn?: boolean): () => void {
  const entry: [V] = [value];
  const others = () => (table.get(key) ?? []).filter((other) => other !== entry);
  const store = (entries: [V][]) => {
    table.set(key, entries);
    table.revision = (table.revision ?? 0) + 1;
    registryChanged();
  };
  store(builtIn ? [entry, ...others()] : [...others(), entry]);
  return () => store(others());
}
