import type { MaybePromise } from '../core/contracts.js';
import { idleContext, type CallContext } from '../core/registry/bind-converter.js';
import type { Setting } from '../core/registry/params.js';
import { isPromise } from '../core/values/values.js';

/** How long async work waits for the next keystroke, in milliseconds. */
const PAUSE = 300;

const WORK = Symbol();

/** One getter for all contexts: one of its own would make each a slow object. */
const SIGNAL = {
  enumerable: true,
  configurable: true,
  get(this: { [WORK]: AsyncWork }) {
    return this[WORK].signal;
  },
};

/** One call of a converter or validator, and what becomes of its outcome. */
export interface Call<T> {
  setting: Setting;
  /** Whether the callee starts no work that could be aborted, so that it needs no signal of its own. */
  idle?: boolean;
  run(context: CallContext): MaybePromise<T>;
  done(result: T): void;
  fail(error: unknown): void;
}

/** The conversion and validation of one input. The work on a newer input aborts it. */
export class AsyncWork {
  /** How many answers are awaited. */
  #awaited = 0;
  #postponed?: (() => void)[];
  #timer?: ReturnType<typeof setTimeout>;
  #controller?: AbortController;
  #aborted = false;

  get busy(): boolean {
    return this.#awaited > 0 || !!this.#postponed?.length;
  }

  /** Made on demand, since most calls never ask for it. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#aborted) this.#controller.abort();
    return this.#controller.signal;
  }

  #contextOf(setting: Setting): CallContext {
    const context = Object.assign(idleContext(setting), { [WORK]: this });
    return Object.defineProperty(context, 'signal', SIGNAL);
  }

  /**
   * Makes a call, and tells whether its answer is still to come. `listener` hears of such an answer,
   * unless it comes after the work was aborted.
   */
  call<T>({ setting, idle, run, done, fail }: Call<T>, listener?: { changed(): void }): boolean {
    let result;
    // Busy during the call too, since the callee may do something that has the state looked at.
    this.#awaited++;
    try {
      result = run(idle ? idleContext(setting) : this.#contextOf(setting));
    } catch (error) {
      fail(error);
      return false;
    } finally {
      this.#awaited--;
    }
    if (!isPromise(result)) {
      done(result);
      return false;
    }
    const later =
      <Outcome>(handle: (outcome: Outcome) => void) =>
      (outcome: Outcome) => {
        if (this.#aborted) return;
        this.#awaited--;
        handle(outcome);
        listener?.changed();
      };
    this.#awaited++;
    result.then(later(done), later(fail));
    return true;
  }

  /** Keeps a step for `resume`, and calls `onPause` once typing has paused. */
  postpone(step: () => void, onPause: () => void): void {
    (this.#postponed ??= []).push(step);
    this.#timer ??= setTimeout(onPause, PAUSE);
  }

  resume(): void {
    clearTimeout(this.#timer);
    while (this.#postponed?.length) this.#postponed.shift()!();
  }

  abort(): void {
    this.#aborted = true;
    clearTimeout(this.#timer);
    this.#controller?.abort();
  }
}
