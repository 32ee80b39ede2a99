import { toCalendar } from '../calendars/arithmetic.js';
import { calendarsOf, likelierCalendars } from '../calendars/local-calendars.js';
import { lettersOf, YEAR, type Moment } from '../fields.js';
import type { Format } from '../format/format.js';
import { readIso } from '../iso.js';
import { asUnreadable, refuse, Unreadable } from '../unreadable.js';
import { suffices } from '../values.js';
import { read } from './read.js';

/** A `Date` holds milliseconds. Programs write finer times, which nobody could mend by hand. */
const cutSerialized = (moment: Moment, text: string, { isDate }: Format): Moment =>
  isDate && moment.nanos && readIso(text) ? { ...moment, nanos: 0 } : moment;

/** Reads ISO text that gives the parts `asked` for, and none that the value would lose. */
export function readSerialized(text: string, format: Format, asked = 0): Moment | undefined {
  const moment = readIso(text);
  const fits = moment && !(moment.parts & ~format.holds) && !(asked & ~moment.parts);
  return fits && suffices(moment, format) ? cutSerialized(moment, text, format) : undefined;
}

/** Whether text that a form of the format has refused may still be ISO text. */
function mayBeIso({ cause }: Unreadable, { calendar }: Format): boolean {
  // An Ethiopic 2018-01-31 is a slip, not a Gregorian day.
  return calendar.id === 'gregory' || cause === 'calendar';
}

/** Tries each form of the format, then ISO. The first form whose shape fits names the cause. */
export function readStrictly(text: string, format: Format): Moment {
  let failure: Unreadable | undefined;
  for (const reader of format.readers) {
    try {
      const moment = read(reader(), text);
      // Only a `Date` has a default year, Java's 1970.
      if (moment && (format.isDate || !(format.holds & ~moment.parts & YEAR))) {
        return cutSerialized(moment, text, format);
      }
    } catch (error) {
      const next = asUnreadable(error);
      // 06:30 is ISO text too, but its writer may have forgotten the PM.
      if (next.cause === 'dayPeriod') throw next;
      failure ??= next;
    }
  }
  const moment =
    (!failure || mayBeIso(failure, format)) && readSerialized(text, format, format.asks);
  if (!moment) throw failure ?? new Unreadable('format');
  const { id, locale } = format.calendar;
  const { year } = toCalendar('gregory', moment.wall);
  // Without its era, it would be printed as a year of ours.
  if (year < 1 && /^[^G]*y[^G]*$/.test(lettersOf(format.tokens ?? []))) refuse('noSuchDate');
  const isForeign = likelierCalendars(year, 'gregory', [id, ...calendarsOf(locale)]).length;
  if (!isForeign) return moment;
  // Thai programs write both counts of years in this form.
  return id === 'buddhist' ? refuse('ambiguous') : refuse('calendar', { found: `${year}` });
}
