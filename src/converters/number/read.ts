import { escapeRegExp } from '../../core/values/characters.js';
import { MAX_EXPONENT, shift, type Decimal } from '../../core/values/decimal.js';
import { fold, affixStripper } from './affixes.js';
import type { NumberFormat } from './format.js';

/**
 * The upper limit of decimals, for a regular expression. Three decimals may really be a group of
 * thousands if the format prints fewer, or if the decimal separator is unknown.
 */
const mostDecimals = ({ decimals, unsure }: NumberFormat) => (decimals < 3 || unsure ? 2 : '');

/** The digits of a whole number, if it has one kind of separator and only at valid positions. */
export function ungroup(integer: string, format: NumberFormat): string | undefined {
  const separator = /\D/.exec(integer)?.[0];
  if (!separator) return integer;
  const { groups, localGroups, minInteger } = format;
  const [first = '', ...rest] = integer.split(separator);
  const digits = first + rest.join('');
  const padded = groups[0] && digits.length === minInteger;
  const fits = ([last, others]: number[]) =>
    first.length <= others! &&
    rest.every(({ length }, index) => length === (index < rest.length - 1 ? others : last));
  const grouped = first && (first[0] !== '0' || padded) && [[3, 3], localGroups, groups].some(fits);
  return grouped && /^\d+$/.test(digits) ? digits : undefined;
}

/**
 * Creates the strict reader, which accepts folded text as the format prints it, with or without the
 * affixes. The reader returns the number as written, or undefined for any other text.
 */
export function strictReader(format: NumberFormat): (text: string) => Decimal | undefined {
  const [decimal, group, exponent] = [format.decimal, format.group, format.exponent]
    .map(fold)
    .map(escapeRegExp);
  const shape = new RegExp(
    `^(?=${format.minInteger ? '' : '\\D?'}\\d)` +
      `([\\d${format.minExponent ? '' : group}]*)` +
      `(?:${decimal}(\\d{0,${mostDecimals(format)}}))?` +
      (format.minExponent ? `${exponent}(-?\\d+)$` : '$'),
  );
  const strip = affixStripper(format.affixes, shape);

  return (text) => {
    const { rest, negative } = strip(text) ?? { rest: text, negative: false };
    const [, grouped, fraction = '', power = 0] = shape.exec(rest) ?? [];
    const integer = grouped && ungroup(grouped, format);
    if (integer === undefined || Math.abs(+power) > MAX_EXPONENT) return undefined;
    return shift({ negative, integer, fraction }, +power);
  };
}

/**
 * Creates the fast path for the commonest text: ASCII digits with the format's own separators. It
 * returns undefined for anything else. Fifteen digits and a small power of ten are both exact as
 * JavaScript numbers, so their quotient is the number nearest to the text.
 */
export function quickReader(format: NumberFormat): (text: string) => number | undefined {
  const { decimal, group, scale, params } = format;
  const plain = new RegExp(
    `^-?(?:\\d+|[1-9]\\d{0,2}(?:${escapeRegExp(group)}\\d{3})+)(?:${escapeRegExp(decimal)}\\d{1,${mostDecimals(format)}})?$`,
  );
  const point = decimal.charCodeAt(0);
  const usable = !(params.pattern || params.integerOnly || format.rounding || format.unsure);
  return (text) => {
    if (!usable || text.length > 19 || !plain.test(text)) return undefined;
    let digits = 0;
    let divisor = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === point) divisor = 1;
      else if (code > 47 && code < 58) {
        digits = digits * 10 + (code - 48);
        divisor *= 10;
      }
    }
    if (digits >= 1e15) return undefined;
    return (text[0] === '-' ? 0 - digits : digits) / ((divisor || 1) * (scale ? 100 : 1));
  };
}
