type Native = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions'>;

/** Whether a checkbox only says yes or no, rather than naming one of several things. */
const isSwitch = ({ value }: Native) => value === 'on' || value === 'true';

/** Whether the controls of one name are radios or checkboxes that together hold one value or list. */
export const isBoxGroup = (controls: Element[]): boolean =>
  controls.every((control) => control.matches('input:is([type=radio],[type=checkbox])'));

export function readBoxes(controls: Element[], asList: boolean): unknown {
  const boxes = controls as Native[];
  const first = boxes[0]!;
  const ticked = boxes.filter(({ checked }) => checked).map(({ value }) => value);
  if (asList || (first.type === 'checkbox' && boxes.length > 1)) return ticked;
  return first.type === 'checkbox' && isSwitch(first) ? first.checked : (ticked[0] ?? null);
}

export function readNative(element: Element): unknown {
  const control = element as Native;
  const { type, value } = control;
  if (type === 'select-multiple') return [...control.selectedOptions].map((option) => option.value);
  if (type === 'file') return control.multiple ? [...control.files!] : (control.files![0] ?? null);
  if (type === 'number' || type === 'range') return value ? +value : null;
  return type === 'checkbox' ? readBoxes([control], false) : value;
}

export function writeNative(element: Element, value: unknown): void {
  const control = element as Native;
  const { type } = control;
  const texts = [value ?? []].flat().map(String);
  if (type === 'radio' || type === 'checkbox') {
    control.checked = texts.includes(control.value) || (type === 'checkbox' && value === true);
  } else if (type === 'select-multiple') {
    for (const option of control.options) option.selected = texts.includes(option.value);
  } else if (value instanceof Date && /^(date|month|week|time)$/.test(type))
    control.valueAsDate = value;
  // A script can clear a file input, but not fill it.
  else if (type !== 'file' || !texts.length) control.value = texts.join();
}
