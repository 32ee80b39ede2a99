import { showMessages } from '../../page/message-routes.js';
import type { Internals } from '../../element/internals.js';
import { ControlDescription } from './control-description.js';
import { FormEntry } from './form-entry.js';
import type { LiveState } from '../../page/live-state.js';
import { flagOf } from '../../markup/attributes.js';
import type { FieldState } from '../../state/field-state.js';
import { create, setChildren } from '../../element/nodes.js';
import { dropServerErrors } from './server-error.js';
import { Validity } from './validity.js';
import type { ControllerHost } from './field-controller.js';
import { CloneState } from '../../integrations/turbo.js';
import { ControlLink, type Attributes } from './control-link.js';
import type { LayoutNodes } from './layout.js';
import { Label } from './label.js';
import { publicMessage } from '../../core/messages/field-message.js';

/** What the view needs from a field: the things that each kind of field renders differently. */
export interface ViewHost extends ControllerHost {
  /** An additional form entry, under another name. */
  readonly extraEntry?: [name: string, value: string];
  /** The control, if it is inside the element that `renderControl` returns. */
  readonly innerControl?: HTMLElement;
  /** The element that takes the focus. */
  readonly anchor: HTMLElement | undefined;
  /** Returns the control, or the slot for an adopted one. Reuses the element where possible. */
  renderControl(): HTMLElement;
  /** Updates the control from the state. */
  syncControl(link: ControlLink): void;
  /**
   * Writes the text once the control is in the shadow root. For a control outside one, Chromium
   * would queue a task that dispatches `selectionchange`.
   */
  syncText?(link: ControlLink): void;
  /** Adds the attributes that are specific to this kind of control. */
  setAttributes(attributes: Attributes, link: ControlLink): void;
}

/** Renders a field's state to its shadow root, its control, its form and the message lists. */
export class FieldView {
  readonly label = new Label();
  readonly entry: FormEntry;
  readonly clones: CloneState;
  readonly #field: ViewHost;
  readonly #live: LiveState<FieldState>;
  readonly #validity: Validity;
  readonly #description = new ControlDescription();
  #frame?: HTMLElement;

  constructor(field: ViewHost, internals: Internals, live: LiveState<FieldState>) {
    this.#live = live;
    this.#field = field;
    this.entry = new FormEntry(internals);
    this.clones = new CloneState(field);
    this.#validity = new Validity(internals);
    // Only a custom field has a template. A style sheet knows the others by their tags.
    if ('render' in field) internals.states.add('field');
  }

  /** Arranges the nodes of the shadow root, and writes the state. */
  render(): void {
    const field = this.#field;
    const nodes: LayoutNodes = { above: [], before: [], after: [], below: [], describing: [] };
    const rendered = field.renderControl();
    const { adopted } = field;
    const control = adopted ?? field.innerControl ?? rendered;
    this.label.addNodes(nodes[field.labelPosition]);
    this.clones.addNodes(nodes);
    for (const controller of field.controllers) controller.addNodes?.(nodes, field);
    this.#description.addNodes(nodes);
    if (control !== field.link?.control) field.link = new ControlLink(control, !!adopted);
    this.#validity.setStates(field);
    // A new control is cheaper to fill before it is in the page.
    this.#syncControl();
    this.#arrange(rendered, nodes);
    this.#syncPage();
  }

  /** The control gets a frame only once something is beside it. */
  #arrange(control: HTMLElement, { above, before, after, below }: LayoutNodes): void {
    const root = this.#field.renderRoot as ShadowRoot;
    const needsFrame = !this.#frame && before.length + after.length > 0;
    // Moving the control into the frame makes it lose the focus.
    const focused = needsFrame && (root.activeElement as HTMLElement | null);
    if (needsFrame) this.#frame = create('div', { part: 'frame' });
    if (this.#frame) setChildren(this.#frame, [...before, control, ...after]);
    setChildren(root, [...above, this.#frame ?? control, ...below]);
    if (focused) focused.focus();
  }

  /**
   * Writes the state now, not at the next render, so that a script sees the effect of its change.
   * A keystroke's text is in the control already, so the nodes wait for the render.
   */
  sync(): void {
    this.#validity.setStates(this.#field);
    if (this.#field.changes.readsKeystroke) return this.#syncForm();
    this.#syncControl();
    this.#syncPage();
  }

  /** Called when the list that shows the field's messages changes. */
  listedIn(list: Element | undefined, alone: boolean): void {
    const field = this.#field;
    this.#description.listedIn(field, list, alone);
    if (field.link) this.#setAttributes(field.link);
    this.#validity.report(field);
  }

  #syncControl(): void {
    const { link } = this.#field;
    if (!link) return;
    this.#field.syncControl(link);
    this.#setAttributes(link);
  }

  #setAttributes(link: ControlLink): void {
    const field = this.#field;
    const [described, text] = this.#description.of(field);
    const attributes: Attributes = {
      disabled: field.matches(':disabled'),
      autofocus: field.hasAttribute('autofocus'),
      'aria-label': this.label.ariaLabel(link.control, !!field.adopted),
      'aria-description': text,
      'aria-required': flagOf(field, 'required') && 'true',
      'aria-invalid': this.#validity.showsError && 'true',
    };
    field.setAttributes(attributes, link);
    for (const controller of field.controllers) controller.setAttributes?.(attributes, field);
    link.write(attributes);
    link.relate('ariaLabelledByElements', this.label.elements);
    link.relate('ariaDescribedByElements', described);
  }

  #syncPage(): void {
    const field = this.#field;
    const state = field.fieldState;
    if (field.link) {
      field.syncText?.(field.link);
      for (const controller of field.controllers) controller.rendered?.(field);
    }
    this.#syncForm();
    dropServerErrors(field);
    showMessages(field, state.shownMessages.map(publicMessage), state.editing);
  }

  /** Writes the form value and the validity, which must be current at every `input` event. */
  #syncForm(): void {
    const field = this.#field;
    const state = field.fieldState;
    // No state is saved for a password, or for a field that was not changed.
    const saved =
      state.touched && !state.config.baseContext.secret ? JSON.stringify(state.save()) : '';
    // A record may change before the user comes back, so the browser must not restore it.
    const isRecord = !!saved && this.#live.showsRecord;
    this.entry.setValue(field, isRecord ? '' : saved, field.extraEntry);
    this.clones.save(field, saved, isRecord);
    this.#validity.report(field);
  }
}
