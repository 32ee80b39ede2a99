import { registerTag } from '../tags/register-tag.js';
import { listenAt } from './root-events.js';

/** Defines a field's tag. Listening starts now, to be ahead of the page's own listeners. */
export function defineField(name: string, type: CustomElementConstructor): void {
  if (globalThis.ShadowRoot) listenAt(document);
  registerTag(name, type);
}
