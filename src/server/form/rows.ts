import { has } from '../../markup/attributes.js';
import { nameOfControl } from '../../markup/form/controls.js';
import { ROW, rowEdits, rowPrefix, templateOf } from '../../markup/form/row-markup.js';
import { tagsIn, type MarkupChild } from '../../markup/node.js';
import { isItemTag, Tag } from '../tree/tag.js';

/** One row of a repeat. Its tags know the page around them, but the page is never changed. */
export interface Row {
  repeat: Tag;
  prefix: string;
  /** The copy of the template's content. */
  content: Tag;
  /** The repeats in it. */
  repeats: Stamped[];
}

/** A repeat that has been given its rows. */
export interface Stamped {
  tag: Tag;
  template: Tag;
  rows: Row[];
}

/** Some tags of a page, and those of its rows where they would stand. */
export interface Expansion {
  tags: [tag: Tag, row?: Row][];
  /** The repeats that are in no row. */
  repeats: Stamped[];
}

export interface Stamping {
  /** How many rows a repeat has. Undefined leaves it as the HTML has it. */
  count(repeat: Tag, around?: Row): number | undefined;
  /** Which of a row's tags are wanted. */
  lists(tag: Tag): boolean;
  /** Whether text and items are copied. Only a form's first reading looks at them. */
  whole?: boolean;
}

const isNeeded = (child: MarkupChild) =>
  child instanceof Tag && (!isItemTag(child) || has(child, 'id'));

/** Puts rows before the templates among some tags, and so on in those rows. */
export function expand(outermost: Tag[], { count, lists, whole }: Stamping): Expansion {
  const expansion: Expansion = { tags: [], repeats: [] };
  let stamped = 0;

  function stamp({ tag, template }: Stamped, index: number): Row {
    const content = template.content!.copy(whole ? undefined : isNeeded);
    const prefix = rowPrefix(nameOfControl(tag), index);
    for (const [edited, name, value] of rowEdits<Tag>(content, prefix, `-row${++stamped}`)) {
      edited.setAttribute(name, value);
    }
    for (const top of content.children) {
      top.setAttribute(ROW, `${index + 1}`);
      top.parentElement = template.parentElement;
    }
    return { repeat: tag, prefix, content, repeats: [] };
  }

  function add(tags: Tag[], around?: Row): void {
    const repeats = new Map<Tag | undefined, Tag>();
    for (const tag of tags) {
      expansion.tags.push([tag, around]);
      if (tag.facesRole === 'repeat') repeats.set(templateOf(tag), tag);
      const repeat = repeats.get(tag);
      const length = repeat && count(repeat, around);
      if (length === undefined) continue;
      const made: Stamped = { tag: repeat!, template: tag, rows: [] };
      (around ?? expansion).repeats.push(made);
      for (let index = 0; index < length; index++) {
        const row = stamp(made, index);
        made.rows.push(row);
        add(tagsIn<Tag>(row.content).filter(lists), row);
      }
    }
  }

  add(outermost);
  return expansion;
}
