import { isBlank } from '../../core/values/values.js';
import type { Item } from '../../items/item-list.js';
import type { ListChange } from '../../state/listed.js';
import type { ChipsState } from '../../state/suggest/chips-state.js';
import type { SuggestState } from '../../state/suggest/suggest-state.js';
import { Announcer } from '../listed/announcer.js';
import type { Attributes } from '../controllers/control-link.js';
import type { FieldController, ControllerHost } from '../controllers/field-controller.js';
import type { LayoutNodes } from '../controllers/layout.js';
import { createChipList } from './chip-list.js';
import type { SuggestionPopup } from './suggestion-popup.js';

/** The events of the shadow root for `handleEvent`. Edits and focus loss arrive at `handle`. */
export const CHIP_EVENTS = ['click', 'mousedown', 'paste', 'drop', 'compositionend'];

/** Adds and removes chips as the user types, pastes and clicks in a `multiple` autocomplete. */
export class ChipEditor implements FieldController {
  readonly #field: ControllerHost;
  readonly #state: ChipsState;
  readonly #list;
  readonly #announcer = new Announcer();
  readonly #popup: SuggestionPopup;
  /** How many delimited pieces the input held before the current edit. */
  #piecesBefore?: number;

  constructor(field: ControllerHost, state: ChipsState, popup: SuggestionPopup) {
    this.#field = field;
    this.#state = state;
    this.#popup = popup;
    this.#list = createChipList(state);
  }

  get keys(): Set<unknown> {
    return new Set(this.#state.chips.map(({ formValue }) => formValue));
  }

  get #input(): HTMLInputElement {
    return this.#field.link!.control as HTMLInputElement;
  }

