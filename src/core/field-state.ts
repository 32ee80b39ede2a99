import { judge } from './bind-validator.js';
import type { Context, MaybePromise } from './contracts.js';
import { blocks } from './errors.js';
import { explain, type Finding } from './findings.js';
import type { Setting } from './params.js';
import { Run } from './run.js';
import { boundConverter, sameSetup, type Rule, type Setup } from './setup.js';
import { isEmpty, isPromise } from './values.js';
import { missingVerdict, ruleVerdict } from './verdicts.js';

/** Whoever draws a state. */
export interface StateHost {
  stateChanged(): void;
  /** The person finished a change, and it is valid. */
  valueChanged?(oldValue: unknown, newValue: unknown): void;
}

/** A rule over several fields, as each of them sees it. */
export interface Link {
  /** The rule's own state, for a field that shows its messages. */
  state?: FieldState;
  /** `due` says that the time has come for this field's messages to show. */
  follow(due?: boolean): void;
}

/**
 * The state of a field: text, value, messages, pending work and what is shown. A subclass says how
 * input becomes a value; validation, async work and showing are the same for all.
 */
export abstract class FieldState {
  text = '';
  value: unknown = null;
  posted: string | string[] = '';
  setup!: Setup;
  /** Whether the person has changed it since they last left it. */
  editing = false;
  /** Whether async work should wait for a pause. */
  typing = false;
  /** Whether anyone has changed it since the last reset. Until then it follows its initial value. */
  touched = false;
  /** Whether messages that are not urgent show. */
  shown = false;
  /** A server's answers, which last until the next edit. */
  answers?: Finding[];
  /** From `setCustomValidity`. */
  custom?: Finding;
  links?: Map<object, Link>;
  /** Why there is no value. */
  protected fault?: Finding;

  readonly #host: StateHost;
  #verdicts?: Finding[][];
  #run?: Run;
  /** The converters and validators that have returned a promise. */
  #slow?: WeakSet<object>;
  #waiters?: (() => void)[];
  /** The last value that was assigned, or changed to and valid. */
  #settledValue: unknown = null;
  #settling?: 'assigned' | 'changed';

  constructor(host: StateHost) {
    this.#host = host;
  }

  /** Whether a value or serialized string is the one it has. */
  abstract holds(given: unknown): boolean;
  /** Makes a value or serialized string the source of its state. */
  protected abstract take(given: unknown): void;
  /** Derives text, value and posted entry from the source, then calls `validate`. */
  protected abstract convert(): void;

  get pending(): boolean {
    return this.working || this.#linked.some((state) => state.pending);
  }

  /** Whether its own work is pending, whatever the rules that it shares with others do. */
  get working(): boolean {
    return !!this.#run?.busy;
  }

  /** Whether its verdict may yet change by itself: a rule's also waits for the other fields. */
  protected get undecided(): boolean {
    return this.pending || this.#linked.some((state) => state.undecided);
  }

  /** Its own messages, without those of the rules that it shares with others. */
  get ownMessages(): Finding[] {
    const found = this.setup.mistakes.slice();
    if (this.fault) found.push(this.fault);
    this.#verdicts?.forEach((verdict) => found.push(...verdict));
    if (this.custom) found.push(this.custom);
    return this.answers ? found.concat(this.answers) : found;
  }

  get messages(): Finding[] {
    const all = this.ownMessages;
    if (this.links) all.push(...this.#linked.flatMap((state) => state.messages));
    return all.filter(
      ({ summary, urgent }, index) =>
        (urgent || !this.setup.barred) && all.findIndex((it) => it.summary === summary) === index,
    );
  }

  get shownMessages(): Finding[] {
    return this.messages.filter(({ urgent }) => urgent || this.shown);
  }

  get valid(): boolean {
    return this.setup.barred || !this.messages.some(blocks);
  }

  get #linked(): FieldState[] {
    return this.links ? [...this.links.values()].flatMap((link) => link.state ?? []) : [];
  }

  /** Follows a new set-up. The first comes with the initial value. */
  configure(setup: Setup, initial?: unknown): void {
    const previous = this.setup as Setup | undefined;
    this.setup = setup;
    if (initial !== undefined) this.#adopt(initial);
    // A server is not asked again about something that it has already judged.
    else if (this.#slow && sameSetup(previous!, setup)) return this.changed();
    this.update();
  }

  /** Takes a program's value. Unless `anew`, the value that it already has changes nothing. */
  assign(given: unknown, anew = false): void {
    if (!anew && this.holds(given)) return;
    this.touched = true;
    if (anew) this.shown = false;
    this.answers = this.answers?.filter((answer) => !anew && answer.fresh);
    this.#adopt(given);
    this.update();
  }

  #adopt(given: unknown): void {
    this.editing = this.typing = false;
    this.#settling = 'assigned';
    this.take(given);
  }

  /** Follows the person's input, once the subclass has made that its source. */
  protected edited(): void {
    this.editing = this.typing = this.touched = true;
    this.answers = this.#settling = undefined;
    const eager = this.setup.validateOn === 'input';
    this.shown ||= eager;
    this.update();
    if (eager) for (const link of this.links?.values() ?? []) link.follow(true);
  }

