import { memoize } from '../../../core/memoize.js';
import { DAY_LENGTH } from '../../../core/values/wall-time.js';

/*
 * A day is given as its `wall` time: the timestamp of its midnight, or any later hour, in UTC.
 * So `Date.parse('2026-09-03')` leads from an ISO day, and `new Date(wall).toISOString()` back.
 * A day before a calendar's first year, or before Meiji, throws a `RangeError`.
 */

export const CALENDARS = [
  'gregory',
  'buddhist',
  'japanese',
  'roc',
  'persian',
  'islamic-umalqura',
  'islamic-civil',
  'hebrew',
  'indian',
  'ethiopic',
  'coptic',
];

/** The calendars that have the Gregorian months, and how far their years are ahead of Gregorian. */
export const YEAR_SHIFTS: Record<string, number | undefined> = {
  gregory: 0,
  buddhist: 543,
  japanese: 0,
  roc: -1911,
};

/** A day in a calendar. */
export interface CalendarDate {
  /** Counted continuously across eras: 1 BC is 0, and a Japanese year is the Gregorian one. */
  year: number;
  /** The month's position in the year, from 1. Tishri is first, and Elul is 12th or 13th. */
  month: number;
  day: number;
}

/** The wall time at which a Gregorian day starts. `Date.UTC` is slower, and takes 50 for 1950. */
export function startOfDay(year: number, month: number, day: number): number {
  // Counted from March, a year ends with its leap day, and every five months have 153 days.
  if (month < 3) year--;
  const leapDays = Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
  const daysBefore = Math.floor((153 * ((month + 9) % 12) + 2) / 5);
  return (year * 365 + leapDays + daysBefore + day - 719469) * DAY_LENGTH;
}

/** The inverse of `startOfDay`, with `shift` added to the year. `Date`'s getters are slower. */
function gregorianDate(wall: number, shift: number): CalendarDate {
  let year = Math.floor(wall / (365.2425 * DAY_LENGTH)) + 1970;
  if (wall < startOfDay(year, 3, 1)) year--;
  const daysAfter = Math.floor((wall - startOfDay(year, 3, 1)) / DAY_LENGTH);
  const monthsAfter = Math.floor((5 * daysAfter + 2) / 153);
  return {
    year: year + shift + (monthsAfter > 9 ? 1 : 0),
    month: ((monthsAfter + 2) % 12) + 1,
    day: daysAfter - Math.floor((153 * monthsAfter + 2) / 5) + 1,
  };
}

const formatters = memoize(
  (calendar: string) =>
    new Intl.DateTimeFormat('en', { calendar, timeZone: 'UTC', year: 'numeric', day: 'numeric' }),
);

/** Whether this engine supports a calendar. Intl would silently fall back to the Gregorian one. */
export const hasCalendar = (id: string): boolean =>
  id === 'gregory' || formatters(id).resolvedOptions().calendar === id;

function fieldFromIntl(id: string, type: 'year' | 'day', wall: number): number {
  const parts = formatters(id).formatToParts(wall);
  return Number(parts.find((part) => part.type === type)?.value);
}

function throwOutOfRange(): never {
  throw new RangeError('The day lies beyond the calendar.');
}

/** The mean length of a year: precise enough to find a year's middle, where Intl takes over. */
const meanYear = (id: string) => (id.startsWith('islamic') ? 354.367 : 365.245) * DAY_LENGTH;

/** The start of each month in the year that contains `wall`, then the start of the next year. */
function monthStartsAround(id: string, wall: number): number[] {
  const year = fieldFromIntl(id, 'year', wall);
  const startOfMonth = (day: number) => day - (fieldFromIntl(id, 'day', day) - 1) * DAY_LENGTH;
  const isInYear = (day: number) => fieldFromIntl(id, 'year', day) === year;
  const starts = [startOfMonth(wall)];
  while (isInYear(starts[0]! - DAY_LENGTH)) starts.unshift(startOfMonth(starts[0]! - DAY_LENGTH));
  while (isInYear(starts.at(-1)!)) {
    // No month is longer than 31 days, and no two months together are that short.
    starts.push(startOfMonth(starts.at(-1)! + 31 * DAY_LENGTH));
  }
  return starts;
}

