import { memoize } from '../../../core/memoize.js';
import { getMessage } from '../../../core/messages/messages.js';
import { foldCharacters, foldLetters } from '../../../core/values/characters.js';
import { eraStarts } from '../calendars/arithmetic.js';
import { monthSamples } from '../calendars/month-names.js';
import type { Calendar } from '../fields.js';

export type Options = Intl.DateTimeFormatOptions;

export const WIDTHS = ['short', 'long', 'narrow'] as const;

/**
 * For an unsupported locale, Intl would use the system's and read 3.4.2026 in its order. `en-SE`
 * puts the year first, which is unambiguous. `en-CA` does not do so in every ICU version.
 */
const FALLBACK_LOCALE = 'en-SE';

/** Caches the result of `create` for each locale, calendar id and list of further arguments. */
export function perCalendar<Rest extends unknown[], Result>(
  create: (calendar: Calendar, ...rest: Rest) => Result,
): typeof create {
  const cached = memoize((_: string, calendar: Calendar, rest: Rest) => create(calendar, ...rest));
  return (calendar, ...rest) =>
    cached(calendar.locale + calendar.id + JSON.stringify(rest), calendar, rest);
}

/**
 * A few locales' formats wrongly use the week-based year: they print the last day of 2007 as 2008
 * (Buddhist 2551), and Node 20 aborts in their `formatToParts`.
 */
export const formatter = perCalendar(({ locale, id }, given: Options) => {
  const options = { calendar: id, timeZone: 'UTC', ...given };
  const create = (calendar = options.calendar) =>
    new Intl.DateTimeFormat([locale, FALLBACK_LOCALE], { ...options, calendar });
  const format = create();
  // Other calendars share their formats with the Buddhist one, whose year ends on 31 December.
  const probe = /gregory|buddhist/.test(options.calendar) ? format : create('buddhist');
  const isFaulty = !options.timeZoneName && /08|51/.test(fold(probe.format(Date.UTC(2008, 0, 0))));
  return isFaulty ? new Intl.DateTimeFormat(FALLBACK_LOCALE, options) : format;
});

export const partOf = (format: Intl.DateTimeFormat, type: string, instant: number): string =>
  format.formatToParts(instant).find((part) => part.type === type)?.value ?? '';

/** Variant punctuation and spellings, with their standard forms. 元年 is an era's first year. */
const VARIANTS: Record<string, string> = {
  '،': ',',
  '、': ',',
  '፣': ',',
  '․': '.',
  '׳': "'",
  '\u0640': '', // Arabic's stretching stroke
  '\u0643': '\u06a9', // The Arabic and the Persian kaf
  '\u064a': '\u06cc', // and yeh
  '\u093c': '', // Hindi's nukta
  म्ब: 'ंब',
  元年: '1年',
};
const VARIANT = /* @__PURE__ */ RegExp(Object.keys(VARIANTS).join('|'), 'g');

/** Normalizes text for matching: case, accents, and variants of digits, spaces and commas. */
export const fold = (text: string): string =>
  foldLetters(foldCharacters(text))
    .replace(VARIANT, (variant) => VARIANTS[variant]!)
    .replace(/ +/g, ' ');

/** The lookup key of a folded name: the name without dots and spaces. */
export const nameKey = (name: string): string => name.replace(/[. ॰]/g, '');

export const isDigits = (text: string): boolean => /^\p{Nd}+$/u.test(text);

/** Intl's part type, a sample instant for each value, and options that put the name in context. */
type NameSource = [string, (calendar: string) => number[], Options];

const NOON = 12 * 36e5;
const CLOCK = { hour: 'numeric', minute: 'numeric' } as const;

/** Shifts a list, so that its first value has the index 1. */
const fromOne = (values: number[]) => Array<number>(1).concat(values);

