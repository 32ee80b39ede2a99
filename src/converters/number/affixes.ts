import { foldCharacters } from '../../core/values/characters.js';

/** The prefix and suffix of a positive number, then those of a negative number. */
export type Affixes = [string, string, string, string];

/** Folds equivalent characters, including the Arabic comma, group separator and percent sign. */
export const fold = (text: string): string =>
  foldCharacters(text).replace(/[،٬٪]/g, (character) => ', %'['،٬٪'.indexOf(character)]!);

/** Normalizes a text, an affix or a separator for the readers. */
export const foldAndTrim = (text: string): string => fold(text).trim();

/** What remains of a text, and what was found, after stripping signs and units from its ends. */
export interface NumberParts {
  /** The digits, and anything else that is not a sign, a unit or an affix. */
  rest: string;
  negative: boolean;
  /** The names of the currency or the percent sign that were stripped. */
  units?: string[];
}

/**
 * Creates a function that strips the format's own affixes from folded text. The affixes decide the
 * sign, however odd the pattern. The function returns undefined unless the rest matches `shape`.
 */
export function affixStripper(affixes: Affixes, shape: RegExp) {
  const own = affixes.map(foldAndTrim);
  const pairs = [own.slice(0, 2), own.slice(2)].sort(
    (a, b) => b.join('').length - a.join('').length,
  ) as [string, string][];

  return (text: string): NumberParts | undefined => {
    for (const [before, after] of pairs) {
      const rest = text.slice(before.length, text.length - after.length).trim();
      if (text.startsWith(before) && text.endsWith(after) && shape.test(rest)) {
        return { rest, negative: before !== own[0] || after !== own[1] };
      }
    }
    return undefined;
  };
}
