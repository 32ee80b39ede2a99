import { YEAR_SHIFTS } from '../calendars/arithmetic.js';
import { calendarsOf } from '../calendars/local-calendars.js';
import type { Calendar } from '../fields.js';
import { fold, formatter, namesOf, noonOf, perCalendar, spellingsOf } from '../format/names.js';
import type { Options } from '../format/names.js';
import {
  ENGLISH_WORDS,
  EVERYDAY_WORDS,
  RELATED_LOCALES,
  ROLES,
  ROMAN_MONTHS,
  SAME_WORDS,
  type Words,
} from './everyday-words.js';
import type { Meaning } from './meaning.js';

/** The meanings of each word, indexed by `keyOf(word)`. */
export type Vocabulary = Map<string, Meaning[]>;

type Entry = [word: string, meaning: Meaning];

/** Punctuation that is ignored inside a word or a phrase: `p. m.`, `meio-dia`. */
export const INNER_PUNCTUATION = /[. ॰'-]/g;

const keyOf = (word: string) => fold(word).replace(INNER_PUNCTUATION, '');

const wordsIn = (text: string) => fold(text).match(/[\p{L}\p{M}]+/gu) ?? [];

const hasDigit = (text: string) => /\p{Nd}/u.test(text);

/** The calendar whose month names the calendar `id` uses. */
export const familyOf = (id: string): string => (id in YEAR_SHIFTS ? 'gregory' : id);

function* listed({ weekdays = '', ...words }: Words = {}): Generator<Entry> {
  yield* named(['', ...weekdays.split(' ')], 'E');
  for (const [role, list] of Object.entries(words)) {
    for (const word of list.split(' ')) yield [word, ROLES[role as keyof typeof ROLES]];
  }
}

function* months(calendar: Calendar): Generator<Entry> {
  for (const [word, values] of spellingsOf(calendar, 'M', [])) {
    if (!hasDigit(word)) yield [word, { kind: 'L', values, calendar: calendar.id }];
  }
}

/** In a month name such as 9月 or tháng 9, the word identifies the number as a month. */
function* monthAffixes(calendar: Calendar): Generator<Entry> {
  for (const width of ['short', 'long']) {
    const [, before, after] = /^(\D*)0?9(\D*)$/.exec(fold(namesOf(calendar, 'M', width)[9]!)) ?? [];
    if (before || after) yield after ? [after, ROLES.afterMonth] : [before!, ROLES.beforeMonth];
  }
}

function* named(names: string[], kind: string, calendar?: string): Generator<Entry> {
  for (const [value, name] of names.entries()) {
    if (name) yield [name, { kind, values: [value], calendar }];
  }
}

function longMonths(calendar: Calendar): Generator<Entry> {
  const names = namesOf(calendar, 'M', 'long').map((name) => (hasDigit(name) ? '' : name));
  return named(names, 'L', calendar.id);
}

function* eras(calendar: Calendar): Generator<Entry> {
  const { id } = calendar;
  for (const width of ['short', 'long', ...(id === 'japanese' ? ['narrow'] : [])]) {
    const names = namesOf(calendar, 'G', width);
    // Only these two calendars have an era that counts years backwards.
    yield* named(id === 'gregory' || id === 'roc' ? names : names.with(0, ''), 'G', id);
  }
}

function* periods(calendar: Calendar): Generator<Entry> {
  for (const width of [undefined, 'short', 'long'])
    yield* named(namesOf(calendar, 'a', width), 'a');
  yield [noonOf(calendar), ROLES.noon];
}

function* nearDays({ locale }: Calendar): Generator<Entry> {
  const format = new Intl.RelativeTimeFormat([locale, 'en'], { numeric: 'auto' });
  for (let days = -2; days <= 2; days++) {
    const word = format.format(days, 'day');
    if (!hasDigit(word)) yield [word, { kind: 'r', values: [days] }];
  }
}

/** Each word in the literals of a format, and the field that it follows. */
function literalsOf(calendar: Calendar, options: Options) {
  const parts = formatter(calendar, options).formatToParts(0);
  return parts.flatMap(({ type, value }, at) =>
    type === 'literal' ? wordsIn(value).map((word) => ({ word, after: parts[at - 1]?.type })) : [],
  );
}

const AFTER_TIME_FIELD: Record<string, Meaning> = {
  hour: ROLES.hour,
  minute: ROLES.minute,
  second: ROLES.afterClock,
};

/** The words in the locale's own formats. Formats with fewer fields are clearer, so come first. */
function* literals(calendar: Calendar): Generator<Entry> {
  for (const field of ['year', 'day'] as const) {
    const meaning = field === 'year' ? ROLES.afterYear : ROLES.afterDay;
    for (const { word, after } of literalsOf(calendar, { [field]: 'numeric' })) {
      if (after) yield [word, meaning];
    }
  }
  for (const { word, after } of literalsOf(calendar, { timeStyle: 'full' })) {
    yield [word, (after && AFTER_TIME_FIELD[after]) ?? ROLES.filler];
  }
  for (const { word } of literalsOf(calendar, { dateStyle: 'full' })) yield [word, ROLES.filler];
  for (const { word } of literalsOf(calendar, { dateStyle: 'long', timeStyle: 'short' })) {
    yield [word, ROLES.at];
  }
}

/** The words of a language that are accepted whatever the field's calendar. */
function* wordsOfLanguage(gregorian: Calendar): Generator<Entry> {
  yield* months(gregorian);
  yield* monthAffixes(gregorian);
  for (const [word, values] of spellingsOf(gregorian, 'E', [])) yield [word, { kind: 'E', values }];
  yield* eras(gregorian);
  yield* periods(gregorian);
  yield* nearDays(gregorian);
}

/** The months and eras of a non-Gregorian calendar. Only the field's own accepts short months. */
function* wordsOfCalendar(calendar: Calendar, isOwn: boolean): Generator<Entry> {
  yield* eras(calendar);
  if (familyOf(calendar.id) === 'gregory') return;
  yield* isOwn ? months(calendar) : longMonths(calendar);
}

/** Adds a meaning to a word, merging those of one kind: Hindi कल is yesterday and tomorrow. */
function add(vocabulary: Vocabulary, [word, meaning]: Entry) {
  const key = keyOf(word);
  if (!key) return;
  const meanings = vocabulary.get(key) ?? [];
  const index = meanings.findIndex(
    ({ kind, calendar }) => kind === meaning.kind && calendar === meaning.calendar,
  );
  const known = meanings[index];
  const values = [...new Set([...(known?.values ?? []), ...(meaning.values ?? [])])];
  vocabulary.set(key, known ? meanings.with(index, { ...known, values }) : [...meanings, meaning]);
}

/** Every word that can appear in a date or a time, in a locale and in English. */
export const vocabularyOf = perCalendar((calendar): Vocabulary => {
  const { locale, id } = calendar;
  const { language } = new Intl.Locale(locale);
  const vocabulary: Vocabulary = new Map();
  const addAll = (entries: Iterable<Entry>) => {
    for (const entry of entries) add(vocabulary, entry);
  };
  const gregorian = { ...calendar, id: 'gregory' };
  addAll(wordsOfLanguage(gregorian));
  for (const tag of [language, ...(RELATED_LOCALES[language] ?? [])]) {
    addAll(longMonths({ ...gregorian, locale: tag }));
  }
  addAll(listed(EVERYDAY_WORDS[SAME_WORDS[language] ?? language]));
  if (ROMAN_MONTHS.test(language)) {
    addAll(named(' i ii iii iv v vi vii viii ix x xi xii'.split(' '), 'L', 'gregory'));
  }
  for (const entry of literals(gregorian)) {
    // A literal is added only if its word is new or is just a name: 日 also means Sunday.
    if ((vocabulary.get(keyOf(entry[0])) ?? []).every(({ kind }) => /[LEGa]/.test(kind)))
      add(vocabulary, entry);
  }
  addAll(wordsOfLanguage({ ...gregorian, locale: 'en' }));
  addAll(listed(ENGLISH_WORDS));
  for (const other of new Set([id, ...calendarsOf(locale)])) {
    // The two Islamic calendars share their names, which then refer to the field's calendar.
    const hasSameNames = other !== id && other.startsWith('islamic') && id.startsWith('islamic');
    if (other === 'gregory' || hasSameNames) continue;
    for (const tag of [locale, 'en']) {
      addAll(wordsOfCalendar({ ...calendar, id: other, locale: tag }, other === id));
    }
  }
  return vocabulary;
});
