import { canonicalLocale } from '../core/messages/locale.js';
import { unshadowedAttribute } from './unshadowed.js';

/** The host of a shadow root. Unlike `instanceof`, the check works for nodes from any frame. */
export const hostOf = (root: Node | null): Element | undefined =>
  root?.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (root as ShadowRoot).host : undefined;

/** Like `closest`, but crosses shadow boundaries. */
export function closestAcrossRoots(element: Element, selector: string): Element | undefined {
  const found = element.closest(selector);
  if (found) return found;
  const host = hostOf(element.getRootNode());
  return host && closestAcrossRoots(host, selector);
}

/** An attribute of the element, or else of its nearest ancestor that has it. */
export function inheritedAttribute(element: Element, name: string): string | null | undefined {
  const found = closestAcrossRoots(element, `[${name}]`);
  return found && unshadowedAttribute(found, name);
}

/** The nearest `lang`, or `''` if it is missing or invalid. */
export const langOf = (element: Element): string =>
  canonicalLocale(inheritedAttribute(element, 'lang') ?? '');

/** Finds an element by id in the document or shadow root that contains `near`. */
export const findById = (near: Node, id: string): Element | null =>
  (near.getRootNode() as Partial<Document>).getElementById?.(id) ?? null;
