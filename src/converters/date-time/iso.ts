import { DAY_LENGTH } from '../../core/values/wall-time.js';
import { toCalendar } from './calendars/arithmetic.js';
import {
  createToken,
  DATE,
  DAY,
  fractionOf,
  ISO_CALENDAR,
  modulo,
  MONTH,
  pad,
  TIME,
  YEAR,
  ZONE,
  type Moment,
} from './fields.js';
import { read } from './strict/read.js';
import { readPlain, type PlainDateFormat } from './strict/read-plain.js';
import type { Reader } from './strict/reader.js';
import { rejectText } from './parse-error.js';
import { printOffset } from './zones.js';

/** The largest timestamp that a `Date` holds, before or after the epoch. */
const LAST_INSTANT = 8.64e15;

const ISO: Reader = {
  expression:
    /^(?:([+-]\d{6}|\d{4})(?:-(\d\d)(?:-(\d\d))?)?)?(?:(?:^|(?<=-\d\d-\d\d)[t ])(\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,9})\d{0,9})?)? ?(z|[+-][\d:]{2,8})?(?:\[([^=\]]{1,60})])?)?(?:\[u-ca=[\w-]{1,20}])?$/,
  groups: /* @__PURE__ */ Array.from('uMdHmsSXV', (letter) => ({ token: createToken(letter, 7) })),
  calendar: ISO_CALENDAR,
};

const ISO_DAY: PlainDateFormat = {
  tokens: /* @__PURE__ */ Array.from('uMd', (letter, at) => createToken(letter, 2, at ? '-' : '')),
  shift: 0,
};

/** The fast path for the commonest serialized values: a date, alone or with midnight in UTC. */
function readDay(text: string): Moment | undefined {
  if (text.length === 10) return readPlain(ISO_DAY, text);
  const isMidnight = text.length === 24 && text.endsWith('T00:00:00.000Z');
  const day = isMidnight ? readPlain(ISO_DAY, text.slice(0, 10)) : undefined;
  return day && { wall: day.wall, nanos: 0, parts: DATE | TIME | ZONE, offset: 0 };
}

/** Reads a date or a part of one, a time, or both, as Java, SQL, `Date` and Temporal write them. */
export function readIso(text: string): Moment | undefined {
  const day = readDay(text);
  if (day) return day;
  const [, monthDay] = /^\s*-(-\d\d-\d\d)\s*$/.exec(text) ?? [];
  return monthDay ? { ...read(ISO, `1972${monthDay}`)!, parts: MONTH | DAY } : read(ISO, text);
}

function writeSeconds(wall: number): string {
  const seconds = Math.floor(modulo(wall, DAY_LENGTH) / 1000);
  const minutes = Math.floor(seconds / 60);
  return `${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}:${pad(seconds % 60)}`;
}

function writeDate(wall: number, parts: number): string {
  if (!(Math.abs(wall) <= LAST_INSTANT)) rejectText('noSuchDate');
  const { year, month, day } = toCalendar('gregory', wall);
  let text = '';
  if (parts & YEAR) text = `${year > 9999 ? '+' : ''}${pad(year, year < 0 || year > 9999 ? 6 : 4)}`;
  if (parts & MONTH) text = `${text || '-'}-${pad(month)}`;
  return parts & DAY ? `${text}-${pad(day)}` : text;
}

/** Returns the same text as `toISOString`, five times as fast. */
export const writeDateValue = (instant: number): string =>
  `${writeDate(instant, DATE)}T${writeSeconds(instant)}.${pad(modulo(instant, 1000), 3)}Z`;

/** Writes the given parts of a moment. A fraction of a second gets three, six or nine digits. */
export function writeIso(moment: Moment, parts: number, withZoneId?: boolean): string {
  let text = writeDate(moment.wall, parts);
  if (parts & TIME) {
    const fraction = `.${fractionOf(moment)}`.replace(/\.0+$|(000)+$/, '');
    text += (text && 'T') + writeSeconds(moment.wall) + fraction;
  }
  if (parts & ZONE) text += printOffset(moment.offset!);
  return withZoneId ? `${text}[${moment.zone ?? printOffset(moment.offset!)}]` : text;
}
