import { memoize } from '../core/memoize.js';
import { pageWide } from '../core/page-wide.js';
import { kebabCase } from '../core/spelling.js';
import type { MarkupNode } from './node.js';

type Attributed = Pick<MarkupNode, 'getAttribute'>;

/** What was assigned to properties and cannot stand in an attribute. */
export const assigned = pageWide('assigned', () => new WeakMap<object, Record<string, unknown>>());

/** A property's attribute, and what HTML makes of it in camel case: `converter-id`, `converterid`. */
export const spellingsOf = memoize((name: string): string[] => [
  ...new Set([kebabCase(name), name.toLowerCase()]),
]);

/** The attribute of a property, in either spelling. */
export function attributeOf(node: Attributed, name: string): string | null {
  const spellings = spellingsOf(name);
  return (
    node.getAttribute(spellings[0]!) ?? (spellings[1] ? node.getAttribute(spellings[1]) : null)
  );
}

/** Whether an attribute is there at all, which is how a native tag reads a flag. */
export const has = (node: Attributed, name: string): boolean => node.getAttribute(name) !== null;

/** Whether a flag is set. As in Faces, `required="false"` is not. */
export const flagOf = (node: Attributed, name: string): boolean =>
  (attributeOf(node, name) ?? 'false') !== 'false';

/** A property that takes any value: its attribute, else what was assigned, else null. */
export const propertyOf = <T = unknown>(node: Attributed, name: string): T | string | null =>
  attributeOf(node, name) ?? (assigned.get(node)?.[name] as T | undefined) ?? null;
