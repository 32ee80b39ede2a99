import type { MaybePromise } from '../core/contracts.js';
import { idleContext, type BaseContext, type CallContext } from '../core/registry/params.js';
import { isPromise } from '../core/values/values.js';
import { timeoutOf } from '../requests/request.js';

/** The debounce delay for async work, in milliseconds. */
const DEBOUNCE_MS = 300;

const WORK = Symbol();

/** A `signal` getter shared by all contexts. A getter per context would deoptimize them. */
const SIGNAL = {
  enumerable: true,
  configurable: true,
  get(this: { [WORK]: AsyncWork }) {
    return this[WORK].signal;
  },
};

/** One call of a converter or validator, with callbacks for its outcome. */
export interface Call<T> {
  baseContext: BaseContext;
  /** Whether the callee starts no abortable work, and so needs no abort signal of its own. */
  noSignal?: boolean;
  run(context: CallContext): MaybePromise<T>;
  done(result: T): void;
  fail(error: unknown): void;
}

/** The conversion and validation of one input. A newer input aborts this work. */
export class AsyncWork {
  /** The number of calls whose results are pending. */
  #awaited = 0;
  /** For each promise that is awaited, the timer that gives up on it. */
  #deadlines?: Set<ReturnType<typeof setTimeout>>;
  #postponed?: (() => void)[];
  #timer?: ReturnType<typeof setTimeout>;
  #controller?: AbortController;
  #aborted = false;

  get busy(): boolean {
    return !!(this.#awaited || this.#postponed?.length);
  }

  /** Created lazily, since most calls never read it. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#aborted) this.#controller.abort();
    return this.#controller.signal;
  }

  /**
   * Makes a call, and returns whether its result is a pending promise. `listener` is notified when
   * that promise settles or times out, unless the work was aborted first.
   */
  call<T>(
    { baseContext, noSignal, run, done, fail }: Call<T>,
    listener?: { changed(): void },
  ): boolean {
    const context = idleContext(baseContext);
    if (!noSignal)
      Object.defineProperty(Object.assign(context, { [WORK]: this }), 'signal', SIGNAL);
    let result;
    // Count as busy during the call too, since the callee may cause the field's state to be read.
    this.#awaited++;
    try {
      result = run(context);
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
    const whenSettled =
      <Outcome>(handle: (outcome: Outcome) => void) =>
      (outcome: Outcome) => {
        if (this.#aborted || !this.#deadlines!.delete(deadline)) return;
        clearTimeout(deadline);
        this.#awaited--;
        handle(outcome);
        listener?.changed();
      };
    const deadline = setTimeout(() => {
      whenSettled(fail)(new Error('Timed out'));
      // The calls share a signal, so the last one to time out aborts it.
      if (!this.busy) this.abort();
    }, timeoutOf());
    (this.#deadlines ??= new Set()).add(deadline);
    this.#awaited++;
    result.then(whenSettled(done), whenSettled(fail));
    return true;
  }

  /** Queues a step for `resume`, and calls `onTimeout` after the debounce delay. */
  postpone(step: () => void, onTimeout: () => void): void {
    (this.#postponed ??= []).push(step);
    this.#timer ??= setTimeout(onTimeout, DEBOUNCE_MS);
  }

  resume(): void {
    clearTimeout(this.#timer);
    while (this.#postponed?.length) this.#postponed.shift()!();
  }

  abort(): void {
    this.#aborted = true;
    clearTimeout(this.#timer);
    this.#deadlines?.forEach(clearTimeout);
    this.#controller?.abort();
  }
}
