import type { FieldState } from '../../state/field-state.js';
import type { TextState } from '../../state/text-state.js';
import type { PartHost } from '../parts/field-part.js';

export type TextControl = HTMLInputElement | HTMLTextAreaElement;

/** Keeps a control's text and a state's in step, without touching the caret of a typist. */
export class ControlText {
  /** The text that was last in step, in the state and in the control, which may clean it up. */
  #drawn?: string;
  #seen?: string;

  /** Has the next `draw` write, even the same text. */
  forget(): void {
    this.#drawn = undefined;
  }

  /** Whether the control has text that the state has not been given. */
  isBehind(control: TextControl): boolean {
    return this.#drawn !== undefined && control.value !== this.#seen;
  }

  /** Gives the state the control's text, and tells whether that was new. */
  read(state: FieldState, { value }: TextControl): boolean {
    if (value === this.#seen) return false;
    this.enter(state, value);
    return true;
  }

  enter(state: FieldState, text: string, scripted?: boolean): void {
    (state as TextState).enter((this.#drawn = this.#seen = text), scripted);
  }

  /** Takes text that came into the control without an event: a script's, unless it was `typed` early. */
  takeUnheard(
    { fieldState: state, changes }: PartHost,
    control: TextControl,
    typed?: string,
  ): void {
    const edit = () => {
      // A server's error that came with the text is about that text.
      const fresh = state.answers?.filter((answer) => answer.fresh);
      this.enter(state, typed ?? control.value, typed === undefined);
      if (!fresh?.length) return;
      state.answers = fresh;
      state.changed();
    };
    if (control.matches(':focus')) return void changes.make(edit);
    edit();
    state.commit(true);
    state.leave();
  }

  draw({ text }: FieldState, control: TextControl): void {
    if (text === this.#drawn) return;
    if (control.value !== text) control.value = text;
    const { value } = control;
    this.#drawn = text;
    // One string serves for both, where the control has left it as it was.
    this.#seen = value === text ? text : value;
  }
}
