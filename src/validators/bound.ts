import { createConverter } from '../core/bind-converter.js';
import type { BoundConverter, MaybePromise, ValidatorContext } from '../core/contracts.js';
import { compareDecimals, decimalText, parseDecimal, shift } from '../core/decimal.js';
import { isRefusal } from '../core/findings.js';
import { badParameter } from '../core/messages.js';
import { andThen, isEmpty, isObject, isPromise } from '../core/values.js';

export type BoundName = 'minimum' | 'maximum';

/** One end of a range. */
export interface Bound {
  name: BoundName;
  value: unknown;
  /** The converter that `value` is a value of. Absent where the bound stands as it was given. */
  converter?: BoundConverter;
  /** Whether it is `today` or `now`. */
  moving?: boolean;
}

/** The result of a call, or undefined where it throws or cannot answer at once. */
export function attempt<T>(call: () => MaybePromise<T>): T | undefined {
  try {
    const result = call();
    if (!isPromise(result)) return result;
    result.then(undefined, () => {});
  } catch {
    // The caller has another way.
  }
  return undefined;
}

/** The `dateTime` converter for a `Date`, ISO text or a Temporal object, going by its shape. */
function dateConverter(sample: unknown, { locale, params }: ValidatorContext) {
  const text = String(sample);
  const kind = text.includes('[')
    ? 'zoned'
    : /:.*[-+z]/i.test(text.slice(0, 40))
      ? 'offset'
      : 'local';
  const date = /^\d+-\d+$/.test(text) ? 'yearMonth' : 'localDate';
  const timed = kind + (/^\d\d:/.test(text) ? 'Time' : 'DateTime');
  // A `Date` at midnight UTC is what `dateTime` makes of a day.
  const instant = sample instanceof Date && (+sample % 864e5 ? 'both' : 'date');
  const type = instant || (text.includes(':') ? timed : date);
  return createConverter('dateTime', { type, locale, timeZone: params.timeZone });
}

/** Reads a bound as a value of `converter`. Throws what that throws. */
function convert({ name, value, moving }: Bound, converter: BoundConverter) {
  const read = () => {
    if (moving) {
      return converter.moment!(value as 'today' | 'now', name === 'minimum' ? 'first' : 'last');
    }
    if (!isObject(value)) return converter.deserialize(String(value));
    // A `Date` or a Temporal object may be of another type than the field's values.
    return converter.moment ? converter.deserialize(converter.serialize(value)) : value;
  };
  return andThen(read(), (found): Bound => ({ name, value: found, converter, moving }));
}

/**
 * Orders a value against a bound: NaN where they cannot be compared. Also gives the bound as it
 * was compared, since without a converter the value decides how a date is read.
 */
export function measure(item: unknown, bound: Bound, context: ValidatorContext): [number, Bound] {
  const { value, converter } = bound;
  const measured = attempt((): [number, Bound] => {
    if (converter?.compare) return [converter.compare(item, value), bound];
    if (parseDecimal(value)) return [compareDecimals(item, value), bound];
    const dates = dateConverter(item, context);
    const own = convert({ name: bound.name, value: item }, dates) as Bound;
    const other = convert(bound, dates) as Bound;
    return [dates.compare!(own.value, other.value), converter ? bound : other];
  });
  return (!isEmpty(item) && measured) || [NaN, bound];
}

/**
 * Reads a bound through the field's converter; `today` and `now` are worked out afresh.
 * @throws SetupError where nothing can read it.
 */
export function readBound(
  name: BoundName,
  context: ValidatorContext,
): MaybePromise<Bound | undefined> {
  const { converter, params } = context;
  const given = params[name];
  const word = String(given).trim().toLowerCase();
  if (isEmpty(given) || word === (name === 'minimum' ? '-infinity' : 'infinity')) return undefined;
  const moving = word === 'today' || word === 'now';
  const plain: Bound = { name, value: moving ? word : given, moving };
  const settle = (read?: Bound) => {
    // A number stands as it is where a numeric converter would refuse or round it: 0.5 for `integer`.
    const exact =
      parseDecimal(given) &&
      compareDecimals(read?.value, given) !== 0 &&
      compareDecimals(
        attempt(() => converter?.deserialize('1')),
        1,
      ) === 0;
    const many = Array.isArray(read?.value);
    const bound = exact || many || !read ? plain : read;
    const usable =
      (read || exact || !converter?.compare) &&
      (bound.moving || measure(bound.value, bound, context)[0] === 0);
    if (!usable) throw badParameter(context, name, given);
    return bound;
  };
  let read: MaybePromise<Bound> | undefined;
  attempt(() => (read = converter && convert(plain, converter)));
  if (!read || !isPromise(read)) return settle(read);
  return read.then(settle, (error) => (isRefusal(error) ? settle() : Promise.reject(error)));
}

/** A bound in its converter's format, unless that would round it: then with every digit. */
export function printBound({ value, converter, moving }: Bound, context: ValidatorContext): string {
  const own = converter ?? context.converter;
  const text = attempt(() => own?.getAsString(value));
  const back = attempt(() => own?.getAsObject(text!));
  const equal = back != null && !measure(back, { name: 'minimum', value, converter }, context)[0];
  if (text && converter && (moving || equal)) return text;
  const digits = parseDecimal(value);
  if (text && digits && compareDecimals(back, value) === 0) return text;
  if (!digits || !own?.compare) return attempt(() => converter?.serialize(value)) ?? String(value);
  // In a percent field, the person types hundredths.
  const percent = attempt(() => `${own.getAsObject('1')}`) === '0.01';
  const mark = (0.5).toLocaleString(context.locale)[1]!;
  return decimalText(shift(digits, percent ? 2 : 0)).replace('.', mark) + (percent ? '%' : '');
}
