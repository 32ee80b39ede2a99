import { toCalendar } from '../calendars/arithmetic.js';
import { calendarsOf, likelierCalendars } from '../calendars/local-calendars.js';
import { YEAR, type Moment } from '../fields.js';
import type { Format } from '../format/format.js';
import { readIso } from '../iso.js';
import { asParseError, rejectText, DateParseError } from '../parse-error.js';
import { hasNeededParts } from '../values.js';
import { read } from './read.js';

/** Cuts ISO text to a `Date`'s milliseconds. Programs write finer times, which users cannot fix. */
const cutToMilliseconds = (moment: Moment, text: string, { isDate }: Format): Moment =>
  isDate && moment.nanos && readIso(text) ? { ...moment, nanos: 0 } : moment;

/** Reads ISO text that has the `required` parts, and no part that the value would lose. */
export function readSerialized(text: string, format: Format, required = 0): Moment | undefined {
  const moment = readIso(text);
  if (!moment || moment.parts & ~format.holds || required & ~moment.parts) return undefined;
  return hasNeededParts(moment, format) ? cutToMilliseconds(moment, text, format) : undefined;
}

/** Tries each form of the format, then ISO. The error comes from the first form that matches. */
export function readStrictly(text: string, format: Format): Moment {
  let failure: DateParseError | undefined;
  for (const reader of format.readers) {
    try {
      const moment = read(reader(), text);
      // Only a `Date` has a default year, Java's 1970.
      if (moment && (format.isDate || !(format.holds & ~moment.parts & YEAR))) {
        return cutToMilliseconds(moment, text, format);
      }
    } catch (error) {
      const next = asParseError(error);
      // 06:30 is also ISO text, but the user may have forgotten the PM.
      if (next.cause === 'dayPeriod') throw next;
      failure ??= next;
    }
  }
  const { id, locale } = format.calendar;
  // In the Ethiopic calendar, 2018-01-31 is a typo, not a Gregorian date.
  const mayBeIso = !failure || id === 'gregory' || failure.cause === 'calendar';
  const moment = mayBeIso && readSerialized(text, format, format.asks);
  if (!moment) throw failure ?? new DateParseError('format');
  const { year } = toCalendar('gregory', moment.wall);
  // Without an era in the format, a year BC would be printed as a year AD.
  if (year < 1 && /^[^G]*y[^G]*$/.test(format.letters)) rejectText('noSuchDate');
  const isForeign = likelierCalendars(year, 'gregory', [id, ...calendarsOf(locale)]).length;
  if (!isForeign) return moment;
  // Thai programs write both Buddhist and Gregorian years in ISO form.
  return id === 'buddhist' ? rejectText('ambiguous') : rejectText('calendar', { found: `${year}` });
}
