import { defaultTreeAdapter, ErrorCodes, html as names, type ParserError } from 'parse5';
import { RecordingParser, type Node, type StartTag } from './source.js';
import { Tag } from './tag.js';

const TEXT = 3;

/** The elements whose content is text, whatever it looks like. */
export const RAW_TEXT =
  /^(textarea|script|style|title|iframe|noscript|no(embed|frames)|xmp|plaintext)$/;

/** A page's tree, and what the tree does not show of the HTML. */
export interface ParsedPage {
  root: Tag;
  startTags: StartTag[];
  /** The offset of an unclosed comment, tag or raw text element that hides the rest of the HTML. */
  unclosedAt?: number;
}

/** A fragment is rendered inside a page that has a doctype, so it is not parsed in quirks mode. */
const FOR_FRAGMENTS = {
  ...defaultTreeAdapter,
  getDocumentMode: () => names.DOCUMENT_MODE.NO_QUIRKS,
};

/** Parses a page or a fragment into the document that a browser would build. */
export function parseHtml(html: string): ParsedPage {
  let unclosedAt: number | undefined;
  const parser: RecordingParser = new RecordingParser({
    sourceCodeLocationInfo: true,
    treeAdapter: /<(!doctype|html)[\s>]/i.test(html) ? defaultTreeAdapter : FOR_FRAGMENTS,
    onParseError({ code }: ParserError) {
      if (code === ErrorCodes.eofInComment || code === ErrorCodes.eofInTag)
        unclosedAt = html.indexOf('<', parser.parsedTo);
    },
  });
  parser.tokenizer.write(html, true);

  function toTag(node: Node): Tag {
    const attrs = 'attrs' in node ? node.attrs : [];
    const tag = new Tag(node.nodeName, new Map(attrs.map(({ name, value }) => [name, value])));
    tag.location = node.sourceCodeLocation ?? undefined;
    const start = tag.location && parser.startTags.get(tag.location.startOffset);
    if (start) start.element ??= tag;
    if ('content' in node) tag.content = toTag(node.content);
    for (const child of node.childNodes) {
      if ('tagName' in child) tag.append(toTag(child));
      else if ('value' in child) tag.append({ nodeType: TEXT, nodeValue: child.value });
    }
    return tag;
  }

  const root = toTag(parser.document);
  const startTags = [...parser.startTags.values()];
  const last = startTags.at(-1);
  if (last?.element && RAW_TEXT.test(last.name) && !last.element.location!.endTag)
    unclosedAt = last.location.startOffset;
  return { root, startTags, unclosedAt };
}
