import { FieldState } from './field-state.js';

const isTrue = (given: unknown) => /^(true|yes|on|1)$/i.test(String(given).trim());

/** The state of a checkbox: true or false, never null. */
export class TickState extends FieldState {
  /** What it posts: nothing unless it is ticked. */
  get entry(): string | null {
    return this.value ? (this.posted as string) : null;
  }

  /** Its text is `true` or `false`, whatever it posts. */
  override enter(text: string): void {
    this.value = isTrue(text);
    this.edited();
  }

  /** Shows what a click would make it. That is no edit yet, since the click can be cancelled. */
  preview(ticked: boolean): void {
    this.value = ticked;
    this.update();
  }

  override save(): unknown {
    return this.value;
  }

  holds(given: unknown): boolean {
    return this.#ticks(given) === this.value;
  }

  /** A box with a value of its own is ticked by that value, or by a list that has it. */
  #ticks(given: unknown): boolean {
    const { ownValue } = this.setup;
    if (typeof given === 'boolean') return given;
    if (ownValue === undefined) return isTrue(given);
    return [given ?? []].flat().map(String).includes(ownValue);
  }

  protected take(given: unknown): void {
    this.value = this.#ticks(given);
  }

  protected convert(): void {
    this.text = String(this.value);
    this.posted = this.value ? (this.setup.ownValue ?? this.text) : this.text;
    this.validate(!this.value);
  }
}
