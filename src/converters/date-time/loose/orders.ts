import { DAY_LENGTH } from '../../../core/values/wall-time.js';
import { NEAR } from '../calendars/local-calendars.js';
import { DAY, lettersOf, MONTH, YEAR, type Token } from '../fields.js';
import type { Format } from '../format/format.js';
import { compileStyle } from '../format/style.js';
import { asParseError, rejectText, unlessRejected, DateParseError } from '../parse-error.js';
import type { DateParts, DateItem } from './date-parts.js';
import { daysOf, relativeDays, type FieldPieces } from './days.js';
import { withDateDoubt, collectCandidates, type DateCandidate } from './candidates.js';

/** The possible orders of a date's fields, indexed by the number of fields. */
const ORDERS = [[], ['y'], ['dM', 'Md', 'My', 'yM'], ['dMy', 'Mdy', 'yMd', 'ydM']];

const orderIn = (tokens: Token[]) =>
  lettersOf(tokens)
    .replace('u', 'y')
    .replace(/[^yMd]/g, '');

/** Reduces `order` to the fields that `to` has. */
const narrowed = (order: string, to: string) => [...order].filter((it) => to.includes(it)).join('');

const swapped = (order: string) => order.replace(/[dM]/g, (it) => (it === 'd' ? 'M' : 'd'));

/** The format's field order for a numeric date, or an empty string if it implies none. */
function expectedOrder({ forms, calendar, isOrdinary }: Format): string {
  if (!isOrdinary) return '';
  const numeric = forms.find((form) => form.some(({ letter, names }) => letter === 'M' && !names));
  if (numeric) return orderIn(numeric);
  const local = orderIn(compileStyle({ ...calendar, id: 'gregory' }, { dateStyle: 'short' }));
  // `d MMM yyyy` does not tell an American how to read 3/9/2026.
  const own = forms[0] ? orderIn(forms[0]) : local;
  return narrowed(local, own) === own ? own : '';
}

/** Whether each item suits its field in `order`. One digit is a year only if it comes first. */
const fits = (order: string, items: DateItem[]) =>
  items.every(({ text, field }, index) => {
    const wanted = order[index];
    if (field) return field === wanted && (wanted === 'y' || !/^\d{3}/.test(text));
    return wanted === 'y' ? text.length > 1 || !index : text.length < 3;
  });

const fieldsOf = (order: string, items: DateItem[]): FieldPieces =>
  Object.fromEntries(items.map((item, index) => [order[index], item]));

/** The orders that the items can be in. Two items are a day and a month if the format has a day. */
function ordersOf(items: DateItem[], { needs }: Format): string[] {
  const hasKnownField = items.some(({ kind, field }) => kind === 'L' || field === 'd');
  const hasLongYear = items.some(({ text, field }) => field === 'y' || /^\d{3}/.test(text));
  const allowsAnyOrder = items.length === 3 && hasKnownField && hasLongYear;
  // The 月 of 2026/9/7 月 is Monday, and "26 3 Sep" is not a date.
  const isImplausible = (order: string) => order === 'ydM' && !allowsAnyOrder && items[2]!.field;
  const all = [...(ORDERS[items.length] ?? []), ...(allowsAnyOrder ? ['Myd', 'dyM'] : [])];
  const orders = all.filter((order) => fits(order, items) && !isImplausible(order));
  const wanted = orders.filter((order) => order.includes(needs & DAY ? 'd' : 'y'));
  return wanted[0] ? wanted : orders;
}

type ReadOrders = (orders: string[]) => DateCandidate[];

/** Reads in every order, all as ambiguous. Skips year-day-month, which few people write. */
const readAmbiguous = (orders: string[], read: ReadOrders) =>
  withDateDoubt(read(orders.filter((it) => it !== 'ydM')), new DateParseError('ambiguous'));

/** Reads in the `first` orders or, if that throws, in the `others` with that error as the doubt. */
function readOrElse(first: string[], others: string[], read: ReadOrders): DateCandidate[] {
  try {
    return read(first);
  } catch (error) {
    const doubt = asParseError(error);
    const candidates = unlessRejected(() => read(others));
    if (!candidates) throw doubt;
    return candidates.map((candidate) => ({ ...candidate, doubt }));
  }
}

