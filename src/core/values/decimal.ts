/** A number as exact decimal digits. */
export interface Decimal {
  /** Never true for zero. */
  readonly negative: boolean;
  /** The digits before the point, without leading zeros: empty below one. */
  readonly integer: string;
  /** The digits after the point, with their trailing zeros. */
  readonly fraction: string;
}

/** The largest exponent that is read, either way. */
export const MOST_EXPONENT = 1000;

const [POINT, ZERO] = [46, 48];
const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i;

/** Multiplies by a power of ten, and brings the sign and leading zeros into their normal form. */
export function shift(number: Decimal, places: number): Decimal {
  const { negative, integer, fraction } = number;
  if (!places && integer >= '1') return number;
  const point = integer.length + places;
  const digits = '0'.repeat(Math.max(-point, 0)) + (integer + fraction).padEnd(point, '0');
  const split = Math.max(point, 0);
  return {
    negative: negative && /[1-9]/.test(digits),
    integer: digits.slice(0, split).replace(/^0+/, ''),
    fraction: digits.slice(split),
  };
}

/**
 * The digits of a finite number, a bigint or a decimal string such as `-1.50` or `1E3`; undefined
 * for anything else. A number has the digits that it prints with, so `0.1` is exactly a tenth.
 */
export function parseDecimal(value: unknown): Decimal | undefined {
  const type = typeof value;
  if (type !== 'string' && type !== 'number' && type !== 'bigint') return undefined;
  const text = `${value}`;
  return parsePlain(text) ?? parseAny(text.trim());
}

/** Most numbers have no sign, leading zero or exponent, and need no expression. */
function parsePlain(text: string): Decimal | undefined {
  let point = text.length;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === POINT && at && point > at) point = at;
    else if (code < (at ? ZERO : ZERO + 1) || code > ZERO + 9) return undefined;
  }
  if (!text) return undefined;
  return { negative: false, integer: text.slice(0, point), fraction: text.slice(point + 1) };
}

function parseAny(text: string): Decimal | undefined {
  const parts = DECIMAL.exec(text);
  if (!parts) return undefined;
  const exponent = +(parts[4] ?? 0);
  const number = { negative: parts[1] === '-', integer: parts[2]!, fraction: parts[3] ?? '' };
  return Math.abs(exponent) <= MOST_EXPONENT ? shift(number, exponent) : undefined;
}

/** Plain digits with a dot and no exponent. */
export const decimalText = ({ negative, integer, fraction }: Decimal): string =>
  (negative ? '-' : '') + (integer || '0') + (fraction && `.${fraction}`);

/** A fraction without its trailing zeros. The lookbehind keeps the time linear. */
export const trimZeros = (fraction: string): string =>
  fraction.endsWith('0') ? fraction.replace(/(?<!0)0+$/, '') : fraction;

/**
 * Orders numbers, bigints and decimal strings exactly, in any mix: -1, 0 or 1.
 * `10.0` equals `10.00`. The answer is NaN if either is not a number.
 */
export function compareDecimals(a: unknown, b: unknown): number {
  if (Number.isFinite(a) && Number.isFinite(b)) return a === b ? 0 : a! < b! ? -1 : 1;
  const [x, y] = [a, b].map(parseDecimal);
  if (!x || !y) return NaN;
  const width = Math.max(x.integer.length, y.integer.length);
  const [left, right] = [x, y].map(
    ({ integer, fraction }) => integer.padStart(width, '0') + trimZeros(fraction),
  );
  if (x.negative !== y.negative) return x.negative ? -1 : 1;
  return left === right ? 0 : left! < right! === x.negative ? 1 : -1;
}
