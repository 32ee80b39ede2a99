import { defaultLocale } from '../core/messages/locale.js';
import type { Wording } from '../core/messages/messages.js';
import { langOf } from '../element/surroundings.js';

/** How the messages of an element that is no field are worded. */
export const wordingAt = (element: Element, label = ''): Wording => ({
  label,
  locale: langOf(element) || defaultLocale(),
});
