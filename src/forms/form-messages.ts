/** A form's own messages, and a fallback list for them if the page has no list. */
import type { Message, Params } from '../core/contracts.js';
import { blocksSubmit } from '../core/errors.js';
import { createMessage } from '../core/messages/messages.js';
import { shared } from '../core/shared.js';
import { create } from '../element/nodes.js';
import { unshadowed } from '../element/unshadowed.js';
import { listsFor, messagesOf, showMessages } from '../page/message-routes.js';
import { isVisible } from '../page/reachable.js';
import type { ajaxMessages } from '../requests/english.js';
import { messageContextAt } from './message-context.js';

const fallbackLists = shared('standIns', () => new WeakMap<Element, Element>());

/** An error message in the language of an element. */
export const ajaxMessage = (
  near: Element,
  key: keyof typeof ajaxMessages,
  params?: Params,
): Message => createMessage(messageContextAt(near), key, params);

/**
 * Ensures that the messages of a form and of some fields are visible, by appending a list to the
 * form if the page has none for them. The browser's bubble is no alternative, since it only shows
 * errors that block a submit. An error summary is enough only if `errorsOnly` is set.
 */
export function ensureMessageList(
  form: HTMLFormElement,
  errorsOnly: boolean,
  fields: Element[] = [],
) {
  const fallbackList = fallbackLists.get(form) ?? create('f-messages');
  const lacksList = (source: Element) =>
    !listsFor(source).some(
      (list) => list !== fallbackList && isVisible(list) && (errorsOnly || !list.errorSummary),
    );
  const forFields = fields.some(lacksList);
  if (!forFields && !lacksList(form)) return fallbackList.remove();
  fallbackLists.set(form, fallbackList);
  fallbackList.toggleAttribute('global-only', !forFields);
  if (fallbackList.parentNode !== form) unshadowed(form, 'append').call(form, fallbackList);
}

/** Replaces a form's own messages. `fields` are the fields that just received server errors. */
export function setFormMessages(
  form: HTMLFormElement,
  messages: Message[],
  fields: Element[] = [],
): void {
  if (messages.length || fields.length)
    ensureMessageList(form, messages.every(blocksSubmit), fields);
  showMessages(form, messages);
}

/** Adds to a form's own messages, in place of an earlier message with the same text. */
export function addFormMessage(form: HTMLFormElement, message: Message): void {
  const others = messagesOf(form).filter(({ summary }) => summary !== message.summary);
  setFormMessages(form, [...others, message]);
}

/** Removes some of a form's own messages. */
export function dropMessages(form: HTMLFormElement, matches: (message: Message) => boolean): void {
  const others = messagesOf(form).filter((message) => !matches(message));
  showMessages(form, others);
}

/** Scrolls to a form's errors, which may be far from the button that was pressed. */
export function bringIntoView(form: HTMLFormElement): void {
  const list = listsFor(form).find(isVisible);
  requestAnimationFrame(() => list?.scrollIntoView?.({ block: 'nearest' }));
}
