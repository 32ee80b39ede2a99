import { create, setText } from '../../element/nodes.js';
import { renderedLabelOf } from '../../markup/field.js';
import { slotted } from '../../markup/node.js';
import { nameOf } from '../../page/labels.js';
import type { ControllerHost } from './field-controller.js';

/** A field's accessible name: the label that it renders, else the name that the page gives it. */
export class Label {
  #text = '';
  #markup?: Element | null;
  #element?: HTMLLabelElement;
  /** The name that the page gives the field, if the field renders no label. */
  #naming?: ReturnType<typeof nameOf>;

  /** Looks up the name, and returns its text. */
  read(field: ControllerHost, lang: string): string {
    const { adopted, link } = field;
    this.#text = renderedLabelOf(field, lang);
    this.#markup = slotted(field, 'label') as Element | null;
    this.#naming = this.#text ? undefined : nameOf(field, field);
    if (!adopted || this.#naming?.[0] !== '') return this.#naming?.[0] ?? this.#text;
    // An adopted control has its own name, which the field need not repeat.
    this.#naming = undefined;
    // The control's `aria-label` is ignored if the field itself wrote it.
    return nameOf(adopted, field, link?.getAttribute('aria-label'))[0];
  }

  /** Adds the rendered label, if there is one. */
  addNodes(nodes: Node[]): void {
    if (!this.#text) return;
    const label = (this.#element ??= create('label', { part: 'label', for: 'c' }));
    if (!this.#markup) setText(label, this.#text);
    else if (!label.firstElementChild) label.replaceChildren(create('slot', { name: 'label' }));
    nodes.push(label);
  }

  /** The `aria-label`, if the `<label>` cannot name the control. Test tools see no slotted text. */
  ariaLabel(control: HTMLElement, adopted: boolean): string | false {
    const reached = control.id === 'c' && 'labels' in control && !adopted && !this.#markup;
    return this.#naming?.[0] ?? (!reached && this.#text);
  }

  /** The elements that hold the name. */
  get elements(): Element[] {
    return this.#naming?.[1] ?? (this.#markup ? [this.#markup] : []);
  }
}

/** Whether a click is on a rendered label, and not on a link or a control inside the label. */
export const isOnLabel = (path: Partial<Element>[]): boolean =>
  path.find((it) => it.matches?.('[part=label],a[href],button,input'))?.localName === 'label';
