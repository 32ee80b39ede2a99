import { asDefaultAction } from '../../page/default-action.js';
import { submitImplicitly } from '../../page/implicit-submit.js';
import type { PageField } from '../../page/page-field.js';
import { applyPageChanges, flush } from '../../page/page-watch.js';

/** What the change tracker needs from a field. */
export interface TrackedField extends PageField {
  readonly renderRoot: Node;
  /** Updates the state from a control. Returns whether the state changed. */
  readControl(origin: Element): boolean;
}

/** Tracks the user's edits, and dispatches `input` and `change` as a native control would. */
export class ChangeTracker {
  /** True while the state takes in text that the user has just typed. */
  readsKeystroke = false;
  readonly #field: TrackedField;
  /** The field's signature before the current, unfinished change. */
  #before?: string;
  #leaving = false;
  /** Whether the last `input` event fired while an async converter had not yet given a value. */
  #awaitsValue = false;

  constructor(field: TrackedField) {
    this.#field = field;
  }

  handleEvent(event: Event): void {
    const field = this.#field;
    const { type } = event;
    const origin = event.composedPath()[0] as Element;
    if (origin === field) return;
    applyPageChanges();
    if (type === 'keypress') return this.#onKeypress(event as KeyboardEvent, origin);
    if (type === 'focusout') return this.#onFocusLost(event);
    if (type !== 'input' && type !== 'change') return;
    const inside = !field.contains(origin);
    const reachesPage = !inside || (event.composed && type === 'input');
    this.readsKeystroke = event.isTrusted && 'inputType' in event;
    const changed = this.applyEdit(() => field.readControl(origin));
    this.readsKeystroke = false;
    if (changed && !reachesPage) this.#emit('input');
    if (type === 'input') return;
    const end = () => {
      this.finish();
      this.#onFocusLost(event);
    };
    // An adopted control's `change` goes to the page first. An inner control's is replaced by ours.
    if (!inside) return asDefaultAction(event, end);
    event.stopPropagation();
    end();
  }

  #onFocusLost({ relatedTarget = null }: Partial<FocusEvent>): void {
    const field = this.#field;
    // Autofill changes a field that has no focus, and switching windows is not leaving.
    const focused = field.contains((field.getRootNode() as Document).activeElement);
    if (focused || field.renderRoot.contains(relatedTarget as Node | null)) return;
    // Chromium blurs a field just before it is moved, so wait a microtask to rule that out.
    this.#leaving = true;
    queueMicrotask(() => field.upToDate());
  }

  /** Submits on Enter. An IME's Enter fires no `keypress`; a control with a form submits itself. */
  #onKeypress(event: KeyboardEvent, origin: Element): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    if (!origin.matches('input,select[size]') || (origin as HTMLInputElement).form) return;
    asDefaultAction(event, () => {
      this.finish();
      const { form } = this.#field;
      if (form) submitImplicitly(form);
    });
  }

  /** Applies a user's edit, for which `finish` dispatches `change`. False if nothing changed. */
  applyEdit(change: () => boolean | void): boolean {
    const before = this.#signature;
    const awaitsValue = this.#awaitsValue;
    this.#awaitsValue = false;
    if (change() === false) {
      this.#awaitsValue = awaitsValue;
      this.emitLateInput();
      return false;
    }
    flush();
    const { value, working } = this.#field.fieldState;
    this.#before ??= before;
    this.#awaitsValue = working && value === null;
    return true;
  }

  /**
   * Fires `input` when an async converter's value arrives. A framework's model would otherwise stay
   * null, and its next render would wipe the text. This is no edit, so a held submit goes on.
   */
  emitLateInput(): void {
    const { value, working } = this.#field.fieldState;
    if (!this.#awaitsValue || (working && value === null)) return;
    this.#awaitsValue = false;
    if (value !== null) this.#emit('input', CustomEvent);
  }

  /** Applies an edit that no native control fires events for, and dispatches them itself. */
  editAndFinish(change: () => boolean | void): void {
    if (!this.applyEdit(change)) return;
    this.#emit('input');
    this.finish(true);
  }

  /** Makes `finish` dispatch `change`, even if the text and form value end up the same. */
  forceChange(): void {
    this.#before = '';
  }

  /** Dispatches `change` and commits. An adopted control fires its own, unless `synthetic`. */
  finish(synthetic?: boolean): void {
    const before = this.#before;
    this.#before = undefined;
    if (before === undefined || before === this.#signature) return;
    if (synthetic || !this.#field.adopted) this.#emit('change');
    this.#field.fieldState.commit();
  }

  /** Discards the unfinished change, so that no event is dispatched for it. */
  discard(): void {
    this.#before = undefined;
    this.#awaitsValue = false;
  }

  /** Called when a script assigns a value, which supersedes the awaited async result. */
  dropLateInput(): void {
    this.#awaitsValue = false;
  }

  /** Called when the field lost the focus only because it was disconnected. */
  cancelLeave(): void {
    this.#leaving = false;
  }

  /** Finishes the change and leaves the field, if a loss of focus is waiting to be handled. */
  flushLeave(): void {
    if (!this.#leaving) return;
    this.#leaving = false;
    this.finish();
    this.#field.fieldState.leave();
  }

  #emit(type: 'input' | 'change', EventClass: typeof Event | typeof CustomEvent = Event): void {
    this.#field.dispatchEvent(new EventClass(type, { bubbles: true, composed: type === 'input' }));
  }

  get #signature(): string {
    const { text, formValue } = this.#field.fieldState;
    return JSON.stringify([text, formValue]);
  }
}
