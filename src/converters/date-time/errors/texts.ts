/** The texts that an error shows: an example and offers, each read back to check that it works. */
import type { Bounds } from '../../../core/contracts.js';
import { MAX_OFFERS } from '../../../core/errors.js';
import { DAY_LENGTH, midnightOf } from '../../../core/values/wall-time.js';
import { exceeded } from '../../limits.js';
import { toCalendar } from '../calendars/arithmetic.js';
import { createToken, DATE, DAY, fractionOf, TIME, YEAR, ZONE } from '../fields.js';
import type { Calendar, Moment, Token } from '../fields.js';
import type { Format } from '../format/format.js';
import type { Options } from '../format/names.js';
import { compileStyle, dateFields } from '../format/style.js';
import { unlessRejected } from '../parse-error.js';
import { readText } from '../read-text.js';
import { compareValues, fromValue, printMoment, resolveZone, serialize } from '../values.js';
import { inZone } from '../zones.js';

const MINUTE = 6e4;
const HOUR = 36e5;

/** 14:30, because that hour cannot be mistaken for one in the morning. */
const USUAL_TIME = 14.5 * HOUR;
const USUAL = Date.UTC(2026, 10, 23) + USUAL_TIME;

/**
 * The first text that the format accepts and whose serialized value passes `test`. The search ends
 * if a text cannot be made, as for a bound that is no date, or a day that the calendar lacks.
 */
const firstAccepted = (
  texts: Iterable<string>,
  format: Format,
  test: (serialized: string) => boolean,
) =>
  unlessRejected(() => {
    for (const text of texts) {
      const moment = unlessRejected(() => readText(text, format));
      if (moment && test(serialize(moment, format))) return text;
    }
    return undefined;
  });

const hasSeconds = (moment: Moment): boolean => !!(moment.wall % 6e4 || +fractionOf(moment));

/** Removes the seconds. The word before them (分) is the minutes' and stays; their own (秒) goes. */
function withoutSeconds(tokens: Token[]): Token[] {
  const start = tokens.findIndex(({ letter }) => letter === 's');
  if (start < 0) return tokens;
  const end = tokens[start + 1]!.letter === 'S' ? start + 2 : start + 1;
  const [{ text: before }, next] = [tokens[start]!, tokens[end]!];
  const text = /\p{L}/u.test(before)
    ? before.trimEnd() + next.text.replace(/^ ?[\p{L}\p{M}]+/u, '')
    : next.text;
  const joined = createToken(next.letter, next.count, text, next.names);
  return tokens.toSpliced(start, end - start + 1, joined);
}

/** A moment's texts in the format: without the seconds if they are zero, then in full. */
function ownTexts(moment: Moment, format: Format): string[] {
  const whole = printMoment(moment, format);
  if (hasSeconds(moment)) return [whole];
  const short = format.tokens
    ? printMoment(moment, format, withoutSeconds(format.tokens))
    : whole.replace(/(?<=^\d\d:\d\d|T\d\d:\d\d):00/, '');
  return [short, whole];
}

/** The nearest day in `direction` whose number cannot be a month, at the usual time. */
function unambiguousDay(wall: number, direction: number, { calendar, needs }: Format): number {
  let day = midnightOf(wall) + USUAL_TIME;
  if (needs & TIME && (day - wall) * direction < 0) day += direction * DAY_LENGTH;
  const isUnambiguous = () =>
    toCalendar(calendar.id, day).day > (/hebrew|ethiopic|coptic/.test(calendar.id) ? 13 : 12);
  while (needs & DAY && !isUnambiguous()) day += direction * DAY_LENGTH;
  return day;
}

/** Wall times from one end of a range inwards, the best examples first. */
function wallsFrom(end: unknown, direction: number, format: Format): number[] {
  const moment = fromValue(end, format);
  const { wall } = moment.offset === undefined ? moment : inZone(moment, format.zone());
  const next = (step: number) =>
    (direction > 0 ? Math.floor(wall / step) + 1 : Math.ceil(wall / step) - 1) * step;
  return [
    unambiguousDay(wall, direction, format),
    unambiguousDay(wall + direction * DAY_LENGTH, direction, format),
    next(HOUR),
    next(MINUTE),
    wall,
    ...[1, 31, 366].map((days) => wall + direction * days * DAY_LENGTH),
  ];
}

const momentAt = (wall: number, format: Format): Moment =>
  resolveZone({ wall, nanos: 0, parts: DATE }, format);

function* textsWithin({ minimum, maximum }: Bounds, usual: Moment, format: Format) {
  const textsAt = (wall: number) => ownTexts(momentAt(wall, format), format);
  yield* ownTexts(usual, format);
  if (maximum != null) for (const wall of wallsFrom(maximum, -1, format)) yield* textsAt(wall);
  if (minimum != null) for (const wall of wallsFrom(minimum, 1, format)) yield* textsAt(wall);
}

/** An example that the field accepts: within the bounds, and showing the order of day and month. */
export function exampleFor(format: Format, bounds: Bounds = {}): string {
  const usual = momentAt(unambiguousDay(USUAL, 1, format), format);
  const isWithin = (value: string) => !exceeded(value, bounds, compareValues);
  const texts = textsWithin(bounds, usual, format);
  return firstAccepted(texts, format, isWithin) ?? printMoment(usual, format);
}

/** The tokens of a time, with AM/PM or on the 24-hour clock, which needs no words. */
function timeTokens(moment: Moment, format: Format, hasPeriods: boolean): Token[] {
  const timeStyle = hasSeconds(moment) ? 'medium' : 'short';
  const hourCycle = hasPeriods ? 'h12' : 'h23';
  const tokens = compileStyle({ ...format.calendar, id: 'gregory' }, { timeStyle, hourCycle });
  const needsZone = format.asks & ZONE || (format.holds & ZONE && !format.isInstant);
  const zone = format.isZoned ? createToken('V', 2, ' ') : createToken('O', 4, ' ');
  return needsZone ? [...tokens, zone] : tokens;
}

/** Texts for a moment, the most readable first. A date has its month spelled out. */
function* textsOf(moment: Moment, format: Format): Generator<string> {
  const { needs, calendar, letters } = format;
  const fields = dateFields(needs, 'long');
  const long: Options = (needs & DATE) === DATE ? { dateStyle: 'long' } : fields;
  const spelled = (date: Options, periods: boolean, names: Calendar = calendar) => {
    const day = needs & DATE ? compileStyle(names, date) : [];
    const time = needs & TIME ? timeTokens(moment, format, periods) : [];
    const gap = day[0] && time[0] ? [createToken('$', 1, ' ')] : [];
    return printMoment(moment, format, [...day, ...gap, ...time]);
  };
  if (!(needs & DATE)) yield* ownTexts(moment, format);
  yield spelled(long, letters.includes('a'));
  yield spelled(long, false);
  // An explicit era makes an otherwise ambiguous year clear.
  if (needs & YEAR) yield spelled({ era: 'short', ...fields }, false);
  yield spelled(long, false, { ...calendar, locale: 'en' });
  yield* ownTexts(moment, format);
  yield serialize(moment, format);
}

/** For each candidate of a rejected text, a text that the format reads as exactly that moment. */
export const offersFor = (moments: Moment[], format: Format): string[] =>
  moments.slice(0, MAX_OFFERS).flatMap((moment) => {
    const value = serialize(moment, format);
    return firstAccepted(textsOf(moment, format), format, (it) => it === value) ?? [];
  });
