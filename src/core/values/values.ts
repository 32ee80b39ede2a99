import type { MaybePromise } from '../contracts.js';

/** Whether text shows nothing: white space and invisible marks only. */
export function isBlank(text: string): boolean {
  // Most text starts with a visible ASCII character, and a field asks several times for each edit.
  const first = text.charCodeAt(0);
  return !(first > 32 && first < 127) && !/[^\s\p{Cf}]/u.test(text);
}

/** Whether a value counts as not given. `0` and `false` are given. */
export const isEmpty = (value: unknown): boolean =>
  value == null ||
  (typeof value === 'string' ? isBlank(value) : Array.isArray(value) && !value.length);

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

export const isPromise = <T>(value: MaybePromise<T>): value is Promise<T> =>
  isObject(value) && typeof value.then === 'function';

/** Goes on with a result at once, or when it comes, so that synchronous work stays synchronous. */
export const andThen = <T, U>(result: MaybePromise<T>, next: (value: T) => U): MaybePromise<U> =>
  isPromise(result) ? Promise.resolve(result).then(next) : next(result);

/** What a value says for itself: `Object`'s `toString` says nothing. */
export const ownText = (value: unknown): string | undefined =>
  isObject(value) && (!value.toString || value.toString === Object.prototype.toString)
    ? undefined
    : String(value);
