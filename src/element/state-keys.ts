/**
 * Firefox stores a control's state under its form's name and the index that it has in the form as it
 * is upgraded. Tags are upgraded one after another, so two controls may get the same index, and one
 * the other's state. A form therefore has another name while such a tag is upgraded. Other forms keep
 * their name, and with it the states that earlier releases have stored.
 */
import { writeAttribute } from './reflect.js';
import { hooks } from './register-tag.js';
import { unshadowed, unshadowedAttribute } from './unshadowed.js';

/** The indexes that each form's custom elements had as they were upgraded. */
const taken = new WeakMap<Element, Set<number>>();

/** Reserves the indexes that a tag's elements will get, and returns whether any was taken. */
function hasClash(form: HTMLFormElement, tag: string): boolean {
  const controls = new Set<Element>(unshadowed(form, 'elements'));
  const indexes = [...unshadowed(form, 'querySelectorAll').call(form, '*')]
    .filter((it) => controls.has(it) || it.localName === tag)
    .flatMap((it, at) => (it.localName === tag ? at : []));
  const others =
    taken.get(form) ??
    new Set([...controls].flatMap((it, at) => (it.localName.includes('-') ? at : [])));
  taken.set(form, new Set([...others, ...indexes]));
  return indexes.some((at) => others.has(at));
}

function defineWithOwnKeys(tag: string, type: CustomElementConstructor): void {
  const all = 'formAssociated' in type ? [...document.querySelectorAll('form')] : [];
  const forms = all.filter((form) => hasClash(form, tag));
  const names = forms.map((form) => unshadowedAttribute(form, 'name'));
  for (const form of forms) writeAttribute(form, 'name', tag);
  customElements.define(tag, type);
  forms.forEach((form, at) => writeAttribute(form, 'name', names[at]));
}

/** Must be called before a page's second form-associated tag is defined. */
export function keepStateKeysApart(): void {
  if ('mozInnerScreenX' in globalThis) hooks.registry = { define: defineWithOwnKeys };
}
