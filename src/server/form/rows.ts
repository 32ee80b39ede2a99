import { has } from '../../markup/attributes.js';
import { nameOfControl } from '../../markup/form/controls.js';
import { ROW, rowEdits, rowPrefix, templateOf } from '../../markup/form/row-markup.js';
import { tagsIn, type MarkupChild } from '../../markup/node.js';
import { isItemTag, Tag } from '../tree/tag.js';

/** One row of a repeat. Its tags point to their parents in the page, which is never changed. */
export interface Row {
  repeat: Tag;
  prefix: string;
  /** The copy of the template's content. */
  content: Tag;
  /** The repeats nested in this row. */
  repeats: ExpandedRepeat[];
}

/** A repeat with its rows. */
export interface ExpandedRepeat {
  tag: Tag;
  template: Tag;
  rows: Row[];
}

/** Tags of a page in document order, with the tags of its rows inserted. */
export interface Expansion {
  tags: [tag: Tag, row?: Row][];
  /** The top-level repeats, which are not inside a row. */
  repeats: ExpandedRepeat[];
  /** The repeats at every depth, by their tags. */
  allRepeats: Map<Tag, ExpandedRepeat>;
}

/** Returns a repeat's row count, or undefined to leave the repeat as it is in the HTML. */
export type RowCounter = (repeat: Tag, parentRow?: Row) => number | undefined;

const isNeeded = (child: MarkupChild) =>
  child instanceof Tag && (!isItemTag(child) || has(child, 'id'));

/**
 * Creates the rows of each repeat among the tags, and recursively of the repeats in those rows.
 * With `only`, just those tags of a row are listed, and its text and items are not copied.
 */
export function expand(outermost: Tag[], count: RowCounter, only?: (tag: Tag) => boolean) {
  const expansion: Expansion = { tags: [], repeats: [], allRepeats: new Map() };
  let rowCount = 0;

  function createRow({ tag, template }: ExpandedRepeat, index: number): Row {
    const content = template.content!.copy(only && isNeeded);
    const prefix = rowPrefix(nameOfControl(tag), index);
    for (const [edited, name, value] of rowEdits<Tag>(content, prefix, `-row${++rowCount}`)) {
      edited.setAttribute(name, value);
    }
    for (const top of content.children) {
      top.setAttribute(ROW, `${index + 1}`);
      top.parentElement = template.parentElement;
    }
    return { repeat: tag, prefix, content, repeats: [] };
  }

  function add(tags: Tag[], parentRow?: Row): void {
    const repeats = new Map<Tag | undefined, Tag>();
    for (const tag of tags) {
      expansion.tags.push([tag, parentRow]);
      if (tag.facesRole === 'repeat') repeats.set(templateOf(tag), tag);
      const repeat = repeats.get(tag);
      const length = repeat && count(repeat, parentRow);
      if (length === undefined) continue;
      const made: ExpandedRepeat = { tag: repeat!, template: tag, rows: [] };
      (parentRow ?? expansion).repeats.push(made);
      expansion.allRepeats.set(made.tag, made);
      for (let index = 0; index < length; index++) {
        const row = createRow(made, index);
        made.rows.push(row);
        add(tagsIn<Tag>(row.content).filter(only ?? Boolean), row);
      }
    }
  }

  add(outermost);
  return expansion;
}