/** The calendar's year that contains 1 January 1970, and the start of that year. */
const anchors = memoize((id: string) => ({
  year: fieldFromIntl(id, 'year', 0),
  start: monthStartsAround(id, 0)[0]!,
}));

const knownYears = memoize((_: string, id: string, year: number) => {
  const anchor = anchors(id);
  const days = (anchor.start + (year - anchor.year + 0.5) * meanYear(id)) / DAY_LENGTH;
  const middle = Math.floor(days) * DAY_LENGTH;
  const isKnown = year > 0 && year < 1e4 && fieldFromIntl(id, 'year', middle) === year;
  return isKnown ? monthStartsAround(id, middle) : throwOutOfRange();
});

const monthStarts = (id: string, year: number) => knownYears(id + year, id, year);

/** The date of a day in a calendar. */
export function toCalendar(id: string, wall: number): CalendarDate {
  const shift = YEAR_SHIFTS[id];
  if (shift !== undefined) return gregorianDate(wall, shift);
  const anchor = anchors(id);
  let year = anchor.year + Math.floor((wall - anchor.start) / meanYear(id));
  if (wall < monthStarts(id, year)[0]!) year--;
  else if (wall >= monthStarts(id, year).at(-1)!) year++;
  const starts = monthStarts(id, year);
  const month = starts.findIndex((start) => start > wall);
  return { year, month, day: Math.floor((wall - starts[month - 1]!) / DAY_LENGTH) + 1 };
}

/** The wall time at which a date starts. Extra days roll over, as does the month after the last. */
export function fromCalendar(id: string, year: number, month: number, day: number): number {
  const shift = YEAR_SHIFTS[id];
  if (shift !== undefined) return startOfDay(year - shift, month, day);
  return (monthStarts(id, year)[month - 1] ?? throwOutOfRange()) + (day - 1) * DAY_LENGTH;
}

export const monthsInYear = (id: string, year: number): number =>
  id in YEAR_SHIFTS ? 12 : monthStarts(id, year).length - 1;

export const daysInMonth = (id: string, year: number, month: number): number =>
  (fromCalendar(id, year, month + 1, 1) - fromCalendar(id, year, month, 1)) / DAY_LENGTH;

/** The first days of the eras, for the Japanese calendar. They start with Meiji, which is era 1. */
export const eraStarts = memoize((id: string) => {
  const firstYear = (wall: number) =>
    toCalendar('gregory', wall).year - fieldFromIntl(id, 'year', wall) + 1;
  const starts = [];
  for (let last = startOfDay(2200, 1, 1); last > startOfDay(1900, 1, 1);) {
    const year = firstYear(last);
    let start = startOfDay(year + 1, 1, 1);
    for (let step = 256 * DAY_LENGTH; step >= DAY_LENGTH; step /= 2) {
      if (firstYear(start - step) === year) start -= step;
    }
    starts.unshift(start);
    last = start - DAY_LENGTH;
  }
  return starts;
});

/** The era of a day. Outside Japan it is 1, or 0 for the years that are counted backwards. */
export function eraOf(id: string, wall: number): number {
  if (id !== 'japanese') return +(toCalendar(id, wall).year > 0);
  return eraStarts(id).findLastIndex((start) => start <= wall) + 1 || throwOutOfRange();
}

const yearsBefore = (id: string, era: number) =>
  id === 'japanese' ? toCalendar(id, eraStarts(id)[era - 1]!).year - 1 : 0;

/** The year of a day as it is written, counted in its era. */
export function yearOfEra(id: string, wall: number): number {
  const { year } = toCalendar(id, wall);
  if (id === 'japanese') return year - yearsBefore(id, eraOf(id, wall));
  return year > 0 ? year : 1 - year;
}

/** Converts an era and a year of that era to the `year` of a `CalendarDate`. */
export const yearFromEra = (id: string, era: number, written: number): number =>
  era ? written + yearsBefore(id, era) : 1 - written;
