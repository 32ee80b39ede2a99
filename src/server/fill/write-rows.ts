import { has } from '../../markup/attributes.js';
import { ROW } from '../../markup/form/row-markup.js';
import { tagsIn } from '../../markup/node.js';
import type { Row, Stamped } from '../form/rows.js';
import { Tag } from '../tree/tag.js';
import type { Splices } from './splices.js';

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** The end tags that a template's own end tag stands for, as with `<template><li>…</template>`. */
function openEnds(parent: Tag): string {
  const last = parent.children.at(-1);
  if (!last?.location || last.location.endTag || VOID.test(last.localName)) return '';
  return `${openEnds(last)}</${last.localName}>`;
}

/** Gives the tags of a row their names and ids, in the templates that it holds too. */
function writeEdits(content: Tag, splices: Splices): void {
  for (const tag of tagsIn<Tag>(content)) {
    for (const [name, value] of tag.edits ?? []) splices.set(tag, name, value);
    if (tag.content) writeEdits(tag.content, splices);
  }
}

function renderRow(
  row: Row,
  index: number,
  template: Tag,
  splicesOf: (row: Row) => Splices,
): string {
  const { startTag, endTag, endOffset } = template.location!;
  const [start, end] = [startTag!.endOffset, endTag?.startOffset ?? endOffset];
  const content = template.origin.content!;
  const splices = splicesOf(row);
  const [first] = content.childNodes;
  writeEdits(row.content, splices);
  writeRows(row.repeats, splices, splicesOf);
  // Text before the first element could not be told from the end of the row before.
  if (!(first instanceof Tag) && first?.nodeValue!.trim()) {
    const textEnd = content.firstElementChild?.location?.startOffset ?? end;
    splices.replace(start, start, `<span ${ROW}="${index + 1}">`);
    splices.replace(textEnd, textEnd, '</span>');
  }
  return splices.render(start, end) + openEnds(content);
}

/** Puts the rows of some repeats before their templates, in the place of any that stand there. */
export function writeRows(
  repeats: Stamped[],
  splices: Splices,
  splicesOf: (row: Row) => Splices,
): void {
  for (const { template, rows } of repeats) {
    const end = template.location!.startOffset;
    const old = template.origin.parentElement?.children.find((it) => has(it, ROW));
    const html = rows.map((row, index) => renderRow(row, index, template, splicesOf)).join('');
    splices.replace(Math.min(old?.location?.startOffset ?? end, end), end, html);
  }
}
