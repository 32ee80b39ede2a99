/** Recognizes the syntax of template languages in HTML that has not been rendered yet. */
import type { Span } from '../tree/source.js';

/** A template language, or a family of them with the same delimiters. */
interface Language {
  /** Matches each statement of the language. */
  statement: RegExp;
  /** These test whether a statement starts a block, ends one, or renders markup from elsewhere. */
  opens?: RegExp;
  closes?: RegExp;
  includes?: RegExp;
  /** Whether rendered text can never contain the syntax, because its `<` would be escaped. */
  isNeverText?: boolean;
}

const JINJA_BLOCKS =
  'if|ifchanged|ifequal|unless|case|for|tablerow|block|macro|call|capture|comment|embed';
const BLADE_BLOCKS =
  'if|unless|isset|empty|switch|for|foreach|forelse|while|auth|guest|can|cannot|canany|env|production|error|session|once';

/** Statement lengths are limited, so that ordinary text cannot make a search slow. */
const LANGUAGES: Language[] = [
  // Jinja, Django, Twig, Nunjucks and Liquid.
  {
    statement: /\{%(?:(?!\{%)[^]){1,2000}?%\}/g,
    opens: new RegExp(`^\\{%[-+~]?\\s*(${JINJA_BLOCKS})\\b`),
    closes: new RegExp(`^\\{%[-+~]?\\s*end(${JINJA_BLOCKS})\\b`),
    includes: /^\{%[-+~]?\s*(include|render|render_field|crispy|embed)\s/,
  },
  // Handlebars, Mustache and Go, and the expressions of Jinja's family.
  {
    statement: /\{\{(?:(?!\{\{)[^]){1,2000}?\}\}/g,
    opens: /^\{\{[-~]?\s*(#|\^\s*\w|(if|range|with|block|define)\s)/,
    closes: /^\{\{[-~]?\s*(\/\w|end\s*-?\})/,
    includes:
      /^\{\{[-~]?\s*(>|template\s+"|form(set)?(\.as_\w+)?\s*(\|.*)?\}|form_(row|widget|rest)\(|include\()/,
  },
  // ERB, EJS, JSP and EEx.
  {
    statement: /<%(?:(?!<%)[^])*?%>/g,
    opens:
      /^<%[-_=]?\s*(if|unless|case|for|while|until|begin)\b(?![^]*(\bend|[;}])\s*[-_]?%>)(?![^]*\{)|^<%(?![-_]?\s*\}|#|--)[^]*(\bdo|\{)\s*(\|[^|]*\|\s*)?[-_]?%>$/i,
    closes: /^<%[-_]?\s*(end\b|\}(?![^]*\{\s*[-_]?%>))/i,
    includes:
      /^<%[-=@]+\s*(render|include)\b|^<%=\s*[\w.]*(_field|_area|select|check_?box|radio_button)(_tag)?[\s(]+[:'"]/,
    isNeverText: true,
  },
  // PHP. A statement that continues with `else` neither opens nor closes a block.
  {
    statement: /<\?(?!xml)(?:(?!<\?)[^])*?\?>/g,
    opens: /^<\?(?!(php)?\s*(\}|else|case\b|default\b))[^]*[{:]\s*\?>$/,
    closes: /^<\?(php)?\s*(end(if|for|foreach|while|switch)\b|\}(?![^]*\{\s*\?>))/,
    includes: /\b(include|require)(_once)?[\s(]+['"$_]|<(input|select|textarea|f-)/,
    isNeverText: true,
  },
  // Blade.
  {
    statement: /(?<![\w@.])@[a-zA-Z]+(?:[ \t]*\()?/g,
    opens: new RegExp(`^@((?!empty$)(${BLADE_BLOCKS})[ \\t]*\\(|(auth|guest|production|once)$)`),
    closes: new RegExp(`^@end(${BLADE_BLOCKS})\\b`),
    includes: /^@(include(If|When|Unless|First)?|each|yield)[ \t]*\(/,
  },
  // Razor. Any brace starts or ends a block, but only counts inside a Razor block.
  {
    statement:
      /(?<![\w@.])@(?:(?:if|for|foreach|while|switch)\s*\([^{]{1,500}\)\s*\{|\{|(?:await\s+)?Html\.\w+)|\}\s*else\b[^{}<]{0,500}\{|[{}]/g,
    opens: /^(@[^]*)?\{$/,
    closes: /^\}$/,
    includes:
      /Html\.(Partial|RenderPartial|Editor|TextBox|TextArea|Password|CheckBox|RadioButton|DropDownList|ListBox)/,
  },
  // Smarty, Latte and Svelte.
  {
    statement: /(?<!\{)\{[#/]?(?:if|foreach|each|section|include)\b[^{}]{0,500}\}/g,
    opens: /^\{#?(if|foreach|each|section)\s/,
    closes: /^\{\//,
    includes: /^\{include\s/,
  },
  // FreeMarker.
  {
    statement: /[<[]\/?#(?:if|list|switch|macro|include)\b/g,
    opens: /^.#(?!include)/,
    closes: /^.\//,
    includes: /^.#include/,
  },
  // Velocity.
  {
    statement: /#(?:(?:if|foreach|parse)\s*\(|end\b)/g,
    opens: /^#(if|foreach)/,
    closes: /^#end/,
    includes: /^#parse/,
  },
  // A control whose tag is computed, which a parser takes for text.
  { statement: /<(?:\{\{|<[%?]|[$#]\{)[^<]{0,200}?\sname=/g, includes: /^/ },
  // The comments of Jinja, Blade, Handlebars and Razor, which may have tags inside.
  {
    statement:
      /\{#(?:(?!\{#)[^]){1,5000}?#\}|\{\{!?--(?:(?!\{\{!?--)[^]){1,5000}?--\}\}|@\*[^]{1,5000}?\*@/g,
  },
];

/** A span of the HTML whose tags a template may omit, repeat or add to. */
export interface Construct extends Span {
  /** The construct's first statement. */
  text: string;
  /** Whether the construct renders markup from elsewhere. */
  includes?: boolean;
}

function constructsOf(language: Language, html: string): Construct[] {
  const { statement, opens, closes, includes, isNeverText } = language;
  const found: Construct[] = [];
  const open: Construct[] = [];
  for (const { 0: text, index } of html.matchAll(statement)) {
    const endOffset = index + text.length;
    const construct = { text, startOffset: index, endOffset, includes: includes?.test(text) };
    const block = closes?.test(text) && open.pop();
    if (block) block.endOffset = endOffset;
    if (opens?.test(text)) open.push(construct);
    if (text.length > 1) found.push(construct);
  }
  // An unclosed block is ordinary text, unless the language's syntax can never be text.
  if (isNeverText) for (const block of open) block.endOffset = html.length;
  return found;
}

/** Finds the statements and blocks of every known template language. */
export const findConstructs = (html: string): Construct[] =>
  LANGUAGES.flatMap((language) => constructsOf(language, html));

/** An expression or statement with both delimiters, since a `pattern` may contain one alone. */
const EXPRESSION =
  /\{\{[^{}]*\w[^{}]*\}\}|\{%[^%]*\w.*%\}|\{!!.+!!\}|<%.*\w.*%>|<\?(php|=|\s)|<[a-z]+:[a-z]+\s|(?<!\\)[$#]\{\s*[a-z_][^{}]*\}|\{\$[a-z_][^{}]*\}|@(Model|ViewBag|ViewData|Html)\b/is;

/** Razor and JSX expressions have so little syntax that free text could be mistaken for one. */
const BARE_EXPRESSION = /^@[a-z(]|^\{[^"{}]+\}$|^\$[a-z_!]/i;

/** Whether a template computes an attribute's value. `isFreeText`: the value may be any text. */
export const isComputed = (value: string, isFreeText: boolean): boolean =>
  EXPRESSION.test(value) ||
  /\[@\(?\w+\)?\]\./.test(value) ||
  (!isFreeText && BARE_EXPRESSION.test(value));

const INCLUDING = /^(data-th-|th:)(insert|replace|include)$/;
const DIRECTING =
  /^(asp-(for|items)|(data-th-|th:)(if|unless|each|case|remove|field|attr|name|type|required|disabled|readonly|multiple|min|max|step|pattern|minlength|maxlength))$/;

/** Whether an attribute of Thymeleaf or of ASP.NET's tag helpers affects a form's controls. */
export const isDirective = (name: string, holdsControls: boolean): boolean =>
  INCLUDING.test(name) || (holdsControls && DIRECTING.test(name));

/** Whether a tag belongs to JSP, Faces, Spring or Web Forms, or is an ASP.NET partial view. */
export const isServerTag = (name: string): boolean =>
  /^((c|jsp|form|sec|h|ui|asp):(?!out$|url$|param$|set$|label$|errors$|csrf)|partial$)/.test(name);

/**
 * Whether what the parser has taken for an attribute is a piece of a template. Vue and Alpine write
 * `@click="…"` and `@submit.prevent`, where Blade and Razor write `@disabled(…)` and `@extra`.
 */
export function isTemplatePiece(name: string, hasValue: boolean): boolean {
  if (/[{}<]|^[%?]$|^[$#]\w*\(|^\[[#%]/.test(name)) return true;
  if (name.startsWith('$')) return !hasValue;
  if (!/(^|["')])@[\w(]/.test(name)) return false;
  return name.includes('(') || !(hasValue || /\.(prevent|stop)\b/.test(name));
}
