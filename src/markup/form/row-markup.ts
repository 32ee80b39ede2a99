/**
 * The markup of rows. Rows are siblings of their `<template>`, and precede it. Each top-level
 * element of a row has `data-f-row` with the row's number, counted from 1; text belongs to the row
 * of the element before it. Names and ids are as `rowEdits` sets them. A repeat adopts such rows.
 */
import { tagsIn, type MarkupNode, type MarkupParent } from '../node.js';
import { isControl, nameOfControl, isFieldTag } from './controls.js';

export const ROW = 'data-f-row';

/** The attributes that hold space-separated id references. */
export const REFERENCES =
  /^(for|list|form|headers|popovertarget|commandfor|fields|show-?message-?for|field|until|aria-(activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns))$/;

/** A tag that may be a `<template>`. */
type WithContent<Node> = Node & { readonly content?: MarkupParent<Node> };

export type Edit<Node> = [tag: Node, attribute: string, value: string];

/** Finds a repeat's own template, which need not be a child: a table has it in the `<tbody>`. */
export function templateOf<Node extends MarkupNode>(parent: Node): Node | undefined {
  for (let tag = parent.firstElementChild; tag; tag = tag.nextElementSibling) {
    if (tag.getAttribute(ROW) !== null || tag.localName === 'f-repeat') continue;
    const found = tag.localName === 'template' ? tag : templateOf(tag);
    if (found) return found as Node;
  }
  return undefined;
}

/** The prefix of the names in a row. `index` counts from 0. */
export const rowPrefix = (repeatName: string, index: number): string =>
  `${repeatName.replace(/\[]$/, '')}[${index}]`;

/** `qty` becomes `rows[0].qty`, `[qty]` becomes `rows[0][qty]`, and `[]` is the row itself. */
export function nameInRow(prefix: string, name: string): string {
  if (name === '[]') return prefix;
  return name.startsWith('[') ? prefix + name : `${prefix}.${name}`;
}

/** The prefixes of the rows that contain a tag, innermost first. */
export function enclosingRowPrefixes(tag: MarkupNode): string[] {
  const prefixes: string[] = [];
  let number: string | null = null;
  for (let at: MarkupNode | null = tag; at && at.localName !== 'form'; at = at.parentElement) {
    if (number && at.localName === 'f-repeat') {
      prefixes.push(rowPrefix(nameOfControl(at), +number - 1));
      number = null;
    }
    number ??= at.getAttribute(ROW);
  }
  return prefixes;
}

/** Whether a tag's `name` is a model path, unlike an icon's. Works before a field is defined. */
export const hasPath = (tag: MarkupNode): boolean =>
  !!nameOfControl(tag) &&
  (isControl(tag) ||
    isFieldTag(tag.localName) ||
    /^f-(?!attribute|convert|validat)/.test(tag.localName));

const idsOf = (tags: MarkupNode[]) => tags.flatMap((tag) => tag.getAttribute('id') || []);

/** Points id references at the row's own ids, also in nested templates that lack the same id. */
function referenceEdits<Node extends MarkupNode>(
  tags: WithContent<Node>[],
  ids: ReadonlySet<string>,
  suffix: string,
): Edit<Node>[] {
  const names = new Set(tags.filter(hasPath).map(nameOfControl));
  const withSuffix = (id: string) => (ids.has(id) ? id + suffix : id);
  return tags.flatMap((tag) => {
    const edits = tag.getAttributeNames().flatMap((attribute): Edit<Node>[] => {
      const value = tag.getAttribute(attribute)!;
      // Keep a name: a condition resolves it within its row, and it may cover several radios.
      if (attribute === 'field' && names.has(value)) return [];
      let next = value;
      if (REFERENCES.test(attribute)) next = value.replace(/[^\s,]+/g, withSuffix);
      else if (attribute === 'href' && value[0] === '#') next = `#${withSuffix(value.slice(1))}`;
      return next === value ? [] : [[tag, attribute, next]];
    });
    if (tag.localName !== 'template') return edits;
    const inner = tagsIn<Node>(tag.content!);
    const hidden = new Set(idsOf(inner));
    const outer = new Set([...ids].filter((id) => !hidden.has(id)));
    return edits.concat(referenceEdits(inner, outer, suffix));
  });
}

/** The edits that suffix the ids in a template that pass `filter`, and the references to them. */
export function idEdits<Node extends MarkupNode>(
  content: MarkupParent<Node>,
  suffix: string,
  filter: (id: string) => boolean = () => true,
): Edit<Node>[] {
  const tags = tagsIn<Node>(content);
  const ids = new Set(idsOf(tags).filter(filter));
  if (!ids.size) return [];
  const edits = referenceEdits<Node>(tags, ids, suffix);
  for (const tag of tags) {
    const id = tag.getAttribute('id')!;
    if (ids.has(id)) edits.push([tag, 'id', id + suffix]);
  }
  return edits;
}

/**
 * The attribute edits that turn a copy of a template's content into a row. Names get the prefix;
 * ids and references to them get the suffix, which must differ from every other row's.
 */
export function rowEdits<Node extends MarkupNode>(
  content: MarkupParent<Node>,
  prefix: string,
  suffix: string,
): Edit<Node>[] {
  const edits = idEdits(content, suffix);
  for (const tag of tagsIn<Node>(content)) {
    if (hasPath(tag)) edits.push([tag, 'name', nameInRow(prefix, nameOfControl(tag))]);
  }
  return edits;
}
