import type { BoundConverter, MaybePromise, ValidatorContext } from '../../core/contracts.js';
import { isInputError } from '../../core/messages/field-message.js';
import { badParameter } from '../../core/messages/messages.js';
import { compareDecimals, decimalText, parseDecimal, shift } from '../../core/values/decimal.js';
import { andThen, isEmpty, isObject, isPromise } from '../../core/values/values.js';
import { attempt } from './attempt.js';
import { parseRelative, resolveRelative, type Relative } from './relative.js';
import { fallbackConverterFor } from './fallback-converter.js';

export type BoundName = 'minimum' | 'maximum';

/** One end of a range. */
export interface Bound {
  name: BoundName;
  value: unknown;
  /** Whether the bound's own value is outside the range. */
  exclusive?: boolean;
  /** The converter that produced `value`. Absent if the bound is used as it was given. */
  converter?: BoundConverter;
  /** Present if the bound is relative to `today` or `now`. */
  relative?: Relative;
  /** Whether an async converter parsed the bound. */
  isAsync?: boolean;
}

export const exclusiveParam = (name: BoundName) =>
  name === 'minimum' ? 'exclusiveMinimum' : 'exclusiveMaximum';

/** Reads a serialized value, a `Date` or a Temporal object as a value of `converter`. */
export function toConverterValue(value: unknown, converter: BoundConverter): MaybePromise<unknown> {
  if (!isObject(value)) return converter.deserialize(String(value));
  // A `Date` or a Temporal object may be of another type than the field's values.
  return converter.moment ? converter.deserialize(converter.serialize(value)) : value;
}

/** Converts a bound to a value of `converter`. The converter's errors are not caught. */
function convert(bound: Bound, converter: BoundConverter) {
  const { name, value, exclusive, relative } = bound;
  // `today` is a span, which lies wholly inside the range, or wholly outside.
  const edge = (name === 'minimum') === !exclusive ? 'first' : 'last';
  const read = relative
    ? resolveRelative(relative, edge, converter)
    : toConverterValue(value, converter);
  return andThen(read, (found): Bound => ({ ...bound, value: found, converter }));
}

/**
 * A value's order relative to a bound, NaN if they are not comparable. Then the bound as it was
 * compared, since without a converter the value decides how a date is parsed.
 */
export type Comparison = [order: number, bound: Bound];

export function compareToBound(item: unknown, bound: Bound, context: ValidatorContext): Comparison {
  const { value, converter } = bound;
  const compared = attempt((): Comparison => {
    if (converter?.compare) return [converter.compare(item, value), bound];
    if (parseDecimal(value)) return [compareDecimals(item, value), bound];
    const dates = fallbackConverterFor(item, context, !!bound.relative);
    const other = convert(bound, dates) as Bound;
    return [dates.compare!(toConverterValue(item, dates), other.value), converter ? bound : other];
  });
  return (!isEmpty(item) && compared) || [NaN, bound];
}

/**
 * Parses a bound with the field's converter. A relative bound is recomputed on each call.
 * @throws SetupError if the bound cannot be parsed.
 */
export function readBound(
  name: BoundName,
  context: ValidatorContext,
): MaybePromise<Bound | undefined> {
  const { converter, params } = context;
  const given = params[name];
  const word = String(given).trim().toLowerCase();
  if (isEmpty(given) || word === (name === 'minimum' ? '-infinity' : 'infinity')) return undefined;
  const relative = parseRelative(word);
  const exclusive = !!params[exclusiveParam(name)];
  const plain: Bound = { name, value: relative ? word : given, exclusive, relative };
  const settle = (read?: Bound) => {
    // A numeric converter may reject a valid bound, as `integer` does 0.5. Keep it as given.
    const exact =
      !read && parseDecimal(given) && `${attempt(() => converter?.deserialize('1'))}` === '1';
    // A bound is for one item, never for a list's whole array.
    const bound = !read || Array.isArray(read.value) ? plain : read;
    const usable =
      (read || exact || !converter?.compare) &&
      ((relative && !read) || compareToBound(bound.value, bound, context)[0] === 0);
    if (!usable) throw badParameter(context, name, given);
    return bound;
  };
  let read: MaybePromise<Bound> | undefined;
  attempt(() => (read = converter && convert(plain, converter)));
  if (!read || !isPromise(read)) return settle(read);
  return read.then(
    (found) => settle({ ...found, isAsync: true }),
    (error) => (isInputError(error) ? settle() : Promise.reject(error)),
  );
}

export const serializeBound = ({ value, converter }: Bound): string =>
  attempt(() => converter?.serialize(value)) ?? String(value);

/** Formats a bound with its converter, or with every digit if the converter would round it. */
export function printBound(bound: Bound, context: ValidatorContext): string {
  const { value, converter = context.converter } = bound;
  const read = (text: string) => [attempt(() => converter?.getAsObject(text))].flat()[0];
  const text = attempt(() => converter?.getAsString(value));
  const skipsCheck = bound.relative || bound.isAsync;
  if (text && (skipsCheck || compareToBound(read(text), bound, context)[0] === 0)) return text;
  const serialized = serializeBound(bound);
  const digits = converter?.compare && parseDecimal(serialized);
  if (!digits) return serialized;
  // In a percent field, the user types hundredths.
  const percent = `${read('1')}` === '0.01';
  const separator = (0.5).toLocaleString(context.locale)[1]!;
  return decimalText(shift(digits, percent ? 2 : 0)).replace('.', separator) + (percent ? '%' : '');
}
