import {
  assignedProperties,
  attributeOf,
  flagOf,
  propertyOf,
  spellingsOf,
} from '../markup/attributes.js';
import { notifyOwner } from './observers.js';

/**
 * Defines a reflected property on a class for each attribute. Unlike Lit's properties, these write
 * the attribute synchronously, as a native control does. The form needs that for `name` and
 * `disabled`.
 *
 * `defaults` gives each property's value when its attribute is absent, and thereby its type: a
 * string means text, `false` a boolean, and `null` any value. Attributes are read in both
 * spellings, `converter-id` and `converterId`.
 */
export function reflect(
  type: { prototype: Element; attributeNames?: string[] },
  defaults: Record<string, string | false | null>,
): void {
  for (const [name, defaultValue] of Object.entries(defaults)) {
    const spellings = spellingsOf(name);
    // If `readonly` is declared too, `readOnly` is an alias for the same attribute.
    const [attribute, otherSpelling] =
      name.toLowerCase() in defaults ? spellings.slice(-1) : spellings;
    usualKeys.delete(type.prototype);
    type.attributeNames = [...(type.attributeNames ?? []), ...spellings];
    Object.defineProperty(type.prototype, name, {
      configurable: true,
      get(this: Element) {
        if (defaultValue === null) return propertyOf(this, name);
        return defaultValue === false
          ? flagOf(this, name)
          : (attributeOf(this, name) ?? defaultValue);
      },
      set(this: Element, value: unknown) {
        if (defaultValue === false)
          value = value === '' || (value && value !== 'false') ? '' : null;
        else if (defaultValue !== null && value != null) value = String(value);
        const isText = typeof value === 'string';
        if (defaultValue === null && (assignedProperties.has(this) || !isText)) {
          assignedProperties.set(this, {
            ...assignedProperties.get(this),
            [name]: isText ? null : value,
          });
          notifyOwner(this);
        }
        if (otherSpelling) this.removeAttribute(otherSpelling);
        if (isText) this.setAttribute(attribute!, value as string);
        else this.removeAttribute(attribute!);
      },
    });
  }
}

/** By prototype, the own keys of an element that was assigned nothing before its upgrade. */
const usualKeys = new WeakMap<object, string[]>();

/** Passes properties that were assigned before the upgrade to the setters that they shadow. */
export function replayProperties(element: Element): void {
  const keys = Object.keys(element);
  if (!keys.length) return;
  const prototype = Object.getPrototypeOf(element) as object;
  const usual = usualKeys.get(prototype);
  if (usual && keys.every((key, at) => key === usual[at])) return;
  // Lit itself gives each instance an `enableUpdating`.
  const early = keys.filter((key) => key in prototype && key !== 'enableUpdating');
  if (!early.length) return void usualKeys.set(prototype, keys);
  // `value` is set last, so that the converter and items assigned with it are already in place.
  early.sort((a, b) => +(a === 'value') - +(b === 'value'));
  const values = early.map((key) => [key, element[key as keyof Element]] as const);
  for (const key of early) delete element[key as keyof Element];
  for (const [key, value] of values) Reflect.set(element, key, value);
}

/** Reflects a non-string property. An empty value removes the attribute, as frameworks expect. */
export function writeAttribute(element: Element, attribute: string, value: unknown): void {
  if (value == null || value === '') element.removeAttribute(attribute);
  else element.setAttribute(attribute, String(value));
}
