/** The outcome of a save, and the messages that the form shows for it. */
import type { Message, Params } from '../../core/contracts.js';
import { fill, getMessage } from '../../core/messages/messages.js';
import { langOf } from '../../element/tree-lookup.js';
import { unshadowed } from '../../element/unshadowed.js';
import { messagesOf } from '../../page/message-routes.js';
import type { Reply } from '../../requests/request.js';
import { isDirty } from '../model.js';
import { addFormMessage, dropMessages, setFormMessages, ajaxMessage } from '../form-messages.js';
import type { SentControls } from './sent-controls.js';
import { focusErrors, showErrorsOf } from './show-errors.js';

/** The URLs to which frameworks redirect a user whose login has expired. */
const SIGN_IN_URL = /(log|sign).?in|session|[?&](next|return)/i;

/** Excludes forms with a password, such as sign-up, which may lead to sign-in after a success. */
const asksToSignIn = ({ response, text }: Reply, form: HTMLFormElement): boolean =>
  SIGN_IN_URL.test(response.url.replace(/.*?\/\/[^/]*/, '')) &&
  /\stype=["']?password/i.test(text) &&
  !unshadowed(form, 'querySelector').call(form, '[type=password]');

/**
 * Whether a redirect leaves it unclear if the form was saved, as when a login has expired. With
 * form encoding, a redirect to a page is also the usual response to a successful save.
 */
export function isUnclearRedirect(reply: Reply, form: HTMLFormElement, encoding: string): boolean {
  const { response, text } = reply;
  // Browsers hide the status and the target of a redirect that was not followed.
  if (response.type === 'opaqueredirect') return true;
  const isPage = /html/i.test(response.headers.get('content-type') ?? '') || /^\s*</.test(text);
  if (!response.ok || !response.redirected || !isPage) return false;
  return encoding !== 'form' || asksToSignIn(reply, form);
}

/** The attributes of `<f-ajax>` that reword an outcome: each a text, or a key in the bundles. */
export interface OutcomeTexts {
  readonly successMessage: string;
  readonly failureMessage: string;
  readonly unknownMessage: string;
}

const textOf = (form: Element, text: string, params?: Params) =>
  fill(getMessage(text, params, langOf(form) || undefined), params ?? {});

/** The message of a save that has failed, or whose outcome is not known, in the form's wording. */
export function failureMessage(
  form: HTMLFormElement,
  texts: OutcomeTexts,
  key: `save.${'failed' | 'status' | 'unknown' | 'redirected'}`,
  status: unknown = '',
): Message {
  const own = /failed|status/.test(key) ? texts.failureMessage : texts.unknownMessage;
  const message = ajaxMessage(form, key, { status });
  return own ? { ...message, summary: textOf(form, own, { status }) } : message;
}

export const showWarning = (form: HTMLFormElement, key: 'save.unsent' | 'load.discarded'): void =>
  addFormMessage(form, { ...ajaxMessage(form, key), severity: 'warn' });

export const showSent = (form: HTMLFormElement): void =>
  addFormMessage(form, { ...ajaxMessage(form, 'save.sent'), severity: 'info' });

export function showFailure(form: HTMLFormElement, message: Message): void {
  addFormMessage(form, message);
  focusErrors(form);
}

/** Shows why a server has not saved a form, and offers the newer record after a conflict. */
export function showRejection(
  form: HTMLFormElement,
  texts: OutcomeTexts,
  record: { withLoadButton(message: Message): Message },
  sent: SentControls,
  body: unknown,
  status: number,
): void {
  if (status === 412)
    return showFailure(form, record.withLoadButton(ajaxMessage(form, 'save.conflict')));
  // A gateway that has lost the server's response cannot know whether the form was saved.
  if (status === 504) return showFailure(form, failureMessage(form, texts, 'save.unknown', status));
  const fallback = failureMessage(form, texts, 'save.status', status);
  const isAboutFields = showErrorsOf(form, sent, body, fallback);
  if (status === 409 && !isAboutFields)
    addFormMessage(form, record.withLoadButton(messagesOf(form).at(-1)!));
}

/** Shows the success message until the next edit, and a warning if newer edits are unsaved. */
export function showSuccess(form: HTMLFormElement, text: string): void {
  const summary = text && textOf(form, text);
  if (summary) setFormMessages(form, [{ severity: 'info', summary }, ...messagesOf(form)]);
  if (isDirty(form)) showWarning(form, 'save.unsent');
  const listening = new AbortController();
  const retract = () => {
    if (!isDirty(form)) return;
    listening.abort();
    dropMessages(form, (it) => it.severity === 'info' && it.summary === summary);
  };
  for (const type of summary ? ['input', 'change'] : []) {
    unshadowed(form, 'addEventListener').call(form, type, retract, { signal: listening.signal });
  }
}
