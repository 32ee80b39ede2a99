import { fromCalendar, toCalendar } from '../calendars/arithmetic.js';
import { DATE, DAY, MONTH, TIME, YEAR, ZONE, type Moment } from '../fields.js';
import type { Format } from '../format/format.js';
import { readZone } from '../strict/read.js';
import { rejectText, DateParseError } from '../parse-error.js';
import { resolveZone } from '../values.js';
import { datePartsOf } from './date-parts.js';
import { relativeDays } from './days.js';
import { splitsOf, type TimeSplit } from './find-time.js';
import { isNumber, shapeOf, textOf, type Piece } from './meaning.js';
import { readDate } from './orders.js';
import { withDateDoubt, collectCandidates, type DateCandidate } from './candidates.js';
import { scan } from './scan.js';
import { readTime } from './times.js';
import { vocabularyOf, type Vocabulary } from './vocabulary.js';

/** Longer than any date with a weekday, a time and the name of a zone. */
const LONGEST_DATE = 160;

/** An email header's date, which is English in every locale: its "Mar" is not Finnish November. */
const MAIL_DATE =
  /^(Mon|Tue|Wed|Thu|Fri|Sat|Sun), +\d\d? (Jan|Feb|Ma[ry]|Apr|Ju[nl]|Aug|Sep|Oct|Nov|Dec) [\d :]+([+-]\d{4}|GMT)/;

/** Building a locale's vocabulary takes longer than a frame, so text without words skips it. */
function wordsFor(text: string, { calendar }: Format): Vocabulary {
  if (/^[\p{Nd} .,:/-]*$/u.test(text)) return new Map();
  return vocabularyOf(MAIL_DATE.test(text) ? { ...calendar, locale: 'en' } : calendar);
}

const NOTHING: DateCandidate = { moment: { wall: 0, nanos: 0, parts: 0 } };

const leftOverError = (pieces: Piece[]) =>
  new DateParseError('leftOver', { found: textOf(pieces) });

/** Drops the parts of a day that the format lacks. If any are dropped, the day is only offered. */
function trimmed({ moment, doubt }: DateCandidate, { needs, calendar }: Format): DateCandidate {
  if (needs & DAY & ~moment.parts) rejectText(moment.parts & MONTH ? 'noDay' : 'format');
  if (needs & MONTH & ~moment.parts) rejectText('format');
  if ((needs & DATE) === DATE) return { moment, doubt };
  const { id, yearless = 0 } = calendar;
  const { month, day } = toCalendar(id, moment.wall);
  const { year } = toCalendar(id, needs & YEAR ? moment.wall : yearless);
  const wall = fromCalendar(id, year, needs & MONTH ? month : 1, needs & DAY ? day : 1);
  const isLossy = moment.parts & ~needs;
  return { moment: { ...moment, wall }, doubt: isLossy ? new DateParseError('format') : doubt };
}

function daysFor({ time, rest }: TimeSplit, format: Format): DateCandidate[] {
  const isWanted = format.needs & DATE;
  if (!rest[0]) {
    if (!isWanted) return [NOTHING];
    // Bare digits are more likely a mistyped date than a time.
    if (!(format.needs & TIME) || !/[^\d., ]/.test(shapeOf(time))) rejectText('format');
    return withDateDoubt(relativeDays([0], format), new DateParseError('noDay'));
  }
  if (isWanted)
    return collectCandidates(readDate(datePartsOf(rest), format), (day) => [trimmed(day, format)]);
  if (!time[0]) rejectText('format');
  const parts = datePartsOf(rest);
  // Only an obvious date can be dropped from a time: the 9 of "9 or 5pm" cannot.
  if (!parts.relative && !parts.weekday && parts.items.length < 3) throw leftOverError(rest);
  return [{ ...NOTHING, doubt: leftOverError(rest) }];
}

