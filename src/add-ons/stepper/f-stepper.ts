import { css } from '@lit/reactive-element';
import { configError } from '../../core/messages/messages.js';
import { boundConverter } from '../../core/registry/bind-converter.js';
import { parseDecimal } from '../../core/values/decimal.js';
import { create } from '../../element/nodes.js';
import type { Attributes } from '../../fields/controllers/control-link.js';
import type { ControllerHost } from '../../fields/controllers/field-controller.js';
import { asDefaultAction } from '../../page/default-action.js';
import { addConfigError, type Config } from '../../state/config.js';
import { canStep, steppedValue } from '../../state/stepping.js';
import { AddOnTag, isInput, isLocked, nameButton, type InputHost } from '../add-on-tag.js';
import { repeatWhileHeld } from './hold.js';

const STEP_COUNTS = { down: -1, up: 1 };
type Direction = keyof typeof STEP_COUNTS;

const ARROWS: Record<string, Direction | undefined> = { ArrowDown: 'down', ArrowUp: 'up' };

const styles = css`
  button {
    -webkit-user-select: none;
    user-select: none;
  }
  button + button {
    margin-inline-start: 0.25em;
  }
  [part~='step-down']::before {
    content: '\\2212';
    content: '\\2212' / '';
  }
  [part~='step-up']::before {
    content: '+';
    content: '+' / '';
  }
  [aria-disabled] {
    opacity: 0.45;
  }
`;

/**
 * Adds two buttons and arrow-key stepping to the surrounding `<f-input>`, whose converter must
 * produce a number. The step size is the field's `step`, else its range's `step`, else 1.
 *
 * @tag f-stepper
 * @csspart step-down - The button that lowers the value. Its sign is `::before`.
 * @csspart step-up - The button that raises the value.
 * @csspart disabled - A button that cannot step the value.
 */
export class FStepper extends AddOnTag {
  /** The stepper's field, and the configuration for which the buttons were last named. */
  #field?: InputHost;
  #config?: Config;
  /** Whether there are steps for which `change` has not been dispatched yet. */
  #hasStepped = false;
  #buttons?: [Direction, HTMLButtonElement][];

  /** @internal */
  extendConfig(config: Config, field: ControllerHost): void {
    if (isInput(field) && canStep(field.fieldState, config)) config.hasStepper = true;
    else if (!config.broken)
      addConfigError(config, configError(config.baseContext, 'setup.stepper'));
  }

  /** @internal */
  handle(event: Event, field: ControllerHost): void {
    const { type, key, altKey, ctrlKey, metaKey, isComposing } = event as KeyboardEvent;
    const direction =
      type === 'keydown' && !(altKey || ctrlKey || metaKey || isComposing) && ARROWS[key];
    if (!direction || !this.#field || event.composedPath()[0] !== field.link?.control) return;
    asDefaultAction(event, () => {
      event.preventDefault();
      this.#step(direction);
      this.#finish();
    });
  }

  /** @internal */
  setAttributes(attributes: Attributes, { fieldState }: ControllerHost): void {
    const { config, value, text, formValue } = fieldState;
    if (!config.hasStepper) return;
    const converter = boundConverter(config)!;
    const { minimum, maximum } = config.baseContext.bounds?.() ?? {};
    attributes.role = 'spinbutton';
    attributes['aria-valuenow'] = value !== null && !!parseDecimal(formValue) && String(formValue);
    attributes['aria-valuetext'] = text;
    attributes['aria-valuemin'] = converter.serialize(minimum);
    attributes['aria-valuemax'] = converter.serialize(maximum);
  }

  /** @internal */
  rendered(field: ControllerHost): void {
    const { config } = field.fieldState;
    const input = (this.#field = config.hasStepper && isInput(field) ? field : undefined);
    for (const [direction, button] of (this.#buttons ??= this.#createButtons())) {
      if (config !== this.#config) nameButton(button, config, `stepper.${direction}`);
      button.disabled = !input || isLocked(input);
      // Use `aria-disabled` at a bound, since a disabled button would miss the pointer's release.
      const cannotStep =
        button.disabled || steppedValue(field.fieldState, STEP_COUNTS[direction]) === undefined;
      button.ariaDisabled = cannotStep ? 'true' : null;
      button.part?.toggle('disabled', cannotStep);
    }
    this.#config = config;
  }

  #createButtons(): [Direction, HTMLButtonElement][] {
    const root = this.createRoot(styles);
    return (['down', 'up'] as const).map((direction) => {
      // As in a native number input, the buttons are not tab stops: the arrow keys replace them.
      const button = create('button', { part: `step-${direction}`, tabindex: '-1' });
      button.addEventListener('mousedown', (event) => event.preventDefault());
      button.addEventListener('pointerdown', ({ pointerType }) => {
        // After a touch, focusing the control would bring up the on-screen keyboard.
        if (pointerType === 'mouse') this.#field?.link?.control.focus();
      });
      const step = () => this.#step(direction);
      repeatWhileHeld(button, step, () => this.#finish());
      return [direction, root.appendChild(button)];
    });
  }

  /** Steps once and dispatches `input`. Returns whether a step was possible. */
  #step(direction: Direction): boolean {
    const field = this.#field;
    if (!field) return false;
    const state = field.upToDate();
    const value = isLocked(field) ? undefined : steppedValue(state, STEP_COUNTS[direction]);
    if (value === undefined) return false;
    this.#hasStepped = true;
    field.changes.applyEdit(() => state.choose(value));
    field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    return true;
  }

  /** Dispatches `change`. A field that is stepped without focus gets no blur, so leave it now. */
  #finish(): void {
    const field = this.#field;
    if (!field || !this.#hasStepped) return;
    this.#hasStepped = false;
    field.changes.finish(true);
    if (!field.matches(':focus-within')) field.fieldState.leave();
  }
}
