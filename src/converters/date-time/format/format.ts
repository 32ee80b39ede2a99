import type { Context } from '../../../core/contracts.js';
import { memoize } from '../../../core/memoize.js';
import { badParameter, getMessage } from '../../../core/messages/messages.js';
import { compiler, type Declared } from '../../../core/registry/params.js';
import { CALENDARS, hasCalendar, YEAR_SHIFTS } from '../calendars/arithmetic.js';
import { everydayCalendarOf, weekOf } from '../calendars/local-calendars.js';
import {
  DATE,
  DAY,
  hasShortYears,
  lettersOf,
  MONTH,
  partsOf,
  TIME,
  YEAR,
  ZONE,
  type Calendar,
  type Token,
} from '../fields.js';
import { createReader, type Reader } from '../strict/reader.js';
import { localZone, zoneId } from '../zones.js';
import { formatter, type Options } from './names.js';
import { compilePattern } from './pattern.js';
import { compileStyle, dateFields } from './style.js';

export const PARAMS = {
  type: String,
  dateStyle: String,
  timeStyle: String,
  pattern: String,
  timeZone: String,
  twoDigitYearStart: Number,
  calendar: String,
  valueType: String,
};

/** Each type's parts, and its class in Temporal. */
const TYPES: Record<string, [parts: number, temporal?: string]> = {
  date: [DATE, 'Instant'],
  time: [TIME, 'Instant'],
  both: [DATE | TIME, 'Instant'],
  localDate: [DATE, 'PlainDate'],
  yearMonth: [YEAR | MONTH, 'PlainYearMonth'],
  year: [YEAR],
  monthDay: [MONTH | DAY, 'PlainMonthDay'],
  localTime: [TIME, 'PlainTime'],
  localDateTime: [DATE | TIME, 'PlainDateTime'],
  offsetTime: [TIME | ZONE],
  offsetDateTime: [DATE | TIME | ZONE, 'ZonedDateTime'],
  zonedDateTime: [DATE | TIME | ZONE, 'ZonedDateTime'],
  instant: [DATE | TIME | ZONE, 'Instant'],
};

/** A `monthDay` is placed in a leap year, so that 29 February is valid. */
const LEAP_YEAR = Date.UTC(1972, 0);

const STYLES = ['medium', 'default', 'short', 'long', 'full'] as const;
type Style = NonNullable<Options['dateStyle']>;

/** A compiled date format: everything that follows from the parameters and the locale. */
export type Format = ReturnType<typeof createFormat>;

const withFullYear = (form: Token[]) =>
  form.map((it) => (it.part === YEAR && it.count === 2 ? { ...it, count: 4 } : it));

