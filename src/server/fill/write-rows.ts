import { has } from '../../markup/attributes.js';
import { ROW } from '../../markup/form/row-markup.js';
import { tagsIn } from '../../markup/node.js';
import type { Row, ExpandedRepeat } from '../form/rows.js';
import { Tag } from '../tree/tag.js';
import type { Splices, SplicesOf } from './splices.js';

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** The end tags that `</template>` implies, as in `<template><li>…</template>`. */
function impliedEndTags(parent: Tag): string {
  const last = parent.children.at(-1);
  if (!last?.location || last.location.endTag || VOID.test(last.localName)) return '';
  return `${impliedEndTags(last)}</${last.localName}>`;
}

/** Writes the row-specific names and ids of a row's tags, including those in nested templates. */
function writeEdits(content: Tag, splices: Splices): void {
  for (const tag of tagsIn<Tag>(content)) {
    for (const [name, value] of tag.edits ?? []) splices.set(tag, name, value);
    if (tag.content) writeEdits(tag.content, splices);
  }
}

function renderRow(row: Row, index: number, template: Tag, splicesOf: SplicesOf): string {
  const { startTag, endTag, endOffset } = template.location!;
  const [start, end] = [startTag!.endOffset, endTag?.startOffset ?? endOffset];
  const content = template.origin.content!;
  const splices = splicesOf(row);
  const [first] = content.childNodes;
  writeEdits(row.content, splices);
  writeRows(row.repeats, splicesOf, row);
  // Leading text is wrapped, since it could not be told from the end of the previous row.
  if (!(first instanceof Tag) && first?.nodeValue!.trim()) {
    const textEnd = content.firstElementChild?.location?.startOffset ?? end;
    splices.replace(start, start, `<span ${ROW}="${index + 1}">`);
    splices.replace(textEnd, textEnd, '</span>');
  }
  return splices.render(start, end) + impliedEndTags(content);
}

/** Writes each repeat's rows before its template, replacing any rows that are already there. */
export function writeRows(repeats: ExpandedRepeat[], splicesOf: SplicesOf, parent?: Row): void {
  for (const { template, rows } of repeats) {
    const end = template.location!.startOffset;
    const old = template.origin.parentElement?.children.find((it) => has(it, ROW));
    const html = rows.map((row, index) => renderRow(row, index, template, splicesOf)).join('');
    splicesOf(parent).replace(Math.min(old?.location?.startOffset ?? end, end), end, html);
  }
}
