import type { Message } from '../../core/contracts.js';
import { toMessage } from '../../core/errors.js';
import { isObject } from '../../core/values/values.js';
import { withoutLabelMarks } from '../../markup/naming.js';
import { collapse, textIn } from '../../markup/node.js';
import { messagesOf, summarize } from '../../page/message-routes.js';
import { isField } from '../../page/page-field.js';
import { canTakeFocus, openDetails } from '../../page/reachable.js';
import { readResponse } from '../../requests/body.js';
import { matchErrors } from '../../requests/errors/match-errors.js';
import { readErrors } from '../../requests/errors/read-errors.js';
import { clearMessages } from '../clear-messages.js';
import { isShown } from '../held-attributes.js';
import { bringIntoView, dropMessages, tellForm, wordFor } from './form-messages.js';
import { takeSubmitted, type SentControls, type SentGroup } from './sent-controls.js';

function labelOf(control: Element): string {
  if (isField(control)) return control.fieldState.setup.setting.label;
  const { labels, type } = control as HTMLInputElement;
  const legend = type === 'radio' && control.closest('fieldset')?.querySelector('legend');
  const label = legend || labels?.[0];
  const text = label ? textIn(label, (tag) => tag === control) : control.ariaLabel;
  return withoutLabelMarks(collapse(text ?? ''));
}

/** Away from its control, “This field is required.” has to say which. */
function withLabel(control: Element, text: string): Message {
  const label = labelOf(control);
  return toMessage(!label || text.includes(label) ? text : `${label}: ${text}`);
}

/** Whether a group still shows what the server judged. */
function isAsSent({ controls, isEdited }: SentGroup): boolean {
  const control = controls[0]!;
  const isHidden = control.getAttribute('type') === 'hidden';
  return control.isConnected && isShown(control) && !isHidden && !isEdited();
}

/** A native control's messages stand among the form's, and go at its next edit as a field's do. */
function dropAtEdit(form: HTMLFormElement, controls: Element[], messages: Message[]): void {
  const texts = new Set(messages.map(({ summary }) => summary));
  const drop = () => dropMessages(form, ({ summary }) => texts.has(summary));
  for (const control of controls) control.addEventListener('input', drop, { once: true });
}

/** Gives a group its messages, and returns those that the form has to show for it. */
function answer(form: HTMLFormElement, group: SentGroup, texts: string[]): Message[] {
  const control = group.controls[0]!;
  if (isField(control) && isAsSent(group)) {
    const state = control.upToDate();
    const answers = texts.map((text) => ({ ...toMessage(text), urgent: true, advisory: true }));
    state.answers = [...(state.answers ?? []), ...answers];
    state.changed();
    return [];
  }
  const messages = texts.map((text) => withLabel(control, text));
  if (!isField(control)) dropAtEdit(form, group.controls, messages);
  return messages;
}

/** Whether the person is in the middle of an edit, whose next keys must not go elsewhere. */
const isTypingOn = (sent: SentControls) =>
  [...sent.values()].some(
    ({ controls, isEdited }) => controls.some((it) => it.matches(':focus-within')) && isEdited(),
  );

/** Leads the person to the errors: by the error summary, else the first control, else the list. */
export function pointAtErrors(form: HTMLFormElement, controls: Element[] = []): void {
  controls.forEach(openDetails);
  if (summarize(controls.find(isField) ?? form)) return;
  const first = controls.find((it) => canTakeFocus(it) && !it.matches(':disabled'));
  if (first) (first as HTMLElement).focus();
  else bringIntoView(form);
}

/** Shows the errors of a reply's body, which is parsed JSON or else its text. */
export function showErrorsOf(
  form: HTMLFormElement,
  sent: SentControls,
  body: unknown,
  status?: unknown,
): boolean {
  const matched = matchErrors(readErrors(body), sent.keys());
  const groups = [...matched.fields].map(([name, texts]) => [sent.get(name)!, texts] as const);
  const own = [
    ...matched.form.map((text) => toMessage(text)),
    ...groups.flatMap(([group, texts]) => answer(form, group, texts)),
  ];
  if (!own.length && !groups.length) {
    const hasStatus = typeof status === 'number' && status > 0;
    own.push(wordFor(form, hasStatus ? 'save.status' : 'save.failed', { status }));
  }
  const controls = groups.flatMap(([group]) => (isAsSent(group) ? group.controls[0]! : []));
  tellForm(form, [...messagesOf(form), ...own], controls.filter(isField));
  if (!isTypingOn(sent)) pointAtErrors(form, controls);
  return groups.length > 0;
}

/** By its members, so that another frame's or a polyfill's is one too. */
const isResponse = (reply: unknown): reply is Response =>
  isObject(reply) && typeof reply.clone === 'function' && 'headers' in reply;

/**
 * Shows a server's errors, from a `Response` or its parsed body, in the place of its earlier answers.
 * Each message goes to its field, or else to the form. They last until the next edit and never block.
 * Resolves to whether any was about a field.
 * @throws TypeError where `form` is no form.
 */
export async function showErrors(form: HTMLFormElement, reply: unknown): Promise<boolean> {
  if (!(form instanceof HTMLFormElement)) throw new TypeError('showErrors needs a form.');
  const sent = takeSubmitted(form);
  const body = isResponse(reply) ? await readResponse(reply) : reply;
  clearMessages(form);
  return showErrorsOf(form, sent, body, isObject(reply) ? reply.status : undefined);
}
