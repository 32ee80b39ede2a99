import { writeAttribute } from '../../element/reflect.js';
import { nameOfControl } from '../../markup/form/controls.js';
import { controlsOf } from '../../page/page-field.js';
import { differs, ownControls } from '../records/initial-values.js';
import { isNative } from '../records/scope.js';

/**
 * Keeps the browser from restoring native controls that only show a record. After going back they
 * would pass for the person's changes, and be saved over a newer record. Fields see to this themselves.
 */
export class RecordHistory {
  #form?: HTMLFormElement;
  #marked: [control: Element, autocomplete: string | null][] = [];

  /** Follows a form that loads its record, or none. */
  follow(form?: HTMLFormElement): void {
    this.#form = form;
    for (const type of ['pagehide', 'pageshow']) {
      if (form) addEventListener(type, this);
      else removeEventListener(type, this);
    }
  }

  handleEvent({ type }: Event): void {
    for (const [control, autocomplete] of this.#marked.splice(0)) {
      writeAttribute(control, 'autocomplete', autocomplete);
    }
    if (type !== 'pagehide') return;
    const natives = ownControls([...controlsOf(this.#form!)]).filter(isNative);
    // The browser deals out the states of one name in turn, so those controls go together.
    const changed = new Set(natives.filter((it) => differs(it)).map(nameOfControl));
    for (const control of natives.filter((it) => !changed.has(nameOfControl(it)))) {
      this.#marked.push([control, control.getAttribute('autocomplete')]);
      control.setAttribute('autocomplete', 'off');
    }
  }
}
