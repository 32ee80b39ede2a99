import { boundConverter, type Conversion } from '../core/registry/bind-converter.js';
import { isPromise } from '../core/values/values.js';
import { RequestError } from '../requests/request-error.js';
import { timeoutOf } from '../requests/request.js';

/** Deserializes the values of items, and caches the results of an async converter. */
export class ItemValues {
  /** By serialized value, a function that returns the result or throws. Null while pending. */
  readonly #results = new Map<string, (() => unknown) | null>();
  readonly #onSettled: () => void;
  #pendingCount = 0;

  /** `onSettled` is called once for all results, or a long list would be re-read for each item. */
  constructor(onSettled: () => void) {
    this.#onSettled = onSettled;
  }

  awaits(serialized: string): boolean {
    return this.#results.get(serialized) === null;
  }

  /** Returns the value of a serialized string, or the string while its conversion is pending. */
  revive(serialized: string, conversion: Conversion): unknown {
    const results = this.#results;
    if (results.has(serialized)) return results.get(serialized)?.() ?? serialized;
    const converter = boundConverter(conversion);
    const value = converter ? converter.deserialize(serialized) : serialized;
    if (!isPromise(value)) return value;
    const store = (getResult: () => unknown) => {
      if (!this.awaits(serialized)) return;
      clearTimeout(deadline);
      results.set(serialized, getResult);
      if (!--this.#pendingCount) this.#onSettled();
    };
    const fail = (error: unknown) =>
      store(() => {
        throw error;
      });
    const deadline = setTimeout(fail, timeoutOf(), new RequestError('timeout'));
    this.#pendingCount++;
    results.set(serialized, null);
    value.then((result) => store(() => result), fail);
    return serialized;
  }
}
