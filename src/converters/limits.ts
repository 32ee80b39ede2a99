import type { Bounds, Context } from '../core/contracts.js';
import { conversionError } from '../core/messages/messages.js';

/** The maximum length of typed text. */
export const LONGEST_TEXT = 1000;

/** Rejects text that is far too long for any format, before any work is spent on it. */
export function limitLength(text: string, context: Context, maximum = LONGEST_TEXT): void {
  if (text.length > maximum) throw conversionError(context, 'converter.tooLong', { maximum });
}

/** The bound that a value exceeds, if any. `compare` gives NaN for a bound that is absent. */
export function exceeded(
  value: string,
  bounds: Bounds,
  compare: (a: string, b: unknown) => number,
) {
  const below = compare(value, bounds.minimum);
  const above = compare(value, bounds.maximum);
  if (below < 0 || (below === 0 && bounds.exclusiveMinimum)) return 'minimum';
  return above > 0 || (above === 0 && bounds.exclusiveMaximum) ? 'maximum' : undefined;
}
