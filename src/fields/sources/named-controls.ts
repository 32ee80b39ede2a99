/** Finds and reads the controls that the names in a `src` stand for. */
import { unshadowed } from '../../element/unshadowed.js';
import { holdsValue, isCheckable, isControl, nameOfControl } from '../../markup/form/controls.js';
import type { StateReader } from '../../markup/form/snapshot.js';
import type { PageField } from '../../page/page-field.js';

export const controlReader: StateReader<Element> = {
  stateOf: (field) => (field as PageField).upToDate(),
  entriesOf(control) {
    const { value, checked, selectedOptions } = control as HTMLInputElement & HTMLSelectElement;
    if (selectedOptions) return [...selectedOptions].map((option) => option.value);
    return !isCheckable(control) || checked ? [value ?? ''] : [];
  },
};

/**
 * Reads controls during a field's refresh. `upToDate` would refresh the next dirty field inside
 * this one, and so on, until a few hundred rows overflow the stack. The URL is checked again later.
 */
export const refreshReader: StateReader<Element> = {
  ...controlReader,
  stateOf(control) {
    const field = control as PageField;
    if (!field.fieldState.config) field.refresh();
    return field.fieldState;
  },
};

const withName = (root: Node, name: string, filter = '') => [
  ...(root as ParentNode).querySelectorAll(`[name="${CSS.escape(name)}"]${filter}`),
];

/** The controls with a name, in the field's form or, if it has no form, in its tree. */
export function controlsNamed(name: string, field: PageField): Element[] {
  const found = field.form && unshadowed(field.form, 'elements').namedItem(name);
  const inForm = found instanceof RadioNodeList ? [...found] : found ? [found] : [];
  return (field.form ? inForm : withName(field.getRootNode(), name)).filter(
    (it) => it !== field && nameOfControl(it) === name && isControl(it) && holdsValue(it),
  );
}

/** Whether the field's tree has an element with this name whose tag is not defined yet. */
export const awaitsDefinition = (name: string, field: PageField): boolean =>
  withName(field.getRootNode(), name, ':not(:defined)').length > 0;
