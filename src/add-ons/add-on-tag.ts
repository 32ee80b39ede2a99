import { css, type CSSResult } from '@lit/reactive-element';
import { getMessage, languageOf } from '../core/messages/messages.js';
import { create } from '../element/nodes.js';
import { adoptStyles } from '../element/styles.js';
import type { FieldPart, PartHost } from '../fields/parts/field-part.js';
import type { Places } from '../fields/parts/layout.js';
import type { Setup } from '../state/setup.js';
import type { TextState } from '../state/text-state.js';
import { Tag } from '../tags/tag.js';

/** An `<f-input>`, as its add-ons see it. */
export type InputHost = PartHost<TextState>;

export const isInput = (element: Element | null): element is InputHost =>
  element?.localName === 'f-input';

/** Whether a field is disabled or read-only, by an attribute of its own, its control's or a fieldset's. */
export const isLocked = (field: InputHost): boolean => !!field.fieldState.setup.skipsValidation;

/** A text about a field, in its language. */
export const wordFor = ({ setting }: Setup, key: string): string =>
  getMessage(key, { label: setting.label }, languageOf(setting));

/** Names a button by hidden text. With `aria-label`, test tools would take it for the field. */
export const nameButton = (button: HTMLElement, name: string): void =>
  button.replaceChildren(create('span', { class: 'name' }, name));

/** The buttons keep their native look, and are as high as the control. */
export const addOnStyles = css`
  :host {
    display: contents;
  }
  :host([hidden]) {
    display: none;
  }
  button,
  select {
    font: inherit;
    touch-action: manipulation;
  }
  button {
    box-sizing: border-box;
    min-width: max(24px, 1.75em);
    min-height: 24px;
    margin: 0;
    padding: 0;
    vertical-align: middle;
  }
  button::before {
    content: '';
    display: block;
    margin-inline: auto;
  }
  .name {
    display: block;
    width: 0;
    height: 0;
    overflow: clip;
    white-space: nowrap;
  }
`;

/** One slot shows all the add-ons of a field. */
const slots = new WeakMap<Element, Node>();

/** A tag that draws beside its field's control, in a shadow root of its own. */
export abstract class AddOnTag extends Tag implements FieldPart {
  #styles?: CSSResult;

  /** @internal */
  get facesRole() {
    return 'add-on' as const;
  }

  /** @internal */
  place({ after }: Places, field: PartHost): void {
    // The slot of an adopted control shows all that is inside the field.
    if (field.adopted) return;
    if (!slots.has(field)) slots.set(field, create('slot', { part: 'add-ons' }));
    const slot = slots.get(field)!;
    if (!after.includes(slot)) after.push(slot);
  }

  /** @internal */
  adoptedCallback(): void {
    if (this.#styles) adoptStyles(this.shadowRoot!, [this.#styles]);
  }

  protected createRoot(styles: CSSResult): ShadowRoot {
    const root = this.attachShadow({ mode: 'open' });
    this.#styles = styles;
    this.adoptedCallback();
    return root;
  }
}