function createFormat(params: Declared<typeof PARAMS>, context: Context) {
  const { locale } = context;
  const { pattern, timeZone, twoDigitYearStart } = params;
  const reject = (name: keyof typeof PARAMS): never => {
    throw badParameter(context, name, params[name]);
  };
  /** Matches a parameter against `values`, ignoring case. The first value is the default. */
  const choose = (name: keyof typeof PARAMS, values: readonly string[]) =>
    values.find((it) => !params[name] || it.toLowerCase() === `${params[name]}`.toLowerCase()) ??
    reject(name);
  const styleOf = (name: keyof typeof PARAMS) =>
    choose(name, STYLES).replace('default', 'medium') as Style;

  const type = choose('type', Object.keys(TYPES));
  const [parts, temporal] = TYPES[type]!;
  const isInstant = temporal === 'Instant';
  const isDate = isInstant && type !== 'instant';
  const holds = isDate ? DATE | TIME | ZONE : parts;
  const id = choose('calendar', CALENDARS);
  // A partial ISO date (a year, a month) has no equivalent in a calendar with other months.
  const isPartial = holds & DATE && ~holds & DATE;
  if (!hasCalendar(id) || (isPartial && !(id in YEAR_SHIFTS))) reject('calendar');
  const yearless = type === 'monthDay' ? LEAP_YEAR : undefined;
  const calendar: Calendar = { locale, id, week: weekOf(locale), twoDigitYearStart, yearless };
  const zone = timeZone !== 'local' && (zoneId(timeZone || 'UTC') ?? reject('timeZone'));
  const { localZone: givenZone } = context;
  const userZone = () => givenZone ?? localZone();
  if (!/^\d{1,4}$/.test(`${twoDigitYearStart ?? 0}`)) reject('twoDigitYearStart');

  const dateStyle = styleOf('dateStyle');
  let timeStyle = styleOf('timeStyle');
  // The `long` and `full` time styles name a zone, which a local type does not have.
  if (!(holds & ZONE) && timeStyle !== 'short') timeStyle = 'medium';
  const tokensOf = (style: Style) => {
    const styles = {
      dateStyle: parts & DAY ? style : undefined,
      timeStyle: parts & TIME ? timeStyle : undefined,
    };
    return compileStyle(calendar, isPartial ? dateFields(parts, style) : styles);
  };

  let forms: Token[][] = [];
  if (pattern) forms = [compilePattern(pattern, isDate, holds, calendar, context)];
  else if (!(parts & ZONE) || params.dateStyle || params.timeStyle) {
    forms = [...new Set([dateStyle, 'short', 'long'] as const)].map(tokensOf);
    // The other forms are only for parsing, and need as many year digits as the printed form.
    const printed = forms[0]!.find(({ letter }) => letter === 'y')?.count ?? 4;
    forms = forms.map((form) =>
      form.map((it) => (it.letter === 'y' ? { ...it, count: printed } : it)),
    );
  }
  // A two-digit year would be ambiguous in a locale whose everyday calendar is another one.
  if (everydayCalendarOf(calendar) && !hasShortYears(id)) forms = forms.map(withFullYear);
  const [tokens] = forms;
  const shows = tokens ? partsOf(tokens) : parts;
  const letters = lettersOf(tokens ?? []);
  const isZoneOptional = isInstant && !pattern;
  const { numberingSystem } = formatter(calendar, {}).resolvedOptions();
  const digits = new Intl.NumberFormat('en', { numberingSystem, useGrouping: false });
  return {
    /** Whether the value is a `Date`. */
    isDate,
    /** Whether the value has no zone of its own: a `Date` or an `instant`. */
    isInstant,
    isZoned: type === 'zonedDateTime',
    /** The Temporal class of the values, with `value-type="temporal"`. */
    temporal: choose('valueType', ['', 'temporal']) && temporal,
    /** The parts that a value holds, that the text shows, and that typed ISO text must contain. */
    holds,
    shows,
    asks: isZoneOptional ? shows & ~ZONE : shows,
    /** The parts that typed text must have: those shown, and the year unless it has a default. */
    needs: isDate ? shows : shows | (holds & YEAR),
    /** Whether the format has no weeks, quarters or other numbers that look like days or months. */
    isOrdinary: !/[YQwWDFg]/.test(letters),
    /** The printed form, and its pattern letters. A format that prints ISO text has neither. */
    tokens,
    letters,
    /** The printed form, then the other forms that are accepted. */
    forms,
    /** A reader for each form, compiled on first use. */
    readers: forms.map((form) => {
      let reader: Reader | undefined;
      return () => (reader ??= createReader(form, calendar, isZoneOptional));
    }),
    calendar,
    /** The locale's digits, if not ASCII. As in Java, a `DateTimeFormatter` pattern uses ASCII. */
    digits:
      (isDate || !pattern) && numberingSystem !== 'latn'
        ? [...digits.format(9876543210)].reverse()
        : undefined,
    /** The converter's zone. A function, since the browser's can change while a page is open. */
    zone: () => zone || userZone(),
    hasZone: !!timeZone,
    /** The zone that defines "today": the converter's if one was set, otherwise the user's. */
    presentZone: () => (timeZone && zone) || userZone(),
  };
}

/** Quarter names come from a bundle, which may be registered after the pattern was compiled. */
const compiled = /* @__PURE__ */ compiler(PARAMS, (params, first) => {
  const format = createFormat(params, first);
  const withQuarters = memoize((_: string, context: Context) => createFormat(params, context));
  return /qqq/i.test(params.pattern ?? '')
    ? (context: Context) => withQuarters(getMessage('date.quarters', {}, context.locale), context)
    : () => format;
});

/** Returns the format for a context. Throws a `SetupError` for a bad parameter. */
export const formatOf = (context: Context): Format => compiled(context)(context);
