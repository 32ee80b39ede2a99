/**
 * Firefox restores a control by its index in the form, which may be another control's if the page
 * has changed. So a saved state, which is JSON, has its control's name on a second line.
 */
export const withOwner = (control: Element, state: string): string =>
  `${state}\n${control.getAttribute('name')}`;

/**
 * Returns a saved state, or `''` if it is another control's. Format 2 has no name, and neither has
 * a field until the parser has reached the control that it adopts.
 */
export function ownState(control: Element, saved: string): string {
  const name = control.getAttribute('name');
  const [state, owner = name] = saved.split('\n');
  return !name || owner === name ? state! : '';
}
