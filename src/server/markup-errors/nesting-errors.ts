/**
 * Finds controls that are written in a form, but that the parser puts outside it or drops. A
 * browser still submits some of them, so a check that missed them would accept any value.
 */
import { has } from '../../markup/attributes.js';
import { holdsValue, isControl, nameOfControl } from '../../markup/form/controls.js';
import { ROW, templateOf } from '../../markup/form/row-markup.js';
import { tagsIn } from '../../markup/node.js';
import { adopterOf, belongsTo, isInside } from '../form/page.js';
import type { ParsedForm } from '../form/parsed-form.js';
import { tagInfoOf } from '../tree/known-tags.js';
import type { StartTag } from '../tree/source.js';
import { isField, type Tag } from '../tree/tag.js';
import { lineAt, lineOf, type MarkupError } from './markup-error.js';

/** Whether a tag is a control that affects the check. A plain button does not. */
export const affectsCheck = (tag: Tag): boolean =>
  isControl(tag) &&
  (!!tag.facesRole ||
    has(tag, 'formnovalidate') ||
    (!!nameOfControl(tag) && !/^(fieldset|object|output)$/.test(tag.localName)));

const describe = ({ name, location }: StartTag) => `the <${name}> of line ${location.startLine}`;

/** In a select, browsers keep these tags or end the select at them, but parse5 ignores most. */
const isOutOfPlaceInSelect = (name: string) =>
  /^(input|textarea|select|fieldset|form|datalist|table)$/.test(name) || !!tagInfoOf(name);

/** Explains why a start tag does not end up in the form in which it is written. */
function findCause(start: StartTag, form: Tag): string | undefined {
  const { name, element, select, foreign } = start;
  const isWrittenInside = start.form?.element === form;
  const namesForm = start.formId === form.getAttribute('id');
  const isConcerned = (tag?: Tag) => isWrittenInside || namesForm || (!!tag && isWithin(tag, form));
  if (select && isOutOfPlaceInSelect(name) && isConcerned(select.element))
    return `is inside ${describe(select)}. Close the select first.`;
  if (!element) return undefined;
  if (foreign && (affectsCheck(element) || element === form) && isConcerned(element))
    return `is inside ${describe(foreign)}, where it is no HTML element.`;
  const list = affectsCheck(element) && element.closest((it) => it.localName === 'datalist');
  if (list && (element.facesRole || !list.location?.endTag) && isConcerned(element))
    return `is inside the <datalist> of line ${lineOf(list)}, where nothing is validated.`;
  if (!start.form || !affectsCheck(element) || has(element, 'form')) return undefined;
  if (isWrittenInside === isInside(element, form)) return undefined;
  return `is written in ${describe(start.form)}, but misnested tags end that form before it. Look for a stray end tag, a form in a form, or a form between a table and its cells.`;
}

/** Whether a tag belongs to a form, or is inside a control that does. */
const isWithin = (tag: Tag, form: Tag) =>
  isInside(tag, form) || !!tag.closest((it) => isControl(it) && belongsTo(it, form));

/** Explains why a control's `form` attribute does not have the intended effect. */
function findFormCause(tag: Tag, { form, byId }: ParsedForm): string | undefined {
  const id = tag.getAttribute('form');
  if (!id || !affectsCheck(tag) || !belongsTo(tag, form)) return undefined;
  const first = byId.get(id);
  if (first && first !== form)
    return `has form="${id}", but that is the id of the <${first.localName}> of line ${lineOf(first)} too.`;
  const host = adopterOf(tag);
  return host && !belongsTo(host, form)
    ? `has form="${id}", but its <${host.localName}> does not. Give both the attribute.`
    : undefined;
}

/** Explains why the controls in a row or in a repeat's template would be skipped. */
function findRowCause(tag: Tag, form: Tag): string | undefined {
  const joins = (it: Tag) => affectsCheck(it) && holdsValue(it);
  if (tag.facesRole === 'repeat' && !belongsTo(tag, form)) {
    const content = templateOf(tag)?.content;
    const inRows = content ? tagsIn<Tag>(content) : [];
    if (inRows.some((it) => joins(it) && belongsTo(it, form)))
      return 'has controls that name the form, but is not in the form. Give it the attribute too.';
  }
  const isLoose = has(tag, ROW) && !tag.parentElement?.closest((it) => it.facesRole === 'repeat');
  return isLoose && tagsIn<Tag>(tag, [tag]).some((it) => joins(it) && belongsTo(it, form))
    ? `has ${ROW}, but is not inside an <f-repeat>.`
    : undefined;
}

/** Explains why a converter or validator has no field: misnesting closed the preceding field. */
function findRuleCause(tag: Tag, field: StartTag | undefined, form: Tag): string | undefined {
  const isCutOff =
    /^(converter|validator)$/.test(tag.facesRole ?? '') &&
    !tag.parentElement?.closest((it) => it.facesRole && it.facesRole !== 'repeat');
  return isCutOff && field && !field.element!.location!.endTag && isInside(tag, form)
    ? `is in no field, because misnested tags end ${describe(field)} before it.`
    : undefined;
}

export function nestingErrors(parsed: ParsedForm): MarkupError[] {
  const { form, formSpan, html, page, tags } = parsed;
  // A template's tags are in the form only as the copies in its sample row.
  const copies = new Map(tags.map((tag) => [tag.origin, tag]));
  const placed = (start?: StartTag) =>
    start?.element && { ...start, element: copies.get(start.element) ?? start.element };
  let field: StartTag | undefined;
  const errors = page.startTags.flatMap((written): MarkupError[] => {
    const start = { ...(placed(written) ?? written), select: placed(written.select) };
    const { name, element, location } = start;
    if (element && isField(element)) field = start;
    const cause =
      findCause(start, form) ??
      (element &&
        (findFormCause(element, parsed) ??
          findRowCause(element, form) ??
          findRuleCause(element, field, form)));
    return cause ? [[lineAt(html, location.startOffset), `<${name}> ${cause}`]] : [];
  });
  const { unclosedAt = Infinity } = page;
  if (unclosedAt < formSpan.endOffset) {
    const [opening] = /^<(!--|[^\s/>]*)/.exec(html.slice(unclosedAt))!;
    const text = `“${opening}” is never closed, so it hides the rest of the form.`;
    errors.push([lineAt(html, unclosedAt), text]);
  }
  return errors;
}
