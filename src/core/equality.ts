import { alike } from './alike.js';
import { boundConverter, type Setup } from './setup.js';
import { isObject } from './values.js';

/**
 * Whether two values are equal for a field: by its converter's `compare`, else by content. Printed
 * text alone never makes two values equal, since printing may round.
 */
export function equalValues(a: unknown, b: unknown, setup: Setup): boolean {
  if (a === b || a == null || b == null) return (a ?? null) === (b ?? null);
  const converter = boundConverter(setup);
  try {
    if (converter?.compare) return converter.compare(a, b) === 0;
    if (!converter || !isObject(a)) return alike(a, b);
    return (
      converter.serialize(a) === converter.serialize(b) &&
      (!!setup.converter?.serialize || alike(a, b))
    );
  } catch {
    return false;
  }
}