  /** The person has finished a change. `silently` is for a script that acts as the person. */
  commit(silently?: boolean): void {
    this.#settling = silently ? 'assigned' : 'changed';
    this.changed();
  }

  /** The person has left the field. */
  leave(): void {
    if (!this.editing) return;
    this.editing = false;
    if (this.setup.validateOn !== 'submit') this.shown = true;
    this.hurry();
    for (const link of this.links?.values() ?? []) link.follow(true);
  }

  show(): void {
    this.shown = true;
    this.hurry();
  }

  /** Drops the server's answers, and hides the rest until it is left or submitted again. */
  clearMessages(): void {
    this.answers = undefined;
    this.shown = false;
    this.changed();
  }

  /** Ends the pause before async work. */
  hurry(): void {
    this.typing = false;
    this.#run?.resume();
    for (const state of this.#linked) state.hurry();
    this.changed();
  }

  /** Repeats work that broke down, and the quick validators, which may read the clock or the page. */
  retry(): void {
    const verdicts = this.#verdicts;
    if (this.ownMessages.some((found) => found.retry)) this.update();
    else if (verdicts?.length) {
      this.#judge(verdicts, (rule, index) => !!verdicts[index] && !this.isSlow(rule.validator));
      this.changed();
    }
    for (const state of this.#linked) state.retry();
  }

  /** Resolves once nothing is pending. */
  settled(): Promise<void> {
    return new Promise((resolve) =>
      this.undecided ? (this.#waiters ??= []).push(resolve) : resolve(),
    );
  }

  /** Drops the work under way and starts again from the source. */
  protected update(): void {
    this.#run?.abort();
    this.#run = this.#verdicts = undefined;
    this.convert();
    this.changed();
  }

  protected isSlow(worker: unknown): boolean {
    return !!this.#slow?.has(worker as object);
  }

  /** Calls a converter or validator, now or after a pause, and drops an answer that comes too late. */
  protected perform<T>(
    worker: unknown,
    setting: Setting,
    work: (context: Context) => MaybePromise<T>,
    done: (result: T) => void,
    fail: (error: unknown) => void,
  ): void {
    const run = (this.#run ??= new Run());
    const later =
      <Outcome>(handle: (outcome: Outcome) => void) =>
      (outcome: Outcome) => {
        if (run !== this.#run) return;
        run.awaited--;
        handle(outcome);
        this.changed();
      };
    const step = () => {
      let result;
      // Busy during the call too, since the worker may do something that has the state looked at.
      run.awaited++;
      try {
        result = work(run.context(setting));
      } catch (error) {
        return fail(error);
      } finally {
        run.awaited--;
      }
      if (!isPromise(result)) return done(result);
      (this.#slow ??= new WeakSet()).add(worker as object);
      run.awaited++;
      result.then(later(done), later(fail));
    };
    if (this.typing && this.isSlow(worker)) run.postpone(step, () => this.hurry());
    else step();
  }

  /** Judges the value: `required`, then every validator. */
  protected validate(missing = isEmpty(this.value)): void {
    const { setup, value } = this;
    if (setup.barred || this.fault) return;
    const verdicts: Finding[][] = (this.#verdicts = []);
    if (missing && setup.required) verdicts[setup.rules.length] = [missingVerdict(setup)];
    else this.#judge(verdicts, (rule) => rule.validateEmpty || !isEmpty(value));
  }

  /** Calls the chosen validators. Each one's messages go to its own place among the verdicts. */
  #judge(verdicts: Finding[][], chosen: (rule: Rule, index: number) => boolean): void {
    const { setup, value } = this;
    setup.rules.forEach((rule, index) => {
      if (!chosen(rule, index)) return;
      const converter = boundConverter(setup);
      this.perform(
        rule.validator,
        rule.setting,
        (context) => judge(rule.validator, value, Object.assign(context, { converter }), this.text),
        (messages) => (verdicts[index] = messages.map((it) => ruleVerdict(it, rule, setup))),
        (error) => (verdicts[index] = [explain(error, rule.setting, 'validator.failed')]),
      );
    });
  }

  /** Tells everyone who follows this state. */
  changed(): void {
    if (!this.#run?.busy) this.#run = undefined;
    for (const link of this.links?.values() ?? []) link.follow();
    const settled = !this.undecided;
    // Once mended, a field is not scolded again until it is left again.
    if (settled && this.shown && !this.messages.length) this.shown = false;
    this.#host.stateChanged();
    if (!settled) return;
    this.#waiters?.splice(0).forEach((resolve) => resolve());
    const settling = this.#settling;
    if (settling === 'assigned' || (settling && this.valid)) {
      const old = this.#settledValue;
      this.#settledValue = this.value;
      if (settling === 'assigned') return;
      this.#settling = undefined;
      if (!this.holds(old)) this.#host.valueChanged?.(old, this.value);
    }
  }
}
