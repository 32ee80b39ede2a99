import { registerTag } from '../element/register-tag.js';
import { keepStateKeysApart } from '../element/state-keys.js';
import { awaitsRestore } from '../page/navigation-timing.js';
import { listenAt } from './root-events.js';

/**
 * The forms whose state restoration an upgrade would break. Chromium identifies a form by its first
 * controls' names, read at the first upgrade, when the other fields are not controls yet. With
 * `autocomplete="off"` it skips that step, and restores the whole form once the page is parsed.
 * Later than that, the upgrade is a field's only chance to be restored.
 */
function formsToRestore(): HTMLFormElement[] {
  return awaitsRestore() && 'chrome' in window
    ? [...document.querySelectorAll<HTMLFormElement>('form:not([autocomplete])')]
    : [];
}

/** Testing Library's `fireEvent` looks for the setter of `value` on the tag's own class only. */
function copyValueAccessor(prototype: object, holder = prototype): void {
  const value = Object.getOwnPropertyDescriptor(holder, 'value');
  if (value) Object.defineProperty(prototype, 'value', value);
  else copyValueAccessor(prototype, Object.getPrototypeOf(holder) as object);
}

/**
 * Defines the tag that many pages have as their only field, `<f-input>`. Adds the shared listeners
 * now, so that they run before the page's.
 */
export function defineBasicFieldTag(name: string, type: CustomElementConstructor): void {
  if (!globalThis.ShadowRoot) return registerTag(name, type);
  listenAt(document);
  copyValueAccessor(type.prototype as object);
  const forms = formsToRestore();
  for (const form of forms) form.setAttribute('autocomplete', 'off');
  registerTag(name, type);
  for (const form of forms) form.removeAttribute('autocomplete');
}

/** Defines any other field's tag. */
export function defineFieldTag(name: string, type: CustomElementConstructor): void {
  keepStateKeysApart();
  defineBasicFieldTag(name, type);
}
