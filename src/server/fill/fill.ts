import type { Message } from '../../core/contracts.js';
import { publicMessage } from '../../core/messages/field-message.js';
import { addToList } from '../../core/values/lists.js';
import { FILLED_MESSAGES } from '../../markup/form/server-check.js';
import { checkDetailsOf, isResult, type Finding } from '../check/result.js';
import type { CheckMessage, FillOptions } from '../contracts.js';
import { isSecret } from '../controls/control.js';
import type { LocalizedForms } from '../form/localized-forms.js';
import type { Control } from '../form/layout.js';
import type { ParsedForm } from '../form/parsed-form.js';
import type { Row } from '../form/rows.js';
import type { Tag } from '../tree/tag.js';
import { contentOfModel, contentOfSubmission, type Content } from './content.js';
import { escapeHtml, Splices, type SplicesOf } from './splices.js';
import { writeRows } from './write-rows.js';

/** A field shows its own messages. The form shows all others, including native controls'. */
function fieldThatShows([, control]: Finding): Control | undefined {
  const isShown =
    control?.tag.facesRole === 'field' && control.tag.getAttribute('type') !== 'hidden';
  return isShown ? control : undefined;
}

/**
 * A field reads its rejected text again, and makes offers in its current language. The server's
 * offers would mean other values after a change of language. Chips do not get their text back.
 */
function messageToFill([message, control]: Finding): Message {
  const isReadAgain = message.flag === 'badInput' && !control?.definition.many;
  return publicMessage(isReadAgain ? { ...message, offers: undefined } : message);
}

const isListOf = (form: Tag, tag: Tag) =>
  tag.localName === 'f-messages' &&
  !tag.getAttribute('for') &&
  tag.origin === tag &&
  !!tag.closest((it) => it === form);

/** Without JavaScript, `<f-messages>` renders nothing, so the messages go in a `<noscript>`. */
function writeNoscriptMessages(findings: Finding[], list: Tag | undefined, splices: Splices): void {
  const { startTag, endTag } = list?.location ?? {};
  if (!startTag || !endTag || !findings.length) return;
  const lines = findings.map(([{ summary }]) => escapeHtml(summary));
  const html = `<noscript>${lines.join('<br>')}</noscript>`;
  splices.replace(endTag.startOffset, endTag.startOffset, html);
}

/** Text can mean something else in another language, so fields are given the caller's locale. */
function writeLang({ layout, locale }: Content, form: Tag, splicesOf: SplicesOf): void {
  for (const { tag, row, definition } of layout.controls) {
    const [lang, isOwn] = definition.lang;
    if (isOwn || lang === locale) continue;
    // A fragment has no `<form>`, and a field may be outside its form.
    const isInside = form.location?.startTag && tag.closest((it) => it === form);
    if (isInside) splicesOf().set(form, 'lang', locale);
    else if (tag.facesRole) splicesOf(row).set(tag, 'lang', locale);
  }
}

function write({ html, form, tags }: ParsedForm, content: Content, findings: Finding[]): string {
  const { layout, locale, stateOf } = content;
  const all = new Map<Row | undefined, Splices>();
  const splicesOf = (row?: Row) => all.get(row) ?? all.set(row, new Splices(html)).get(row)!;
  if (locale) writeLang(content, form, splicesOf);
  for (const control of layout.controls) {
    const { path, definition, row } = control;
    const [state, typedIn] = path && !definition.isRepeat ? stateOf(control) : [];
    if (state && !isSecret(definition, state))
      definition.kind.fill?.(definition, state, splicesOf(row), typedIn);
  }
  const messages = new Map<Control | undefined, Message[]>();
  for (const finding of findings)
    addToList(messages, fieldThatShows(finding), messageToFill(finding));
  for (const [control, list] of messages) {
    splicesOf(control?.row).set(control?.tag ?? form, FILLED_MESSAGES, JSON.stringify(list));
  }
  const formList = tags.find((tag) => isListOf(form, tag));
  writeNoscriptMessages(findings, formList, splicesOf());
  writeRows(layout.repeats, splicesOf);
  return splicesOf().render();
}

/** @throws Error if a model's rows are not an array of at most 10,000 items. */
export function fillForm(
  parsed: ParsedForm,
  forms: LocalizedForms,
  given: object,
  options: FillOptions,
): string {
  const ofModel = (model: object) => contentOfModel(parsed, forms.for(options), model);
  if (!isResult(given)) return write(parsed, ofModel(given), []);
  const details = checkDetailsOf(given, parsed);
  const content = details?.submitted
    ? contentOfSubmission(parsed, details.submitted)
    : ofModel(given.values ?? {});
  // The caller may have added messages, and changed or removed ours.
  const findingOf = (message: CheckMessage): Finding => {
    const [found, checked] = details?.findings.get(message) ?? [];
    const control = checked && content.counterpartOf ? content.counterpartOf(checked) : checked;
    const { name, severity = 'error', summary } = message;
    const whole = { ...(found?.summary === summary && found), severity, summary };
    return [whole, control ?? content.layout.byName.get(name)?.find(({ path }) => path)];
  };
  return write(parsed, content, given.messages.map(findingOf));
}
