import type { Context } from './contracts.js';
import type { Setting } from './params.js';

/** How long async work waits for the next keystroke, in milliseconds. */
const PAUSE = 300;

const RUN = Symbol();

/** One getter for all contexts: one of its own would make each a slow object. */
const SIGNAL = {
  enumerable: true,
  configurable: true,
  get(this: { [RUN]: Run }) {
    return this[RUN].signal;
  },
};

/** The conversion and validation of one input. A newer run aborts it. */
export class Run {
  /** How many answers are awaited. */
  awaited = 0;
  #postponed: (() => void)[] = [];
  #timer?: ReturnType<typeof setTimeout>;
  #controller?: AbortController;
  #aborted = false;

  get busy(): boolean {
    return this.awaited + this.#postponed.length > 0;
  }

  /** The signal is made on demand, since most calls never ask for it. */
  context(setting: Setting): Context {
    return Object.defineProperty(
      { ...setting, [RUN]: this },
      'signal',
      SIGNAL,
    ) as Setting as Context;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#aborted) this.#controller.abort();
    return this.#controller.signal;
  }

  /** Keeps a step for `resume`, and calls `onPause` once typing has paused. */
  postpone(step: () => void, onPause: () => void): void {
    this.#postponed.push(step);
    this.#timer ??= setTimeout(onPause, PAUSE);
  }

  resume(): void {
    clearTimeout(this.#timer);
    while (this.#postponed.length) this.#postponed.shift()!();
  }

  abort(): void {
    this.#aborted = true;
    clearTimeout(this.#timer);
    this.#controller?.abort();
  }
}
