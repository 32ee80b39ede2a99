const UNADOPTED =
  ':is(f-input,f-textarea,f-select-one,f-select-many):not(:defined)>:is(input,textarea,select)[name]:not([type=hidden])';

/**
 * Moves the names of the page's own controls to their fields, as adoption will. After going back,
 * Chromium recognizes a form by its first controls' names, and does not wait for chunks.
 */
export function moveNamesToFields(): void {
  for (const control of document.querySelectorAll<HTMLInputElement>(UNADOPTED)) {
    const field = control.parentElement!;
    field.setAttribute('name', field.getAttribute('name') || control.name);
    control.removeAttribute('name');
  }
}