function timesFor({ time, rest }: TimeSplit, zones: Piece[], format: Format): DateCandidate[] {
  const isWanted = format.needs & TIME;
  if (!time[0]) {
    if (zones[0]) throw leftOverError(zones);
    return [{ ...NOTHING, doubt: isWanted ? new DateParseError('noTime') : undefined }];
  }
  if (!isWanted && time.length < 2 && isNumber(time[0])) rejectText('format');
  const times = readTime(time, {
    hasPeriods: /[hK]/.test(format.letters) && format.letters.includes('a'),
    hasDate: !!rest[0] && !!(format.needs & DATE),
    zone: zones[0]?.text,
  });
  if (isWanted) return times;
  // Spreadsheets and databases write a plain date with a time of midnight.
  const isStart = times.every(({ moment, doubt }) => !moment.wall && !moment.nanos && !doubt);
  const doubt = isStart && !zones[0] ? undefined : leftOverError([...time, ...zones]);
  return [{ ...NOTHING, doubt }];
}

/** Puts a moment in the zone that the text names, or else in the converter's. */
function applyZones(moment: Moment, zones: Piece[], text: string, format: Format): DateCandidate {
  let doubt: DateParseError | undefined;
  if (!zones[0]) doubt = format.asks & ZONE ? new DateParseError('zone') : undefined;
  else if (!(format.holds & ZONE && format.needs & TIME)) doubt = leftOverError(zones);
  else for (const zone of zones) readZone(moment, zone.text, 'z', text);
  if (format.isDate && moment.nanos) {
    doubt ??= new DateParseError('precision');
    moment.nanos = 0;
  }
  return { moment: resolveZone(moment, format), doubt };
}

/** Rejects an unknown word. If the date lacks its month, the word is reported as a bad month. */
function rejectWord(word: Piece, pieces: Piece[], { needs }: Format): never {
  const shape = shapeOf(pieces);
  if (!/[\dLErn]/.test(shape)) rejectText('format');
  const date = shape.replace(/\d:\d(:\d)?|[12][aHh]/, '');
  const count = date.replace(/\D/g, '').length;
  const lacksMonth = needs & MONTH && !/[LMr]|\?.*\?|\d[./-]\d/.test(date);
  const isMonth = lacksMonth && count && count < 3 && /^\p{L}{2}/u.test(word.text);
  rejectText(isMonth ? 'month' : 'leftOver', { found: word.text });
}

function readPieces(pieces: Piece[], text: string, format: Format): DateCandidate[] {
  const unknown = pieces.find(({ kind }) => kind === '?');
  if (unknown) rejectWord(unknown, pieces, format);
  const zones = pieces.filter(({ kind }) => kind === 'z');
  // A zone before a number is replaced by a space: 14:30:00 CET 2026.
  const others = pieces.flatMap((piece, index) =>
    piece.kind !== 'z' ? piece : isNumber(pieces[index + 1]) ? { ...piece, kind: ' ' } : [],
  );
  return collectCandidates(splitsOf(others), (split) => {
    const days = daysFor(split, format);
    const times = timesFor(split, zones, format);
    return collectCandidates(days, (day) =>
      collectCandidates(times, (time) => {
        const wall = day.moment.wall + time.moment.wall;
        const moment = { wall, nanos: time.moment.nanos, parts: format.needs & ~ZONE };
        const inZone = applyZones(moment, zones, text, format);
        return [{ ...inZone, doubt: day.doubt ?? time.doubt ?? inZone.doubt }];
      }),
    );
  });
}

/**
 * The loose reader, for text that does not match the format. Finds the parts of a date and a time
 * anywhere in the text, and returns the candidates, with zones resolved and the likeliest first.
 * Each candidate accounts for every piece of the text. Throws a `DateParseError` if there is none.
 */
export function readLoosely(text: string, format: Format): DateCandidate[] {
  // A format without hours, such as `mm:ss`, is not a time of day.
  const lacksHours = format.needs & TIME && format.tokens && !/[HkKh]/.test(format.letters);
  if (lacksHours || text.replace(/\s+/g, ' ').length > LONGEST_DATE) rejectText('format');
  const interpretations = scan(text, wordsFor(text, format));
  return collectCandidates(interpretations, (pieces) => readPieces(pieces, text, format));
}
