import type { Params } from '../../core/contracts.js';
import type { Moment } from './fields.js';

/** Why a text has no value. Becomes a message later, once the label and the example are known. */
export class DateParseError {
  constructor(
    /** The message key, without the prefix `date.`. */
    readonly cause: string,
    /** The message's parameters. `found` is the offending part, as folded text. */
    readonly params?: Params,
    /** What the user may have meant, likeliest first. */
    readonly candidates: Moment[] = [],
  ) {}
}

export function rejectText(cause: string, params?: Params): never {
  throw new DateParseError(cause, params);
}

/** Returns a caught error as a `DateParseError`. Rethrows an unrelated error. */
export function asParseError(error: unknown): DateParseError {
  if (error instanceof DateParseError) return error;
  // Date, Intl and Temporal throw a `RangeError` for a year that is out of range.
  if (error instanceof RangeError) return new DateParseError('noSuchDate');
  throw error;
}

/** Returns the result of `read`, or undefined if it throws a parse error. */
export function unlessRejected<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    asParseError(error);
    return undefined;
  }
}
