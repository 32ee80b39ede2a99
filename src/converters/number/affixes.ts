import { foldCharacters } from '../../core/characters.js';
import type { Affixes } from './pattern.js';

/** Folds equivalent characters, with the Arabic comma, group mark and percent sign. */
export const fold = (text: string): string =>
  foldCharacters(text).replaceAll('،', ',').replaceAll('٬', ' ').replaceAll('٪', '%');

/** Makes text stand for itself in a regular expression. */
export const literal = (text: string): string => text.replace(/[^\w\s]/g, '\\$&');

/** Takes signs and affixes off folded text. `negative` is undefined if they contradict each other. */
export type Stripper = (text: string) => [digits: string, negative: boolean | undefined];

/**
 * Something that may stand beside the digits, and what it says of the sign: `p` is a word of
 * positive numbers only (CR), `n` one of negative numbers only (DR).
 */
type Token = [source: RegExp, mark: '' | 'p' | 'n' | '+' | '-' | '(' | ')', length: number];

const SIGNS: Token[] = [
  [/^\+|\+$/, '+', 0],
  [/^-|(?<!\d[.,])-$/, '-', 0], // `5,-` is a round price, not minus five.
  [/^\(/, '(', 0],
  [/\)$/, ')', 0],
];

/**
 * Each affix is optional, and counts once.
 * @param units The names of the currency, or the percent sign. They match in any case, while a
 * pattern's words do not: mW is not MW.
 * @param bareFraction Whether the format prints `.5`. If not, the dot of `Rs.500` is no decimal mark.
 */
export function affixStripper(affixes: Affixes, units: string[], bareFraction: boolean): Stripper {
  const tidy = (texts: string[]) => texts.map((text) => fold(text).trim());
  const split = (text: string, at: string[]) =>
    tidy(text.split(new RegExp([...at.map(literal), '\n'].join('|')))).filter(Boolean);
  const token = (text: string, mark: Token[1], isSuffix?: number, flags?: string): Token => {
    const source = literal(text).replaceAll(' ', ' ?');
    const start = `^${source}${!bareFraction && /\p{L}$/u.test(text) ? '(?![.,])' : ''}`;
    // On the other side, digits and punctuation would pass for a part of the number.
    const sides = flags || /^[^\d.,'()+-]\D*$/.test(text) ? `${start}|${source}$` : undefined;
    return [new RegExp(sides ?? (isSuffix ? `${source}$` : start), flags), mark, text.length];
  };

  const [before, after, negativeBefore, negativeAfter] = tidy(affixes) as Affixes;
  const negative = `${negativeBefore}1${negativeAfter}`;
  const names = [...new Set(tidy(units))].filter(Boolean);
  const words = [before, after].map((affix) => split(affix, names).filter((it) => it !== '+'));
  const known = [...names, ...words.flat(), ...'+-()'].sort((a, b) => b.length - a.length);
  const tokens = [
    ...names.map((name) => token(name, '', 0, 'i')),
    ...words.flatMap((list, side) =>
      list.map((word) =>
        token(word, [negativeBefore, negativeAfter][side]!.includes(word) ? '' : 'p', side),
      ),
    ),
    ...[negativeBefore, negativeAfter].flatMap((affix, side) =>
      split(affix, known).map((word) => token(word, 'n', side)),
    ),
    ...SIGNS,
  ].sort((a, b) => b[2] - a[2]);

  const strip = (text: string): [string, string] => {
    const left = [...tokens];
    const marks = [];
    for (let found; (found = left.findIndex(([source]) => source.test(text))) >= 0;) {
      const [source, mark] = left.splice(found, 1)[0]!;
      text = text.replace(source, '').trim();
      marks.push(mark);
    }
    return [text, marks.sort().join('')];
  };
  const [, ownNegative] = strip(negative);
  return (text) => {
    const [digits, marks] = strip(text);
    const isNegative = marks === ownNegative || /^((-|\(\))p*|n+)$/.test(marks);
    return [digits, isNegative || (/^\+?p*$/.test(marks) ? false : undefined)];
  };
}
