/** Java's POSIX classes are ASCII only, while JavaScript reads some of these names as Unicode. */
const POSIX = new Map(
  Object.entries({
    Lower: 'a-z',
    Upper: 'A-Z',
    Alpha: 'a-zA-Z',
    Digit: '0-9',
    Alnum: 'a-zA-Z0-9',
    XDigit: 'a-fA-F0-9',
    Punct: '!-/:-@[-`{-~',
    Graph: '!-~',
    Print: ' -~',
    Blank: ' \t',
    Space: ' \t-\r',
  }),
);

const TOKEN = /\\p\{(\w+)\}|\\.|&&|./gisu;

/**
 * Compiles a JavaScript or Java regular expression, with Unicode support. What only Java has is
 * translated or refused, never given another meaning.
 * @throws SyntaxError
 */
export function compilePattern(pattern: string): RegExp {
  const [lead = '', flags = ''] = /^\(\?([imsu]+)\)/.exec(pattern) ?? [];
  let inClass = false;
  let previous = '';
  const translate = (token: string, name = '') => {
    const ranges = POSIX.get(name);
    const negated = token[1] === 'P';
    if (inClass && (token === '&&' || (ranges && negated))) throw new SyntaxError(token);
    // `\P{Any}` adds nothing, but keeps a hyphen before it from making a range.
    if (ranges) return inClass ? `\\P{Any}${ranges}` : `[${negated ? '^' : ''}${ranges}]`;
    if (token === '[' || token === ']') inClass = token === '[';
    // Java takes any escaped punctuation, and the hyphen of `[\w-.]`, as the character itself.
    const literal =
      /^\\[^a-zA-Z\d]/.test(token) || (inClass && token === '-' && /^\\[dpsw]/i.test(previous));
    return literal ? `\\u{${token.codePointAt(token[1] ? 1 : 0)!.toString(16)}}` : token;
  };
  const source = pattern.slice(lead.length).replace(TOKEN, (token, name?: string) => {
    const translated = translate(token, name);
    previous = token;
    return translated;
  });
  return new RegExp(source, `${flags.replace('u', '')}u`);
}
