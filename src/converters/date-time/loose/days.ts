import { DAY_LENGTH, midnightOf } from '../../../core/values/wall-time.js';
import {
  daysInMonth,
  eraOf,
  fromCalendar,
  monthsInYear,
  toCalendar,
  YEAR_SHIFTS,
} from '../calendars/arithmetic.js';
import { ADAR, monthNamed } from '../calendars/month-names.js';
import { DATE, DAY, FIELDS, MONTH, YEAR } from '../fields.js';
import type { Format } from '../format/format.js';
import { rejectDay, rejectWeekday } from '../strict/read.js';
import { rejectText, DateParseError } from '../parse-error.js';
import { presentMoment } from '../values.js';
import type { DateParts } from './date-parts.js';
import type { Piece } from './meaning.js';
import { withDateDoubt, collectCandidates, type DateCandidate } from './candidates.js';
import { calendarsFor, yearsOf, type YearCandidate } from './years.js';

/** The pieces of a date, by their fields. */
export type FieldPieces = Partial<Record<'y' | 'M' | 'd', Piece>>;

const dayAt = (wall: number, parts: number, doubt?: DateParseError): DateCandidate => ({
  moment: { wall, nanos: 0, parts },
  doubt,
});

const today = (format: Format) => midnightOf(presentMoment(format).wall);

/** The months that a number or a name can mean in a year. */
function monthsOf(piece: Piece | undefined, { id, year }: YearCandidate): number[] {
  if (!piece) return [1];
  const months = piece.values?.flatMap((name) => {
    const month = monthNamed(id, year, name);
    // A leap year has two Adars. The second has the feast of Purim, so it is the likelier.
    return !month && name === ADAR ? [ADAR + 1, ADAR] : month;
  }) ?? [+piece.text];
  if (months.every((month) => month && month <= monthsInYear(id, year))) return months;
  return piece.values ? rejectText('noSuchDate') : rejectText('month', { found: piece.text });
}

function daysIn(year: YearCandidate, { y, M, d }: FieldPieces, { calendar }: Format) {
  const { id, era } = year;
  const parts = (y ? YEAR : 0) | (M ? MONTH : 0) | (d ? DAY : 0);
  const months = monthsOf(M, year);
  const days = collectCandidates(months, (month) => {
    const day = d ? +d.text : 1;
    if (!day || (id === 'gregory' && y && !+y.text && y.text.length > 2)) rejectText('noSuchDate');
    if (day > daysInMonth(id, year.year, month)) rejectDay({ ...calendar, id }, year.year, month);
    const first = fromCalendar(id, year.year, month, day);
    const last = d
      ? first
      : fromCalendar(id, year.year, (M ? month : monthsInYear(id, year.year)) + 1, 0);
    // Documents still say Heisei 32, although that era had ended by then.
    const isInEra = !era || eraOf(id, first) === era || eraOf(id, last) === era;
    if (!isInEra) return year.doubt ? [] : [dayAt(first, parts, new DateParseError('noSuchDate'))];
    // A month or a year of another calendar overlaps two of the field's calendar.
    const straddles =
      !d && id !== calendar.id && !(id in YEAR_SHIFTS && calendar.id in YEAR_SHIFTS);
    const doubt = year.doubt ?? (straddles ? new DateParseError('ambiguous') : undefined);
    return (straddles ? [first, last] : [first]).map((wall) => dayAt(wall, parts, doubt));
  });
  return withDateDoubt(days, months.length > 1 ? new DateParseError('ambiguous') : undefined);
}

const fallsOn = ({ moment }: DateCandidate, weekday: Piece, { calendar }: Format) =>
  weekday.values!.includes(FIELDS.E!(new Date(moment.wall), calendar));

function checkWeekday(days: DateCandidate[], format: Format, weekday?: Piece) {
  if (!weekday) return days;
  if (!(days[0]!.moment.parts & DAY)) rejectText('leftOver', { found: weekday.text });
  const agreeing = days.filter((day) => fallsOn(day, weekday, format));
  return agreeing[0] ? agreeing : rejectWeekday(format.calendar, days[0]!.moment.wall);
}

/** Candidates for a day without a year: in this year, then on the other side of today. */
function nearDays(fields: FieldPieces, format: Format, weekday?: Piece): DateCandidate[] {
  const [id] = calendarsFor(fields.M, format);
  const now = today(format);
  const { year } = toCalendar(id, now);
  const doubt = new DateParseError('noYear');
  const days = collectCandidates([0, 1, -1, 2, -2, 3], (step) =>
    daysIn({ id, year: year + step, doubt }, fields, format),
  );
  const agreeing = days.filter((day) => !weekday || fallsOn(day, weekday, format));
  const [first] = agreeing;
  if (!first) throw doubt;
  const other = agreeing.find(({ moment }) => moment.wall < now !== first.moment.wall < now);
  return other ? [first, other] : [first];
}

/** The days that a date's fields can mean. */
export function daysOf(fields: FieldPieces, parts: DateParts, format: Format): DateCandidate[] {
  const { era, weekday } = parts;
  const { y, M } = fields;
  if (!y && format.needs & YEAR) return nearDays(fields, format, weekday);
  const { id, yearless = 0 } = format.calendar;
  if (!y && (weekday || calendarsFor(M, format)[0] !== id)) rejectText('format');
  const years = y ? yearsOf(y.text, format, era, M) : [{ id, year: toCalendar(id, yearless).year }];
  const days = collectCandidates(years, (year) => daysIn(year, fields, format));
  return checkWeekday(days, format, weekday);
}

/** The days that a relative word such as "today" can mean. */
export function relativeDays(steps: number[], format: Format, weekday?: Piece): DateCandidate[] {
  const days = steps.map((step) => dayAt(today(format) + step * DAY_LENGTH, DATE));
  return checkWeekday(days, format, weekday);
}
