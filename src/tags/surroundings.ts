import { canonicalLocale } from '../core/locale.js';
import type { Finding } from '../core/findings.js';

/** The nearest `lang`, across shadow roots; `''` where there is none that can be used. */
export function langOf(element: Element): string {
  const found = element.closest('[lang]');
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return found
    ? canonicalLocale(found.getAttribute('lang')!)
    : host instanceof Element
      ? langOf(host)
      : '';
}

export const splitIds = (ids: string | null): string[] => ids?.match(/[^\s,]+/g) ?? [];

/** The element with an id in the same tree as another. */
export const findById = (near: Element, id: string): Element | null =>
  (near.getRootNode() as Partial<Document>).getElementById?.(id) ?? null;

const logged = new WeakMap<Element, string[]>();

/**
 * Logs an element's set-up mistakes, each once. It waits for the page to finish, since a mistake
 * that a later tag or script mends was never one.
 */
export function logMistakes(element: Element, findings: () => Finding[]): void {
  const fresh = () =>
    findings().filter(({ mistake, summary }) => mistake && !logged.get(element)?.includes(summary));
  const log = () => {
    for (const { summary } of fresh()) {
      logged.set(element, [...(logged.get(element) ?? []), summary]);
      console.error(`faces-elements: ${summary}`, element);
    }
  };
  if (!fresh().length) return;
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', log);
  else setTimeout(log);
}
