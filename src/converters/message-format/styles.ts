import type { Converter, Params } from '../../core/contracts.js';
import { ConverterError, SetupError } from '../../core/errors.js';
import { memoize } from '../../core/memoize.js';
import { idleContext } from '../../core/registry/params.js';
import { dateTimeConverter } from '../date-time/date-time.js';
import { numberConverter } from '../number/number.js';

const NUMBER_STYLES = new Map<string, Params>([
  ['', {}],
  ['integer', { maxFractionDigits: 0 }],
  ['currency', { type: 'currency' }],
  ['percent', { type: 'percent' }],
]);

const DATE_STYLE = /^(|short|medium|long|full)$/;

/** An ISO date, time or both, without a zone. */
const LOCAL_ISO = /^(\d{4}-\d\d-\d\d)?(?:(?:^|T)(\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?$/;

const reportOnce = memoize((message: string) => {
  console.error(`faces-elements: ${message}`);
  return true;
});

/** Returns undefined if the value or the style cannot be printed, since the message must show. */
function print(converter: Converter, value: unknown, params: Params, locale: string) {
  const context = idleContext({ params, locale, lang: 'en', label: 'MessageFormat' });
  try {
    return converter.getAsString(value, context);
  } catch (error) {
    if (error instanceof SetupError) reportOnce(error.message);
    else if (!(error instanceof ConverterError)) throw error;
    return undefined;
  }
}

/** Prints a number in one of Java's styles, or by a `DecimalFormat` pattern. */
export function printNumber(value: unknown, style: string, locale: string): string | undefined {
  if (typeof value === 'number' && !isFinite(value)) return value.toLocaleString(locale);
  const params = NUMBER_STYLES.get(style.trim().toLowerCase()) ?? { pattern: style };
  return print(numberConverter, value, params, locale);
}

/**
 * Prints a date or a time in one of Java's styles, or by a `SimpleDateFormat` pattern. An instant
 * is shown in the local zone, as in Java. ISO text without a zone is not shifted.
 */
export function printDate(
  value: unknown,
  type: 'date' | 'time' | 'both',
  style: string,
  locale: string,
): string | undefined {
  const name = style.trim().toLowerCase();
  const format = DATE_STYLE.test(name)
    ? { type, dateStyle: name || 'medium', timeStyle: name || 'medium' }
    : { type: 'both', pattern: style };
  if (typeof value === 'number' || value instanceof Date) {
    return print(dateTimeConverter, new Date(value), { ...format, timeZone: 'local' }, locale);
  }
  const [, day, time] = LOCAL_ISO.exec(String(value)) ?? [];
  if (!(type === 'time' ? time : day)) return undefined;
  const iso = `${day ?? '1970-01-01'}T${time ?? '00:00'}Z`;
  const date = new Date(iso);
  // `Date` rolls 30 February over into March.
  if (!date.toJSON()?.startsWith(iso.slice(0, 10))) return undefined;
  return print(dateTimeConverter, date, format, locale);
}
