import { assigned, attributeOf, flagOf, propertyOf, spellingsOf } from '../markup/attributes.js';
import { notifyOwner } from './followers.js';

/**
 * Gives a class a property for each attribute. Unlike Lit's, these write the attribute at once, as
 * a native control's do and as `name` and `disabled` must for the form to notice.
 *
 * `defaults` has what each property is without its attribute, which also sets its kind: a string
 * is text, `false` is a flag, and `null` takes any value. Attributes are read in both spellings,
 * `converter-id` and `converterId`.
 */
export function reflect(
  type: { prototype: Element; attributeNames?: string[] },
  defaults: Record<string, string | false | null>,
): void {
  for (const [name, absent] of Object.entries(defaults)) {
    const spellings = spellingsOf(name);
    // Beside `readonly`, `readOnly` is another name for the same attribute.
    const [attribute, other] = name.toLowerCase() in defaults ? spellings.slice(-1) : spellings;
    usualKeys.delete(type.prototype);
    type.attributeNames = [...(type.attributeNames ?? []), ...spellings];
    Object.defineProperty(type.prototype, name, {
      configurable: true,
      get(this: Element) {
        if (absent === null) return propertyOf(this, name);
        return absent === false ? flagOf(this, name) : (attributeOf(this, name) ?? absent);
      },
      set(this: Element, value: unknown) {
        if (absent === false) value = value === '' || (value && value !== 'false') ? '' : null;
        else if (absent !== null && value != null) value = String(value);
        const isText = typeof value === 'string';
        if (absent === null && (assigned.has(this) || !isText)) {
          assigned.set(this, { ...assigned.get(this), [name]: isText ? null : value });
          notifyOwner(this);
        }
        if (other) this.removeAttribute(other);
        if (isText) this.setAttribute(attribute!, value as string);
        else this.removeAttribute(attribute!);
      },
    });
  }
}

/** The own keys that an element of each class has where nothing was assigned before its upgrade. */
const usualKeys = new WeakMap<object, string[]>();

/** Sends properties that were assigned before the upgrade through the setters that they hide. */
export function replayProperties(element: Element): void {
  const own = element as unknown as Record<string, unknown>;
  const keys = Object.keys(own);
  if (!keys.length) return;
  const prototype = Object.getPrototypeOf(element) as object;
  const usual = usualKeys.get(prototype);
  if (usual && keys.every((key, at) => key === usual[at])) return;
  // Lit itself gives each instance an `enableUpdating`.
  const early = keys.filter((key) => key in prototype && key !== 'enableUpdating');
  if (!early.length) return void usualKeys.set(prototype, keys);
  const values = early.map((key) => [key, own[key]] as const);
  for (const key of early) delete own[key];
  // The value goes last, so that it meets the converter and items that came with it.
  values.sort(([a], [b]) => +(a === 'value') - +(b === 'value'));
  for (const [key, value] of values) Reflect.set(element, key, value);
}

/** Writes an attribute for a property of another type. Frameworks assign nothing to take one away. */
export function writeAttribute(element: Element, attribute: string, value: unknown): void {
  if (value == null || value === '') element.removeAttribute(attribute);
  else element.setAttribute(attribute, String(value));
}
