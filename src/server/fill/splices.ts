import type { Row } from '../form/rows.js';
import type { Tag } from '../tree/tag.js';

type Splice = [start: number, end: number, html: string];

/** Returns the edits to a row's copy of its template, or without a row the edits to the page. */
export type SplicesOf = (row?: Row) => Splices;

/** Escapes text for use in an element or in a double-quoted attribute. */
export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"'\r]/g, (it) => ESCAPES[it]!);

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '\r': '&#13;',
};

/** Collects edits to a range of the HTML. Everything else is preserved byte for byte. */
export class Splices {
  readonly #html: string;
  readonly #splices: Splice[] = [];
  /** Keyed by the tag in the HTML. `true` sets an attribute without a value; `false` removes it. */
  readonly #attributes = new Map<Tag, Map<string, string | boolean>>();

  constructor(html: string) {
    this.#html = html;
  }

  replace(start: number, end: number, html: string): void {
    this.#splices.push([start, end, html]);
  }

  set({ origin }: Tag, name: string, value: string | boolean): void {
    if (!this.#attributes.get(origin)?.set(name, value))
      this.#attributes.set(origin, new Map([[name, value]]));
  }

  /** Replaces the text of a `<textarea>`, whose first line break the parser drops. */
  setText({ location }: Tag, text: string): void {
    const { startTag, endTag, endOffset } = location!;
    const html = escapeHtml(text).replace(/^\n/, '\n\n');
    this.replace(startTag!.endOffset, endTag?.startOffset ?? endOffset, html);
  }

  /** Returns the HTML between two offsets, with the edits applied. */
  render(start = 0, end = this.#html.length): string {
    const all = [...this.#attributes].flatMap(([tag, edits]) => this.#edit(tag, edits));
    const sorted = all.concat(this.#splices).sort(([a, b], [c, d]) => a - c || b - d);
    let html = '';
    let copied = start;
    for (const [from, to, text] of sorted) {
      if (from < copied) continue;
      html += this.#html.slice(copied, from) + text;
      copied = to;
    }
    return html + this.#html.slice(copied, end);
  }

  #edit(tag: Tag, edits: Map<string, string | boolean>): Splice[] {
    const { startTag, attrs = {} } = tag.location ?? {};
    if (!startTag) return [];
    const afterName = startTag.startOffset + 1 + tag.localName.length;
    const last = Math.max(afterName, ...Object.values(attrs).map(({ endOffset }) => endOffset));
    // An attribute added after a bare `value=` would be parsed as its value.
    const end = /^\s*=|=\s*$/.test(this.#html[last - 1]! + this.#html[last]!) ? afterName : last;
    return [...edits].flatMap(([name, value]): Splice[] => {
      const old = Object.hasOwn(attrs, name) ? attrs[name] : undefined;
      const html = value === true ? name : `${name}="${escapeHtml(value || '')}"`;
      if (!old) return value === false ? [] : [[end, end, ` ${html}`]];
      const before = tag.getAttribute(name);
      if (value === true ? before !== 'false' : value === before && !tag.edits?.has(name))
        return [];
      const start = old.startOffset - +(value === false && this.#html[old.startOffset - 1] === ' ');
      return [[start, old.endOffset, value === false ? '' : html]];
    });
  }
}
