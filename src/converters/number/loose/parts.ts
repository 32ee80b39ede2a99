import { escapeRegExp } from '../../../core/values/characters.js';
import { foldAndTrim, type Affixes, type NumberParts } from '../affixes.js';

/**
 * Text that may appear next to the digits, and its role: a sign, `p` for a word of positive numbers
 * only (CR), `n` for a word of negative numbers only (DR), or `u` for a unit.
 */
type Token = [text: string, role: string, side?: number];

const SIGNS: Token[] = [
  ['+', '+', 0],
  ['-', '-'],
  ['(', '(', 0],
  [')', ')', 1],
];

/** The letters of scripts that put spaces between words, so `kr` is not read as a thousand rand. */
const LETTER = '[a-zà-ӿ]';
const WORD_EDGE = `(?:(?<!${LETTER})|(?!${LETTER}))`;

/** The words in a pattern's affixes, without the units. */
function affixTokens(affixes: Affixes, units: string[]): Token[] {
  const own = affixes.map(foldAndTrim);
  const words = own.map((affix) =>
    units.reduce((rest, unit) => rest.replace(foldAndTrim(unit), ''), affix).trim(),
  );
  const signed = /[-(]/.test(own[2]! + own[3]);
  return words.flatMap((word, index): Token[] => {
    const common = words[index ^ 2]!.includes(word);
    if (!word || word === '+' || (index > 1 && (signed || common))) return [];
    // Digits and punctuation match only on their own side, or they could be part of the number.
    const side = /^[.,'()+-]|\d/.test(word) ? index % 2 : undefined;
    return [[word, index > 1 ? 'n' : common ? '' : 'p', side]];
  });
}

/** A unit ignores case and may end in a dot. A pattern's word must match exactly: mW is not MW. */
function tokenPattern([text, role, side]: Token): RegExp {
  const source = escapeRegExp(text).replaceAll(' ', ' ?') + (role === 'u' ? '(?:\\.(?!\\d))?' : '');
  // A scale letter may directly precede a currency code or `kr`: `kEUR`, `MSEK`, `tkr`.
  const scale = role === 'u' && /^([A-Z]{3}|kr)$/.test(text) ? '|(?<=[\\d ][kmt])' : '';
  const sides = [`^${source}${WORD_EDGE}`, `(?:${WORD_EDGE}${scale})${source}$`];
  return new RegExp(sides[side!] ?? sides.join('|'), role === 'u' ? 'i' : '');
}

/**
 * Creates a function that strips signs, units and affixes from folded text, in any order. The
 * function returns undefined if the signs contradict each other.
 * @param names Everything that may be typed for the format's `units`.
 * @param isScale Whether a name after the digits could be a scale word, and so must stay.
 */
export function partsFinder(
  { affixes, units }: { affixes: Affixes; units: string[] },
  names: string[],
  isScale: (name: string) => boolean,
): (text: string) => NumberParts | undefined {
  const distinct = new Map(
    names
      .map(foldAndTrim)
      .filter(Boolean)
      .map((name) => [name.toLowerCase(), name]),
  );
  const tokens = [
    ...[...distinct.values()].map((name): Token => [name, 'u', isScale(name) ? 0 : undefined]),
    ...affixTokens(affixes, units),
    ...SIGNS,
  ]
    .sort(([a], [b]) => b.length - a.length)
    .map((token) => ({ text: token[0], role: token[1], pattern: tokenPattern(token) }));

  return (rest) => {
    const unused = [...tokens];
    const roles = [];
    const units = [];
    for (let found; (found = unused.findIndex(({ pattern }) => pattern.test(rest))) >= 0;) {
      const { text, role, pattern } = unused.splice(found, 1)[0]!;
      rest = rest.replace(pattern, '').trim();
      if (role === 'u') units.push(text);
      else roles.push(role);
    }
    const sign = /^(?:\+?p*|((?:-|\(\))p*|n+))$/.exec(roles.sort().join(''));
    return sign ? { rest, negative: !!sign[1], units } : undefined;
  };
}
