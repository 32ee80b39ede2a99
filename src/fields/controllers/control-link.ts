import { splitList } from '../../core/values/lists.js';
import { writeAttribute } from '../../element/reflect.js';
import { referredTo } from '../../page/labels.js';

type Relation = 'ariaLabelledByElements' | 'ariaDescribedByElements';

/** Attributes by name. `true` sets an empty one; `false`, `''`, null and undefined set none. */
export type Attributes = Record<string, string | boolean | null | undefined>;

/** Lists the attributes that a field set on an adopted control, as a cached page keeps them. */
const WRITTEN = 'data-f-written';

/** Removes from a cloned control the attributes that the original field had set on it. */
export function removeWrittenAttributes(control: Element): void {
  for (const name of splitList(control.getAttribute(WRITTEN))) control.removeAttribute(name);
}

/**
 * Writes a field's attributes onto its native control. Writes only what has changed, and never
 * overwrites an attribute that the page has set on an adopted control.
 */
export class ControlLink {
  #written: Attributes = {};
  readonly #related: Partial<Record<Relation, Element[]>> = {};
  readonly #isAdopted?: boolean;
  readonly #hints?: string | null;

  constructor(
    readonly control: HTMLElement,
    isAdopted?: boolean,
  ) {
    this.#isAdopted = isAdopted;
    if (!isAdopted) return;
    removeWrittenAttributes(control);
    this.#hints = control.getAttribute('aria-describedby');
  }

  write(attributes: Attributes): void {
    const { control } = this;
    const written: Attributes = {};
    for (const name in this.#written) if (!attributes[name]) control.removeAttribute(name);
    for (const name in attributes) {
      const value = attributes[name];
      if (!value || (this.#isAdopted && this.has(name))) continue;
      // Morphing a page removes the attributes that the server did not send.
      if (value !== this.#written[name] || (this.#isAdopted && !control.hasAttribute(name)))
        control.setAttribute(name, value === true ? '' : value);
      written[name] = value;
    }
    this.#written = written;
    if (this.#isAdopted) writeAttribute(control, WRITTEN, Object.keys(written).join(' '));
  }

  /** Whether the page, rather than the field, set this attribute on the control. */
  has(name: string): boolean {
    return this.getAttribute(name) !== null;
  }

  /** Reads an attribute of the control, unless the field itself set it. */
  getAttribute(name: string): string | null {
    return this.#written[name] ? null : this.control.getAttribute(name);
  }

  /** Sets ARIA element references. The control's own label wins, and its own hints are kept. */
  relate(relation: Relation, elements: Element[]): void {
    const { control } = this;
    const before = this.#related[relation] ?? [];
    const isUnchanged = (it: Element, at: number) =>
      it === elements[at] && (!this.#isAdopted || control[relation]?.includes(it));
    if (before.length === elements.length && before.every(isUnchanged)) return;
    this.#related[relation] = elements;
    const isLabel = relation === 'ariaLabelledByElements';
    if (isLabel && control.getAttribute('aria-labelledby')) return;
    const hints = !isLabel && this.#hints;
    if (!hints) control[relation] = elements.length ? elements : null;
    else if (elements.length) control[relation] = [...referredTo(control, hints), ...elements];
    else control.setAttribute('aria-describedby', hints);
  }
}
