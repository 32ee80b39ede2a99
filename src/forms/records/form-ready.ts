/** Waits for what must be in the page before a record or a saved state can be written to it. */
import { shared } from '../../core/shared.js';
import { unshadowed } from '../../element/unshadowed.js';

/** The names of our undefined tags that have a `name`, including those in rows' templates. */
export function undefinedTagsIn(parent: ParentNode): string[] {
  const all = unshadowed(parent, 'querySelectorAll').call(parent, ':not(:defined), template');
  const names = [...all].flatMap((it) => {
    if (it instanceof HTMLTemplateElement) return undefinedTagsIn(it.content);
    // A field around the page's own control takes its name from that control.
    return it.matches('[name], :has([name])') ? it.localName : [];
  });
  return [...new Set(names)].filter((name) => name.startsWith('f-') && !customElements.get(name));
}

/** Resolves once the parser has reached the end of the page. */
export async function whenParsed(): Promise<void> {
  if (document.readyState === 'loading')
    await new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve));
}

/** With the loader, a field may be defined long after it is parsed, and is no control until then. */
export const whenDefinedIn = (parent: ParentNode): Promise<unknown> =>
  Promise.all(undefinedTagsIn(parent).map((name) => customElements.whenDefined(name)));

/** The callbacks that wait for each form's first record, or null once it has arrived. */
const waiting = shared('records', () => new WeakMap<Element, (() => void)[] | null>());

/** Calls back once a form has its record, or now if it loads none. */
export function whenLoaded(form: HTMLFormElement | null, callback: () => void): void {
  const loads = 'f-ajax[load]:not([load=false])';
  const callbacks =
    form && unshadowed(form, 'querySelector').call(form, loads) && waiting.get(form);
  if (callbacks === null) callback();
  else waiting.set(form!, [...(callbacks ?? []), callback]);
}

export function markLoaded(form: Element): void {
  const callbacks = waiting.get(form);
  waiting.set(form, null);
  callbacks?.forEach((callback) => callback());
}

/** Resolves once the browser has restored a form's controls, which it does by `pageshow`. */
export async function whenRestored(form: HTMLFormElement): Promise<void> {
  if (document.readyState !== 'complete')
    await new Promise((resolve) => addEventListener('pageshow', resolve, { once: true }));
  await whenDefinedIn(form);
  await new Promise((resolve) => setTimeout(resolve));
}
