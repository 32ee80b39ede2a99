import { fromCalendar, toCalendar } from '../calendars/arithmetic.js';
import { createToken, DATE, DAY, hasShortYears, lettersOf, MONTH, YEAR } from '../fields.js';
import type { Calendar, Token } from '../fields.js';
import { formatter, isDigits, namesIn, perCalendar, type Options } from './names.js';

/** A sample date with one digit in every field but the year, so that a second digit is padding. */
const sampleDate = (id: string) =>
  fromCalendar(id, toCalendar(id, Date.UTC(2003, 1)).year, 2, 4) + Date.UTC(1970, 0, 1, 5, 6, 7);

const LETTERS: Record<string, string> = {
  era: 'G',
  year: 'y',
  month: 'M',
  day: 'd',
  weekday: 'E',
  dayPeriod: 'a',
  minute: 'm',
  second: 's',
  timeZoneName: 'z',
  h11: 'K',
  h12: 'h',
  h23: 'H',
  h24: 'k',
};

/** The options for some parts of a date, with the month written as in `style`. */
export function dateFields(parts: number, style: Options['dateStyle']): Options {
  const month = style === 'short' ? 'numeric' : style === 'medium' ? 'short' : 'long';
  return {
    year: parts & YEAR ? 'numeric' : undefined,
    month: parts & MONTH ? month : undefined,
    day: parts & DAY ? 'numeric' : undefined,
  };
}

/** Expands `dateStyle` and `timeStyle` to single fields, for when the style itself is unusable. */
function fieldsOf({ dateStyle, timeStyle, ...fields }: Options): Options {
  if (dateStyle) Object.assign(fields, dateFields(DATE, dateStyle));
  if (dateStyle === 'full') fields.weekday = 'long';
  if (timeStyle) fields.hour = fields.minute = 'numeric';
  if (timeStyle && timeStyle !== 'short') fields.second = 'numeric';
  if (timeStyle === 'long') fields.timeZoneName = 'short';
  if (timeStyle === 'full') fields.timeZoneName = 'long';
  return fields;
}

/** Compiles a locale's style to the same tokens as a pattern. The array is cached and shared. */
export const compileStyle = perCalendar((calendar, style: Options): Token[] => {
  // These locales write Hebrew dates with letters as numerals, which Chromium cannot print.
  const hasLetters = calendar.id === 'hebrew' && /^(he|yi|haw)\b/.test(calendar.locale);
  const tokens = tokensOf(hasLetters ? fieldsOf(style) : style, calendar);
  const lacksEra = calendar.id === 'japanese' && /^[^G]*y[^G]*$/.test(lettersOf(tokens));
  return lacksEra ? tokensOf({ ...fieldsOf(style), era: 'short' }, calendar) : tokens;
});

function tokensOf(options: Options, calendar: Calendar): Token[] {
  const format = formatter(calendar, options);
  const tokens = [];
  let text = '';
  for (const { type, value } of format.formatToParts(sampleDate(calendar.id))) {
    const letter = LETTERS[type === 'hour' ? format.resolvedOptions().hourCycle! : type];
    if (letter) {
      const isNamed = /[GMEa]/.test(letter) && !isDigits(value);
      const zoneCount = options.timeStyle === 'full' ? 4 : 1;
      const isWhole = letter === 'y' && hasShortYears(calendar.id);
      const count = letter === 'z' ? zoneCount : isWhole ? 1 : [...value].length;
      const names = isNamed ? namesIn(calendar, letter, options) : undefined;
      tokens.push(createToken(letter, count, text, names));
    }
    // Engines disagree on the narrow space before PM, and no keyboard has it.
    text = letter ? '' : text + value.replaceAll('\u202f', ' ');
  }
  return [...tokens, createToken('$', 1, text)];
}
