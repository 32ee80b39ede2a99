import { addToList } from '../../core/values/lists.js';
import { holdsValue, isControl, nameOfControl } from '../../markup/form/controls.js';
import type { ControlFinder } from '../../model/condition-graph.js';
import { enclosingField, isRepeat } from '../records/scope.js';

const isSource = (element: Element) =>
  !(element instanceof HTMLFormElement) &&
  isControl(element) &&
  holdsValue(element) &&
  !isRepeat(element);

/** Creates a finder over the controls that a tree contains now. */
export function createFinder(root: Document | ShadowRoot): ControlFinder<Element> {
  const byName = new Map<string, Element[]>();
  for (const control of [...root.querySelectorAll('[name]')].filter(isSource)) {
    addToList(byName, nameOfControl(control), control);
  }
  return {
    named(name, near) {
      const form = near.closest('form');
      const isInForm = (control: Element) => !form || (control as HTMLInputElement).form === form;
      const found = byName.get(name)?.filter(isInForm);
      return found?.length ? found : undefined;
    },
    withId(id) {
      const element = root.getElementById(id);
      return element && isSource(element) ? (enclosingField(element) ?? element) : undefined;
    },
  };
}