  /** Dispatches `input` and `change` at once if the chips change. Typing alone is no change. */
  #applyChange(mutate: () => ListChange): void {
    const state = this.#state;
    const { changes } = this.#field;
    const { length } = state.chips;
    changes.discard();
    changes.editAndFinish(() => {
      this.#announcer.announce(mutate(), state.config.baseContext);
      if (state.chips.length !== length) changes.forceChange();
      return state.chips.length !== length;
    });
  }

  pick(item: Item): void {
    this.#applyChange(() => this.#state.pick(item));
  }

  /** Turns the text in the input into chips. */
  makeChips(keepLast?: boolean): void {
    const state = this.#state;
    if (!state.text || state.config.skipsValidation) return;
    this.#popup.show(false);
    this.#applyChange(() => state.end(keepLast));
  }

  /** Puts text in the input and turns it into chips, as one change. */
  enter(text: string): void {
    const state = this.#state;
    if (state.config.skipsValidation) return;
    this.#popup.show(false);
    this.#applyChange(() => (state.enter(text), state.end()));
  }

  /** Called before a submit is validated, so that leftover text becomes chips first. */
  retry(): void {
    this.makeChips();
  }

  addNodes(nodes: LayoutNodes): void {
    this.#list.addNodes(nodes);
    this.#announcer.addNodes(nodes);
  }

  /** Without this hint, a phone's keyboard shows a Next key, which sends no Enter. */
  setAttributes(attributes: Attributes): void {
    attributes.enterkeyhint ||= 'enter';
  }

  handle(event: Event): void {
    const { type } = event;
    if (event.composedPath()[0] === this.#field) return;
    if (type === 'input') this.#piecesBefore ??= this.#state.input.pieces.length;
    // The input's `change` says only that its text differs, and may come before `focusout`.
    if (type === 'change') this.#field.changes.discard();
    if (type === 'change' || type === 'focusout') this.#onFocusLost(event as FocusEvent);
  }

  handleEvent(event: Event): void {
    const { type, target } = event;
    if (this.#state.config.skipsValidation) return;
    if (type === 'compositionend') this.afterEdit();
    else if (type === 'paste') this.#insert(event, (event as ClipboardEvent).clipboardData);
    else if (type === 'drop') this.#insert(event, (event as DragEvent).dataTransfer);
    else if (type === 'click') this.#remove(this.#list.chipAt(target));
    else if (target !== this.#input && (target as Element).closest('[part=frame]')) {
      // The field would delegate focus to its first button. A press on a button opens no keyboard.
      event.preventDefault();
      if (!(target as Element).closest('button')) this.#input.focus();
    }
  }

  /** A new delimiter ends a chip. The text is searched, as Android's key events name no key. */
  afterEdit(): void {
    const before = this.#piecesBefore ?? Infinity;
    this.#piecesBefore = undefined;
    if (this.#state.input.pieces.length > before) this.makeChips(true);
  }

  /** Makes chips when the focus leaves the field, but not for another window or a chip. */
  #onFocusLost({ relatedTarget = null }: Partial<FocusEvent>): void {
    const field = this.#field;
    const hasFocus = (field.getRootNode() as Document).activeElement === field;
    if (!hasFocus && !field.renderRoot.contains(relatedTarget as Node | null)) this.makeChips();
  }

  /** Splits a pasted or dropped list into chips, because the input would join its lines. */
  #insert(event: Event, transfer: DataTransfer | null): void {
    const state = this.#state;
    const text = transfer?.getData('text/plain') ?? '';
    if (event.target !== this.#input || state.input.splitter.split(text).length < 2) return;
    const { value, selectionStart, selectionEnd } = this.#input;
    const isPaste = event.type === 'paste';
    const before = isPaste ? value.slice(0, selectionStart!) : value;
    const after = isPaste ? value.slice(selectionEnd!) : '';
    event.preventDefault();
    this.#input.focus();
    this.enter(before + text + after);
  }

  /** If the removed chip has the focus, the focus moves to its neighbour on the side `toward`. */
  #remove(chip: SuggestState | undefined, toward: 1 | -1 = 1): void {
    const { chips } = this.#state;
    if (!chip || !chips.includes(chip)) return;
    const at = chips.indexOf(chip);
    const { activeElement } = this.#field.renderRoot as ShadowRoot;
    if (activeElement === this.#list.buttonOf(chip)) this.#focus(at + toward < 0 ? 1 : at + toward);
    this.#applyChange(() => this.#state.remove(chip));
    // The field has no focus, so no blur will come to show the new validation messages.
    if (!activeElement) this.#state.leave();
  }

  /** Focuses a chip's button, or the input for an index past the last chip. */
  #focus(index: number): void {
    (this.#list.buttonOf(this.#state.chips[Math.max(index, 0)]) ?? this.#input).focus();
  }

  /** Handles a key that the suggestions did not use. Returns whether the key was handled. */
  handleKey(event: KeyboardEvent): boolean {
    const { key, target, repeat } = event;
    const { chips, text } = this.#state;
    if (event.altKey || event.ctrlKey || event.metaKey) return false;
    if (target !== this.#input) return this.#handleChipKey(event, this.#list.chipAt(target));
    const isAtStart = this.#input.selectionEnd === 0 && chips.length > 0;
    if (key === 'Enter' && !isBlank(text)) this.makeChips();
    else if (key === this.#arrows[0] && isAtStart && !event.shiftKey) this.#focus(chips.length - 1);
    else if (key === 'Backspace' && !text && !repeat) this.#remove(chips.at(-1));
    // An Enter that is held down after making a chip must not go on to submit.
    else return key === 'Enter' && repeat;
    return true;
  }

  #handleChipKey({ key, repeat }: KeyboardEvent, chip?: SuggestState): boolean {
    if (!chip) return false;
    const { chips } = this.#state;
    const at = chips.indexOf(chip);
    const [back, forward] = this.#arrows;
    const moves = { [back]: at - 1, [forward]: at + 1, Home: 0, End: chips.length };
    if (key === 'Backspace' || key === 'Delete' || key === 'Enter') {
      if (!repeat) this.#remove(chip, key === 'Backspace' ? -1 : 1);
    } else if (Object.hasOwn(moves, key)) this.#focus(moves[key]!);
    else {
      // A typed character goes into the input, and Tab leaves the field from there.
      if (key === 'Tab' || /^\S$/u.test(key)) this.#input.focus();
      return false;
    }
    return true;
  }

  get #arrows(): [back: string, forward: string] {
    const isRightToLeft = getComputedStyle(this.#field).direction === 'rtl';
    return isRightToLeft ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
  }
}
