import { createToken, type Calendar, type Token } from './fields.js';
import { formatter, isDigits, namesIn, type Options } from './names.js';

/** Every field has one digit here, so a second one is padding. */
const PROBE = Date.UTC(2003, 1, 4, 5, 6, 7);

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

/** Turns a locale's style into the tokens that a pattern would give. */
export function compileStyle(options: Options, calendar: Calendar): Token[] {
  const format = formatter(calendar, options);
  const tokens = [];
  let text = '';
  for (const { type, value } of format.formatToParts(PROBE)) {
    const letter = LETTERS[type === 'hour' ? format.resolvedOptions().hourCycle! : type];
    if (letter) {
      const isNamed = /[GMEa]/.test(letter) && !isDigits(value);
      const zoneCount = options.timeStyle === 'full' ? 4 : 1;
      const count = letter === 'z' ? zoneCount : [...value].length;
      const names = isNamed ? namesIn(calendar, letter, options) : undefined;
      tokens.push(createToken(letter, count, text, names));
    }
    // Engines disagree on the narrow space before PM, and no keyboard has it.
    text = letter ? '' : text + value.replaceAll('\u202f', ' ');
  }
  return [...tokens, createToken('$', 1, text)];
}
