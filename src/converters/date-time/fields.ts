import { DAY_LENGTH } from '../../core/values/wall-time.js';
import { eraOf, fromCalendar, toCalendar, yearOfEra } from './calendars/arithmetic.js';

/** Bit flags for the parts that a type holds, a format shows or a text contains. */
export const YEAR = 1;
export const MONTH = 2;
export const DAY = 4;
export const DATE = 7;
export const TIME = 8;
export const ZONE = 16;

/** A wall-clock date and time. Every value is parsed into this form, and printed from it. */
export interface Moment {
  /** The local date and time, in milliseconds since the epoch as if it were UTC. */
  wall: number;
  /** The nanoseconds beyond `wall`. */
  nanos: number;
  parts: number;
  /** How many milliseconds the local time is ahead of UTC. */
  offset?: number;
  zone?: string;
  /** A zone name such as `edt` that has not yet been checked against a zone. */
  zoneName?: string;
}

/** A pattern letter, a section's bracket or the end (`$`), with the literal text before it. */
export interface Token {
  text: string;
  letter: string;
  count: number;
  part: number;
  /** The name printed for each value. Absent if the token prints digits. */
  names?: string[];
  /** The width to which the field is padded with spaces. */
  padding?: number;
}

/** The settings that the value of a date field depends on, apart from the date itself. */
export interface Calendar {
  locale: string;
  /** One of `CALENDARS`. */
  id: string;
  /** The day that starts a week (Monday is 1), and how many days a year's first week must have. */
  week: [firstDay: number, minimalDays: number];
  twoDigitYearStart?: number;
  /** Any day of the year that is assumed for text without a year. Default: 1970, as in Java. */
  yearless?: number;
}

export const ISO_CALENDAR: Calendar = { locale: 'en', id: 'gregory', week: [1, 4] };

/** Whether a calendar's years are so small that they are never abbreviated to two digits. */
export const hasShortYears = (id: string): boolean => id === 'japanese' || id === 'roc';

const PART_LETTERS: [string, number][] = [
  ['GyuY', YEAR],
  ['QM', MONTH],
  ['wWDdFEe', DAY],
  ['g', DATE],
  ['aHkKhmsSAN', TIME],
  ['VvzOXx', ZONE],
];

export const createToken = (letter: string, count = 2, text = '', names?: string[]): Token => ({
  text,
  letter,
  count,
  part: PART_LETTERS.find(([letters]) => letters.includes(letter))?.[1] ?? 0,
  names,
});

export const partsOf = (tokens: Token[]): number =>
  tokens.reduce((parts, { part }) => parts | part, 0);

export const lettersOf = (tokens: Token[]): string =>
  tokens.map(({ letter, part }) => (part ? letter : '')).join('');

export const modulo = (value: number, by: number): number => ((value % by) + by) % by;

export function pad(value: number, length = 2): string {
  let digits = `${Math.abs(value)}`;
  while (digits.length < length) digits = `0${digits}`;
  return value < 0 ? `-${digits}` : digits;
}

/** The nine digits of a moment's fraction of a second. */
export const fractionOf = ({ wall, nanos }: Moment): string =>
  pad(modulo(wall, 1000) * 1e6 + nanos, 9);

type Field = (date: Date, calendar: Calendar, nanos?: number) => number;

const year: Field = (date, { id }) => toCalendar(id, date.getTime()).year;
const month: Field = (date, { id }) => toCalendar(id, date.getTime()).month;
const day: Field = (date, { id }) => toCalendar(id, date.getTime()).day;
const hour = (date: Date) => date.getUTCHours();
const timeOfDay = (date: Date) => modulo(date.getTime(), DAY_LENGTH);
const dayOfYear: Field = (date, calendar) =>
  Math.floor((date.getTime() - fromCalendar(calendar.id, year(date, calendar), 1, 0)) / DAY_LENGTH);
const dayOfWeek: Field = (date, { week }) => modulo(date.getUTCDay() - week[0], 7) + 1;

/** A week belongs to the year and month of one deciding day: Thursday, by ISO's rules. */
const toDecidingDay: Field = (date, calendar) => 8 - calendar.week[1] - dayOfWeek(date, calendar);
const decidingDay = (date: Date, calendar: Calendar) =>
  new Date(date.getTime() + toDecidingDay(date, calendar) * DAY_LENGTH);

/** Computes each pattern letter's number. Printing shows it, and parsing checks text against it. */
export const FIELDS: Record<string, Field> = {
  G: (date, { id }) => eraOf(id, date.getTime()),
  y: (date, { id }) => yearOfEra(id, date.getTime()),
  u: year,
  Y: (date, calendar) => year(decidingDay(date, calendar), calendar),
  Q: (date, calendar) => Math.min(Math.ceil(month(date, calendar) / 3), 4),
  M: month,
  w: (date, calendar) => Math.ceil(dayOfYear(decidingDay(date, calendar), calendar) / 7),
  W: (date, calendar) => Math.ceil((day(date, calendar) + toDecidingDay(date, calendar)) / 7),
  D: dayOfYear,
  d: day,
  F: (date, calendar) => Math.ceil(day(date, calendar) / 7),
  g: (date) => Math.floor(date.getTime() / DAY_LENGTH) + 40587,
  E: (date) => date.getUTCDay() || 7,
  e: dayOfWeek,
  // Day periods have a name for each hour, which covers both AM/PM and "in the evening".
  a: hour,
  H: hour,
  k: (date) => hour(date) || 24,
  K: (date) => hour(date) % 12,
  h: (date) => hour(date) % 12 || 12,
  m: (date) => date.getUTCMinutes(),
  s: (date) => date.getUTCSeconds(),
  A: timeOfDay,
  N: (date, _, nanos = 0) => timeOfDay(date) * 1e6 + nanos,
};