const eraSamples = (id: string) => (id === 'japanese' ? fromOne(eraStarts(id)) : [-1e14, 0]);
const weekdaySamples = () => fromOne([1, 2, 3, 4, 5, 6, 7].map((day) => Date.UTC(2001, 0, day)));
const hourSamples = () => Array.from({ length: 24 }, (_, hour) => hour * 36e5 + 6e4);

const NAME_SOURCES: Record<string, NameSource> = {
  G: ['era', eraSamples, { year: 'numeric' }],
  M: ['month', monthSamples, { day: 'numeric' }],
  E: ['weekday', weekdaySamples, CLOCK],
  a: ['dayPeriod', hourSamples, CLOCK],
};

/** The names that a format prints for a pattern letter's values. The array is cached and shared. */
export const namesIn = perCalendar((calendar, letter: string, options: Options) => {
  const [type, samplesOf] = NAME_SOURCES[letter]!;
  const format = formatter(calendar, options);
  // In Japanese, Intl puts the 月 of 2月 outside the month part.
  const isWhole = letter === 'M' && options.month && !options.day && !options.year;
  return samplesOf(calendar.id).map((at) =>
    isWhole ? format.format(at) : partOf(format, type, at),
  );
});

/** A letter's names, inside a date or stand-alone. Day periods without a width are AM and PM. */
export function namesOf(calendar: Calendar, letter: string, width?: string, alone?: boolean) {
  if (letter === 'Q') {
    const names = getMessage('date.quarters', {}, calendar.locale).split('|');
    return ['', ...(width === 'long' ? names.slice(4) : names.slice(0, 4))];
  }
  const [type, , phrase] = NAME_SOURCES[letter]!;
  const inPhrase = alone ? {} : ({ ...phrase, hourCycle: 'h12' } as const);
  const names = namesIn(calendar, letter, { [type]: width, ...inPhrase });
  return !alone && isDigits(names[1]!) ? namesIn(calendar, letter, { [type]: width }) : names;
}

/** The locale's word for exactly noon. Empty if it has none. */
export function noonOf(calendar: Calendar): string {
  const format = formatter(calendar, { dayPeriod: 'long', ...CLOCK, hourCycle: 'h12' });
  const noon = partOf(format, 'dayPeriod', NOON);
  return noon === partOf(format, 'dayPeriod', NOON + 6e4) ? '' : noon;
}

/** Maps each spelling (a name, or its first three or more letters) to the values it can mean. */
export function spellingsOf(calendar: Calendar, letter: string, own: string[]) {
  const lists = [own];
  for (const width of ['short', 'long'] as const) {
    lists.push(namesOf(calendar, letter, width), namesOf(calendar, letter, width, letter !== 'a'));
    // Greek uses a month's nominative only next to a year.
    if (letter === 'M') lists.push(namesIn(calendar, letter, { month: width, year: 'numeric' }));
  }
  if (letter === 'a') {
    lists.push(namesOf(calendar, letter), namesOf({ ...calendar, locale: 'en' }, letter));
  }
  const fullNames = new Map<string, number[]>();
  const prefixes = new Map<string, number[]>();
  for (const names of lists) {
    names.forEach((name, value) => {
      let spelling = nameKey(fold(name));
      if (!spelling || (names !== own && isDigits(spelling))) return;
      for (let map = fullNames; map === fullNames || spelling.length > 2; map = prefixes) {
        map.set(spelling, [...new Set(map.get(spelling)).add(value)]);
        spelling = spelling.slice(0, -1);
      }
    });
  }
  if (letter === 'M' && !/^en\b/.test(calendar.locale)) addEnglishMonths(prefixes, calendar);
  return new Map([...prefixes, ...fullNames]);
}

/** Adds English meanings to prefixes: Finnish "Mar" is "marraskuu" (November), or English March. */
function addEnglishMonths(prefixes: Map<string, number[]>, calendar: Calendar) {
  for (const [spelling, months] of spellingsOf({ ...calendar, locale: 'en' }, 'M', [])) {
    const local = prefixes.get(spelling);
    if (local) prefixes.set(spelling, [...new Set([...months, ...local])]);
  }
}
