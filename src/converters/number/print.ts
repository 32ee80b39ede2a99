import { shift, trimZeros, type Decimal } from '../../core/values/decimal.js';
import type { NumberFormat } from './format.js';

const ASCII_ZERO = 48;

/** How many places the first significant digit stands before the point: 0 for 0.5, -1 for 0.05. */
const magnitude = ({ integer, fraction }: Decimal) =>
  integer.length || -Math.max(fraction.search(/[1-9]/), 0);

/** Rounds to at most `places` fraction digits. */
function round(number: Decimal, places: number, mode = 'halfeven'): Decimal {
  const { negative, integer, fraction } = number;
  if (fraction.length <= places) return number;
  const kept = BigInt(integer + fraction.slice(0, places));
  const dropped = trimZeros(fraction.slice(places));
  const away =
    mode.startsWith('half') && dropped !== '5'
      ? dropped > '5'
      : dropped &&
        (mode.endsWith('even')
          ? kept % 2n
          : mode.endsWith('expand') || mode.endsWith(negative ? 'floor' : 'ceil'));
  return shift({ negative, integer: String(away ? kept + 1n : kept), fraction: '' }, -places);
}

/** Rounds a number, already scaled, to the digits that the format shows. */
export function roundToFormat(number: Decimal, format: NumberFormat): Decimal {
  const { maxInteger, maxFraction, minExponent, rounding } = format;
  const places = minExponent ? magnitude(number) : 0;
  const kept = minExponent ? maxInteger + maxFraction : maxFraction;
  return shift(round(shift(number, -places), kept, rounding || undefined), places);
}

function groupDigits(digits: string, { groups, ungrouped = 0, group }: NumberFormat): string {
  let rest = '';
  let end = digits.length;
  for (let size = end > ungrouped && groups[0]; size && end > size; size = groups[1]) {
    rest = group + digits.slice(end - size, end) + rest;
    end -= size;
  }
  return digits.slice(0, end) + rest;
}

/** Prints a number. With `keepScale`, the fraction's trailing zeros are printed too. */
export function printNumber(value: Decimal, format: NumberFormat, keepScale?: boolean): string {
  const { affixes, minExponent, maxInteger, zero } = format;
  let { minInteger, minFraction } = format;
  let number = roundToFormat(shift(value, format.scale), format);
  let power = '';
  const localize = (digits: string) =>
    zero === ASCII_ZERO
      ? digits
      : digits.replace(/\d/g, (digit) => String.fromCodePoint(zero + +digit));

  if (minExponent) {
    // If `maxInteger` exceeds `minInteger`, the exponent is a multiple of `maxInteger`, as in Java.
    const engineering = maxInteger > Math.max(minInteger, 1);
    const places = magnitude(number);
    const step = engineering
      ? Math.floor((places - 1) / maxInteger) * maxInteger
      : places - minInteger;
    const exponent = /[1-9]/.test(number.integer + number.fraction) ? step : 0;
    number = shift(number, -exponent);
    if (engineering) {
      minFraction += minInteger - (number.integer.length || 1);
      minInteger = 1;
    }
    power =
      format.exponent +
      (exponent < 0 ? format.minus : '') +
      localize(String(Math.abs(exponent)).padStart(minExponent, '0'));
  }

  const fraction = keepScale
    ? number.fraction
    : trimZeros(number.fraction).padEnd(minFraction, '0');
  const kept = number.integer.slice(Math.max(number.integer.length - maxInteger, 0));
  const integer = kept.padStart(minInteger, '0') || (fraction ? '' : '0');
  const digits =
    (minExponent ? integer : groupDigits(integer, format)) +
    (fraction || format.barePoint ? format.decimal + fraction : '');
  const side = number.negative ? 2 : 0;
  return affixes[side]! + localize(digits) + power + affixes[side + 1]!;
}
