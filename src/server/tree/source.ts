/** Records what the HTML shows but its tree does not: parsers move or drop misnested tags. */
import { html as names, Parser, type DefaultTreeAdapterMap, type Token } from 'parse5';
import type { Tag } from './tag.js';

export type Span = Pick<Token.Location, 'startOffset' | 'endOffset'>;

/** A start tag as it is written. */
export interface StartTag {
  name: string;
  location: Token.LocationWithAttributes;
  /** Absent if the parser ignored the start tag. */
  element?: Tag;
  /** The `<form>` whose end tag has not come yet, even if something else has closed it. */
  form?: StartTag;
  /** The tag's `form` attribute. */
  formId?: string;
  /** The `<select>` that is still open. */
  select?: StartTag;
  /** The enclosing `<svg>` or `<math>`, if that keeps the tag from being an HTML element. */
  foreign?: StartTag;
  /** For a form, the offset of its own end tag. */
  closedAt?: number;
}

export type Node = DefaultTreeAdapterMap['parentNode'];

const isHtml = (node: Node) => 'namespaceURI' in node && node.namespaceURI === names.NS.HTML;

/** A parser that records each start tag, and what is open around it. */
export class RecordingParser extends Parser<DefaultTreeAdapterMap> {
  /** Keyed by offset, in source order. */
  readonly startTags = new Map<number, StartTag>();
  /** Where the last complete tag or comment ends. */
  parsedTo = 0;
  #form?: StartTag;
  /** The number of ignored `<form>` tags inside `#form` that are not closed yet. */
  #nested = 0;
  #select?: Node;

  override onStartTag(token: Token.TagToken): void {
    const { formElement, openElements } = this;
    const inTemplate = openElements.tmplCount > 0;
    const start: StartTag = {
      name: token.tagName,
      location: token.location!,
      form: inTemplate ? undefined : this.#form,
      formId: token.attrs.find(({ name }) => name === 'form')?.value,
      select: this.#startOf(this.#openSelect),
    };
    const around = this.currentNotInHTML ? this.#foreignRoot : undefined;
    this.startTags.set(start.location.startOffset, start);
    this.parsedTo = start.location.endOffset;
    super.onStartTag(token);
    if (this.#startOf(around) && this.#isForeign(token)) start.foreign = this.#startOf(around);
    else if (start.name === 'select') this.#select = openElements.current;
    else if (this.formElement !== formElement) [this.#form, this.#nested] = [start, 0];
    else if (start.name === 'form' && start.form) this.#nested++;
  }

  override onEndTag(token: Token.TagToken): void {
    if (token.tagName === 'form' && !this.openElements.tmplCount) {
      // Unlike parse5, browsers do not ignore this end tag in a select.
      if (this.#openSelect) this.formElement = null;
      if (this.#nested) this.#nested--;
      else if (this.#form) {
        this.#form.closedAt = token.location!.startOffset;
        this.#form = undefined;
      }
    }
    this.parsedTo = token.location!.endOffset;
    super.onEndTag(token);
  }

  override onComment(token: Token.CommentToken): void {
    this.parsedTo = token.location!.endOffset;
    super.onComment(token);
  }

  get #openSelect(): Node | undefined {
    const select = this.#select;
    if (select?.nodeName === 'select' && this.openElements.contains(select)) return select;
    return (this.#select = undefined);
  }

  get #foreignRoot(): Node | undefined {
    const { items, stackTop } = this.openElements;
    return items[items.slice(0, stackTop + 1).findLastIndex(isHtml) + 1];
  }

  /** Whether the start tag that was just parsed created an SVG or MathML element. */
  #isForeign({ location }: Token.TagToken): boolean {
    const current = this.openElements.current!;
    const made = [current, current.childNodes.at(-1)].find(
      (it) => it?.sourceCodeLocation?.startOffset === location!.startOffset,
    );
    return !!made && !isHtml(made as Node);
  }

  #startOf(node?: Node): StartTag | undefined {
    return this.startTags.get(node?.sourceCodeLocation?.startOffset ?? -1);
  }
}
