import type { Setting } from '../core/registry/params.js';
import { AsyncWork, type Call } from './async-work.js';

/** Whoever makes the calls. */
interface CallerHost {
  /** Whether async work should wait for a pause. */
  readonly typing: boolean;
  /** Called when typing has paused. */
  hurry(): void;
  /** Called after a late answer. */
  changed(): void;
}

const isAsyncFunction = (callee: unknown) =>
  (callee as object).constructor?.name === 'AsyncFunction';

/** Calls a field's converter and validators, and learns which of them answer late. */
export class Caller {
  readonly #host: CallerHost;
  #work?: AsyncWork;
  /** The converters and validators that have returned a promise. */
  #slow?: WeakSet<object>;

  constructor(host: CallerHost) {
    this.#host = host;
  }

  get busy(): boolean {
    return !!this.#work?.busy;
  }

  get hasSlow(): boolean {
    return !!this.#slow;
  }

  isSlow(callee: unknown): boolean {
    return !!this.#slow?.has(callee as object);
  }

  #noteSlow(callee: unknown): void {
    (this.#slow ??= new WeakSet()).add(callee as object);
  }

  /** Calls now or after a pause, and drops an answer that comes too late. */
  perform<T>(callee: unknown, call: Call<T>): void {
    const host = this.#host;
    const work = (this.#work ??= new AsyncWork());
    if (!host.typing || !this.isSlow(callee)) return this.#call(work, callee, call);
    work.postpone(
      () => this.#call(work, callee, call),
      () => host.hurry(),
    );
  }

  #call<T>(work: AsyncWork, callee: unknown, call: Call<T>): void {
    if (work.call(call, this.#host)) this.#noteSlow(callee);
  }

  /** Calls only for an answer that comes at once. A refusal is none. */
  probe<T>(callee: unknown, setting: Setting, run: Call<T>['run']): T | undefined {
    if (isAsyncFunction(callee)) this.#noteSlow(callee);
    if (this.isSlow(callee)) return undefined;
    let answer: T | undefined;
    const work = new AsyncWork();
    const slow = work.call({ setting, run, done: (it) => (answer = it), fail() {} });
    if (slow) this.#noteSlow(callee);
    work.abort();
    return answer;
  }

  /** Ends the pause. */
  resume(): void {
    this.#work?.resume();
  }

  /** Drops the work under way. */
  abort(): void {
    this.#work?.abort();
    this.#work = undefined;
  }

  /** Lets go of work that is done, whose signal must then never abort. */
  release(): void {
    if (!this.busy) this.#work = undefined;
  }
}
