import { configError, type MessageContext } from '../../core/messages/messages.js';
import { foldAndTrim, type Affixes } from './affixes.js';

/** Where a number's digits and affixes go, according to a pattern or to the locale. */
export interface Layout {
  affixes: Affixes;
  minInteger: number;
  maxInteger: number;
  minFraction: number;
  maxFraction: number;
  /** The size of the last group of digits (0 for no grouping), then that of the other groups. */
  groups: [number, number];
  /** The power of ten by which the text is larger than the value: 2 for a percentage. */
  scale: number;
  /** The most digits that are printed ungrouped, if that is more than one group. */
  ungrouped?: number;
  /** The minimum number of digits of the exponent, in scientific notation. */
  minExponent?: number;
  /** Whether the decimal separator is printed even without a fraction. */
  barePoint?: boolean;
}

const AFFIX = "((?:'[^']*'|[^'#0,.;])*)";
const PATTERN = new RegExp(
  `^${AFFIX}([#,]*[0,]*)(\\.0*#*)?(?:E(0+))?${AFFIX}(?:;${AFFIX}[#0,.]*(?:E0+)?${AFFIX})?`,
);

/**
 * Compiles a pattern of Java's `DecimalFormat`.
 * @param symbol Gives the locale's text for `-`, `%`, `¤` and `¤¤`.
 */
export function compilePattern(
  pattern: string,
  symbol: (special: string) => string | undefined,
  context: MessageContext,
): Layout {
  const misplaced = (character?: string) =>
    configError(context, 'setup.numberPattern', { text: pattern, character });
  const [matched, prefix, grouped = '', point = '', exponent, suffix, ...negative] =
    PATTERN.exec(pattern)!;
  let integer = grouped.replaceAll(',', '');
  let fraction = point.slice(1);
  if (!exponent && suffix![0] === 'E') throw misplaced('E');
  if (matched !== pattern) throw misplaced(pattern[matched.length]);
  if (grouped.endsWith(',')) throw misplaced(',');
  if (!integer && !fraction) throw configError(context, 'setup.numberDigits', { text: pattern });
  // Java gives `#.##` and `.##` one mandatory digit.
  if (point && !(integer + point).includes('0')) {
    if (integer) integer = integer.replace(/#$/, '0');
    else fraction = fraction.replace('#', '0');
  }

  const scales = [0, 0];
  const affixes = [prefix, suffix, ...negative].map((affix = '', index) => {
    let quoted = false;
    return affix.replace(/''?|¤¤?|[-%‰]/g, (special) => {
      if (special === "'") quoted = !quoted;
      if (special[0] === "'") return special.slice(1);
      if (quoted) return special;
      if ('%‰'.includes(special)) {
        if (scales[index >> 1]) throw misplaced(special);
        scales[index >> 1] = special === '%' ? 2 : 3;
      }
      return symbol(special) ?? special;
    });
  }) as Affixes;
  const [before, after, negativeBefore, negativeAfter] = affixes;
  // Affixes that differ only in what the readers ignore, such as padding, cannot show the sign.
  const repeated =
    foldAndTrim(before) === foldAndTrim(negativeBefore) &&
    foldAndTrim(after) === foldAndTrim(negativeAfter);
  if (repeated || !/;./s.test(pattern.replace(/'[^']*'/g, "'"))) {
    affixes.splice(2, 2, symbol('-') + before, after);
  }
  const size = /,([#0]+)$/.exec(grouped)?.[1]!.length ?? 0;
  const zeros = (digits: string) => digits.replaceAll('#', '').length;
  return {
    affixes,
    minInteger: zeros(integer),
    maxInteger: exponent ? integer.length : Infinity,
    minFraction: zeros(fraction),
    maxFraction: fraction.length,
    groups: [size, size],
    scale: scales[0]!,
    minExponent: exponent?.length,
    barePoint: !!point && !(integer && fraction),
  };
}
