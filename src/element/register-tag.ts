import type { ParamTypes } from '../core/contracts.js';
import { shared } from '../core/shared.js';
import { registryListeners } from '../core/registry/registrations.js';
import { reflect, replayProperties } from './reflect.js';

/** The tag names that any copy of the library has defined, or has reported as taken. */
const handledTags = shared('tags', () => new Set<string>());

/** The hook of `state-keys.ts`, which a page with only `<f-input>` does not load. */
export const hooks: { registry?: Pick<CustomElementRegistry, 'define'> } = {};

/** Defines a custom element once. If another library has the name, logs an error instead. */
export function registerTag(name: string, type: CustomElementConstructor): void {
  if (handledTags.has(name) || !globalThis.customElements) return;
  if (customElements.get(name)) {
    console.error(`faces-elements: <${name}> is already defined by another library.`);
  } else (hooks.registry ?? customElements).define(name, type);
  handledTags.add(name);
}

/**
 * Defines a tag with a property for each declared parameter, since frameworks assign properties.
 * The tag's converter or validator may be registered later, so the registry is watched until then.
 */
export function registerParameterTag(
  name: string,
  type: CustomElementConstructor,
  declared: () => { params?: ParamTypes } | undefined,
): void {
  const addProperties = () => {
    const found = declared();
    if (!found) return;
    registryListeners.delete(addProperties);
    for (const param in found.params)
      if (!(param in type.prototype)) reflect(type, { [param]: null });
    if (handledTags.has(name))
      globalThis.document?.querySelectorAll(name).forEach(replayProperties);
  };
  registryListeners.add(addProperties);
  addProperties();
  registerTag(name, type);
}
