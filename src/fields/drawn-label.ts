/** Where a label goes in a shadow root: before the control or after it. */
export type LabelPlace = 'prepend' | 'append';

/**
 * Brings a shadow root's label up to date, and gives it back if there is one. It stands outside the
 * field's template, since a second template for each field is a tenth of a large form's mount.
 */
export function drawLabel(
  root: ParentNode,
  place: LabelPlace,
  text: string,
  drawn?: HTMLLabelElement,
): HTMLLabelElement | undefined {
  if (!text) return void drawn?.remove();
  const label = drawn ?? document.createElement('label');
  if (drawn?.textContent !== text) label.textContent = text;
  if (!drawn) {
    label.setAttribute('part', 'label');
    label.htmlFor = 'c';
    root[place](label);
  }
  return label;
}
