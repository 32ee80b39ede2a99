import { transformSync } from 'esbuild';
import MagicString from 'magic-string';
import { nodesOf } from './nodes.js';

const LINE_BREAK = /[ \t]*\n[ \t\n]*/g;

/** A line break becomes a space rather than nothing, since it renders between inline elements. */
const minifyHtml = (text) => text.replace(LINE_BREAK, ' ').replace(/ (\/?>)/g, '$1');

/** The text around an expression is parsed by itself, so an expression must stand between rules. */
function minifyCss(text) {
  const { code, warnings } = transformSync(text, { loader: 'css', minify: true });
  if (warnings.length) throw new Error(`${warnings[0].text} in this CSS: ${text}`);
  // esbuild keeps the space after a comma in `var()`, and a word's quotes in `::slotted()`.
  return code.trim().replace(/(?<==)"([a-z]+)"(?=])|("[^"]*")|(?<=,) /g, '$1$2');
}

const MINIFIERS = new Map([
  ['html', minifyHtml],
  ['css', minifyCss],
]);

/** Terser leaves tagged templates as written, so they are made ASCII here. */
const asSource = (text) =>
  text
    .replace(/[\\`]|\$\{/g, '\\$&')
    .replace(/\P{ASCII}/gu, (character) => `\\u{${character.codePointAt(0).toString(16)}}`);

/**
 * Replaces the `css` tag with `unsafeCSS`, to keep its check of interpolated values out of bundles.
 * The browser tests still run that check on the project's templates.
 */
function replaceCssTag(node, result) {
  if (node.type === 'ImportSpecifier' && node.imported.name === 'css') {
    result.update(node.start, node.end, `unsafeCSS as ${node.local.name}`);
  } else if (node.tag?.name === 'css') {
    result.appendLeft(node.quasi.start, '(').appendLeft(node.end, ')');
  }
}

/** Minifies Lit's html`` and css`` templates in our own source. */
export const minifyTemplates = () => ({
  name: 'minify-templates',
  transform(code, id) {
    if (!id.endsWith('.ts') || !/\b(html|css)`/.test(code)) return null;
    const result = new MagicString(code);
    for (const node of nodesOf(this.parse(code))) {
      replaceCssTag(node, result);
      const { type, tag, quasi } = node;
      const minifier = type === 'TaggedTemplateExpression' && MINIFIERS.get(tag.name);
      if (!minifier) continue;
      for (const { start, end, value } of quasi.quasis) {
        if (start === end) continue;
        result.update(start, end, asSource(minifier(value.cooked)));
      }
    }
    return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
  },
});
