/**
 * State that every copy of the library on a page has in common, so that loading it twice leaves
 * one registry.
 */
export function shared<T>(name: string, create: () => T): T {
  const page = globalThis as Record<symbol, unknown>;
  return (page[Symbol.for(`faces-elements.${name}`)] ??= create()) as T;
}

/** Called after every registration, which is how live fields pick it up. */
export const registryListeners = shared('listeners', () => new Set<() => void>());

/** Counts registrations, so that what was built from the registry can tell that it is out of date. */
export const registrations = shared('registrations', () => ({ count: 0 }));

export function registryChanged(): void {
  registrations.count++;
  for (const listener of registryListeners) listener();
}