/** Reads numbers in the expected order. If that gives no date, other orders are offered. */
function readNumbers(orders: string[], format: Format, read: ReadOrders): DateCandidate[] {
  let expected = expectedOrder(format);
  // Sweden has the year first, but writes 3/9 for 3 September.
  if (expected === 'yMd' && orders.includes('dM')) {
    expected = orderIn(compileStyle(format.calendar, { month: 'numeric', day: 'numeric' }));
  }
  const isYearFirst = format.isOrdinary && orders.every((order) => order[0] === 'y');
  const order = orders.find((it) => it === narrowed(expected, it)) ?? (isYearFirst && orders[0]);
  if (!order) return readAmbiguous(orders, read);
  // A short year need not come first, even if the format puts the year first.
  const isYearUncertain = order[0] === 'y' && !isYearFirst;
  const others = orders.filter((it) =>
    isYearUncertain || !orders.includes(swapped(order))
      ? it !== order && it !== 'ydM'
      : it === swapped(order),
  );
  const candidates = readOrElse([order], others, read);
  return isYearUncertain && candidates[0]!.doubt?.cause === 'year'
    ? read([order, ...others])
    : candidates;
}

function readItems(parts: DateParts, format: Format): DateCandidate[] {
  const { items } = parts;
  const orders = ordersOf(items, format);
  const read: ReadOrders = (list) =>
    collectCandidates(list, (order) => daysOf(fieldsOf(order, items), parts, format));
  if (orders.length < 2) return read(orders);
  if (!items.some(({ field }) => field === 'M')) return readNumbers(orders, format, read);
  // 03-Sep-26 has its year last, unless the format puts the year first.
  return expectedOrder(format)[0] === 'y' ? readAmbiguous(orders, read) : read(orders.slice(0, 1));
}

/** Splits a run of digits into the fields of `order`, if its length suits any width of the year. */
function splitDigits(run: DateItem, order: string): DateItem[] | undefined {
  const yearWidth = run.text.length - 2 * order.replace('y', '').length;
  // Taiwan's years have three digits: 1150903.
  const widths = order === 'yMd' ? [2, 3, 4] : order.includes('y') ? [2, 4] : [0];
  if (order.length < 2 || !widths.includes(yearWidth)) return undefined;
  let at = 0;
  return [...order].map((field) => ({
    ...run,
    text: run.text.slice(at, (at += field === 'y' ? yearWidth : 2)),
  }));
}

/** Reads digits without separators, in the format's order or, with a full year, in ISO order. */
function readDigitRun(parts: DateParts, format: Format): DateCandidate[] {
  const run = parts.items[0]!;
  const { needs } = format;
  const iso = `${needs & YEAR ? 'y' : ''}M${needs & DAY ? 'd' : ''}`;
  const expected = narrowed(expectedOrder(format), iso);
  const isNear = ({ moment }: DateCandidate) =>
    Math.abs(moment.wall - Date.now()) <= NEAR * 365.25 * DAY_LENGTH;
  const read = (orders: string[]) =>
    collectCandidates(orders, (order) => {
      const items = splitDigits(run, order);
      return items ? daysOf(fieldsOf(order, items), parts, format).filter(isNear) : [];
    });
  const hasWholeYear = needs & YEAR && run.text.length === iso.length * 2 + 2;
  const others = ['dMy', 'Mdy'].map((order) => narrowed(order, iso));
  const known = [expected, ...(hasWholeYear ? [iso] : [])];
  const readAll = () =>
    expected ? readOrElse(known, others, read) : readAmbiguous([...known, ...others], read);
  // We cannot know which split the user meant, so the message names no part.
  return unlessRejected(readAll) ?? rejectText('format');
}

/** The days that the parts of a date can mean, in every possible order. */
export function readDate(parts: DateParts, format: Format): DateCandidate[] {
  const { items, relative, weekday } = parts;
  if (relative) {
    const days = relativeDays(relative.values!, format, weekday);
    if (!items[0]) return days;
    // In "Today, 3 May 2026", the date must really be today.
    const agreeing = readItems(parts, format).filter(({ moment }) =>
      days.some((day) => day.moment.wall === moment.wall),
    );
    return agreeing[0] ? agreeing : rejectText('leftOver', { found: relative.text });
  }
  const isRun = items.length === 1 && !items[0]!.field && format.needs & MONTH;
  return isRun ? readDigitRun(parts, format) : readItems(parts, format);
}
