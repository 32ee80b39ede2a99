import { roleOf, type TagOwner } from '../element/observers.js';
import { IS_SIMULATED_DOM } from '../element/internals.js';
import { unshadowed } from '../element/unshadowed.js';
import type { Entries } from '../kinds/kind.js';
import type { FieldState } from '../state/field-state.js';

/** The interface of a field for code outside the field. */
export interface PageField<State extends FieldState = FieldState> extends TagOwner {
  /** The state without pending changes applied. See `upToDate`. */
  readonly fieldState: State;
  readonly form: HTMLFormElement | null;
  readonly name: string;
  readonly entries: Entries;
  readonly submitAs: string;
  /** The native control that the page has put inside the field, if any. */
  readonly adopted?: HTMLElement;
  readonly dirty: boolean;
  readonly willValidate: boolean;
  reportValidity(): boolean;
  /** Applies all pending changes, and returns the state. */
  upToDate(): State;
  /** Assigns a value from a script. Without `force`, assigning the current value does nothing. */
  assign(value: unknown, force?: boolean): void;
  /** Sets the initial value, for `dirty` and reset. The current value does not change. */
  rebase(value: unknown): void;
  /** Enters text as if the user had, dispatching `input` and `change`. */
  enter(text: string): void;
  /** Retries async work that failed. */
  retry(): void;
  /** Handles an event from one of the field's controls. */
  handleEvent(event: Event): void;
  /** Handles a click on the field or on one of its labels. */
  clicked(path: EventTarget[], click: Event): void;
  reset(): void;
  /** Resets the field before the browser calls `formResetCallback`. */
  resetEarly(): void;
}

export const isField = (node: unknown): node is PageField => roleOf(node) === 'field';

/** The node itself if it is a field, else its nearest ancestor field in the same tree. */
export function closestField(node: Node | null): PageField | null {
  while (node && !isField(node)) node = unshadowed(node, 'parentNode');
  return node;
}

export const isForm = (element: Element): element is HTMLFormElement =>
  unshadowed(element, 'localName') === 'form';

export type Submitter = HTMLButtonElement | HTMLInputElement;

export const isSubmitter = (node: unknown): node is Submitter =>
  /^(button|input)$/.test((node as Element).localName) &&
  /^(submit|image)$/.test((node as Submitter).type);

export const controlsOf = (form: HTMLFormElement): Element[] =>
  IS_SIMULATED_DOM
    ? [...form.querySelectorAll('*')].filter((it) => 'validity' in it)
    : [...unshadowed(form, 'elements')];

export const fieldsOf = (form: HTMLFormElement): PageField[] => controlsOf(form).filter(isField);
