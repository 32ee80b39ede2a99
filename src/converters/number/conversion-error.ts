import type { Bounds, Context } from '../../core/contracts.js';
import type { ConverterError } from '../../core/errors.js';
import { quote, conversionErrorWithOffers } from '../../core/messages/messages.js';
import { compareDecimals, decimalText, parseDecimal } from '../../core/values/decimal.js';
import type { Decimal } from '../../core/values/decimal.js';
import { exceeded, LONGEST_TEXT } from '../limits.js';
import type { CompiledNumber } from './compile.js';
import type { NumberParseError } from './loose/candidates.js';

/** A rejected text, and the cause. */
export interface RejectedNumber extends NumberParseError {
  text: string;
  /** The parsed number, if the text was readable but its value is invalid. */
  number?: Decimal;
  /** Whether the text is a serialized value. The message then shows serialized numbers too. */
  serialized?: boolean;
}

/** The digits of the value that a text is read as, or undefined if the text is rejected. */
function readBack(text: string, { read, errorOf }: CompiledNumber): string | undefined {
  const number = read(text);
  return 'cause' in number || errorOf(number) ? undefined : decimalText(number);
}

/** Text that reads back as exactly `number`, with more digits than the format prints if needed. */
function exactText(number: Decimal, compiled: CompiledNumber): string | undefined {
  const { minExponent, maxInteger, unsure } = compiled.format;
  const all = { maxFraction: LONGEST_TEXT, maxInteger: minExponent ? maxInteger : Infinity };
  // If the decimal separator is unknown, only a fourth decimal tells `1.234` from thousands.
  const limits = [{}, all, ...(unsure ? [{ ...all, minFraction: 4 }] : [])];
  const isExact = (text: string) =>
    text.length <= LONGEST_TEXT &&
    compareDecimals(readBack(text, compiled), decimalText(number)) === 0;
  return limits.map((it) => compiled.print(number, it)).find(isExact);
}

/** An example in the format that satisfies the field's range and step, if possible. */
function exampleFor(sample: number, bounds: Bounds, compiled: CompiledNumber): string {
  const { minimum, maximum } = bounds;
  const [least, most] = [Number(minimum), Number(maximum)];
  const step = Number(bounds.step) || +compiled.whole;
  const base = least || 0;
  // Rounding to fifteen digits removes floating-point error.
  const onStep = (number: number) =>
    (step ? base + Math.round((number - base) / step) * step : number).toPrecision(15);
  const gap = step || 1;
  const inner = [sample, Math.floor(sample) / 100, (least + most) / 2, least + gap, most - gap];
  const values = [...inner.map((it) => +onStep(it)), minimum, maximum];
  const numbers = values.flatMap((it) => parseDecimal(it) ?? []);
  const isAllowed = (text = '') => {
    const number = readBack(text, compiled);
    return number && !exceeded(number, bounds, compareDecimals);
  };
  const texts = numbers.map((number) => compiled.print(number));
  // A narrow range may lie between the numbers that the format prints.
  return (
    texts.find(isAllowed) ??
    numbers.map((number) => exactText(number, compiled)).find(isAllowed) ??
    texts[0]!
  );
}

/** The limits to show. For a number outside the field's range, the type's limits are no help. */
function limitsFor({ cause, number }: RejectedNumber, bounds: Bounds, { kind }: CompiledNumber) {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = bounds;
  const end =
    number &&
    /range|size|precision/.test(cause) &&
    exceeded(decimalText(number), bounds, compareDecimals);
  if (!end) return { minimum: minimum ?? kind.range?.[0], maximum: maximum ?? kind.range?.[1] };
  const isClosed = minimum != null && maximum != null && !exclusiveMinimum && !exclusiveMaximum;
  const open = end === 'minimum' ? exclusiveMinimum && 'above' : exclusiveMaximum && 'below';
  return { key: `range.${isClosed ? 'between' : open || end}`, minimum, maximum };
}

/** Creates the `ConverterError` for a rejected text, with an example and any offers. */
export function numberConversionError(
  rejected: RejectedNumber,
  compiled: CompiledNumber,
  context: Context,
): ConverterError {
  const { text, word, candidates = [], serialized } = rejected;
  const { kind, format, whole } = compiled;
  const { pattern, type, integerOnly } = format.params;
  const bounds = (!serialized && context.bounds?.()) || {};
  const sample = whole ? 123 : format.scale ? 0.25 : integerOnly ? 1234 : 1234.56;
  const example = serialized ? String(sample) : exampleFor(sample, bounds, compiled);

  const valid = candidates.filter((candidate) => !compiled.errorOf(candidate));
  const offers = valid.flatMap((candidate) => exactText(candidate, compiled) ?? []);
  // Text is not ambiguous if only one of its candidates is a valid value.
  const cause = rejected.cause === 'ambiguous' && valid.length === 1 ? 'separator' : rejected.cause;

  const { key = `number.${cause}`, ...limits } = limitsFor(rejected, bounds, compiled);
  const [minimum, maximum] = [limits.minimum, limits.maximum].map((limit) => {
    // The limits of `float` are shorter with their exponent.
    const number = !serialized && !/e\+/.test(String(limit)) && parseDecimal(limit);
    return number ? exactText(number, compiled) : limit;
  });
  const facesKey =
    kind.facesKey ?? `NumberConverter.${pattern ? 'PATTERN' : (type || 'number').toUpperCase()}`;
  return conversionErrorWithOffers(
    offers,
    context,
    key,
    { text: word ?? text, example, currency: format.currency, minimum, maximum },
    [`converter.${facesKey}`, quote(text, context), example],
  );
}
