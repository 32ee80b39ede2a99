import { countrySpecs } from 'ibantools';
import type { Context, Converter } from '../../core/contracts.js';
import { memoize } from '../../core/memoize.js';
import { badParameter, conversionError } from '../../core/messages/messages.js';
import { compiler } from '../../core/registry/params.js';
import { splitList } from '../../core/values/lists.js';
import { limitLength, LONGEST_TEXT } from '../limits.js';
import { joined, spaced, withoutGrouping, wrongCharacter } from './characters.js';

const params = { countries: String, live: Boolean };

/** The characters allowed at each position of a country's IBAN. Empty if the country has none. */
const layoutOf = memoize((country: string): RegExp[] => {
  const account = /^[A-Z]{2}$/.test(country) && countrySpecs[country]?.bban_regexp;
  if (!account) return [];
  const runs = [...`[A-Z]{2}[0-9]{2}${account}`.matchAll(/(\[.+?\])\{(\d+)\}/g)];
  return runs.flatMap(([, allowed = '', count]) =>
    Array<RegExp>(Number(count)).fill(new RegExp(allowed)),
  );
});

/** Computes the check digits by ISO 7064, in which A is 10, B is 11, and so on. */
function checkDigits(country: string, account: string): string {
  const digits = `${account}${country}00`.replace(/[A-Z]/g, (letter) => `${parseInt(letter, 36)}`);
  return String(98n - (BigInt(digits) % 97n)).padStart(2, '0');
}

const print = (iban: string) => spaced(iban, (index) => index % 4 === 0);

function exampleOf(country: string): string {
  const account = layoutOf(country)
    .slice(4)
    .map((allowed, at) => (allowed.test('0') ? (at + 1) % 10 : 'ABCD'[at % 4]))
    .join('');
  return print(country + checkDigits(country, account) + account);
}

const compile = compiler(params, ({ countries = '' }, context) => {
  const accepted = splitList(countries.toUpperCase());
  const unknown = accepted.find((country) => !layoutOf(country)[0]);
  if (unknown) throw badParameter(context, 'countries', unknown);
  const { region = '' } = new Intl.Locale(context.locale).maximize();
  const isLocal = accepted[0] ? accepted.includes(region) : layoutOf(region)[0];
  return { accepted, example: exampleOf(isLocal ? region : (accepted[0] ?? 'DE')) };
});

/** The significant characters in upper case, without the word IBAN that often precedes them. */
function bareCharacters(text: string) {
  const upper = text.replace(/[a-zａ-ｚ]/g, (letter) => letter.toUpperCase());
  const indexed = withoutGrouping(upper);
  return indexed.slice(/^(IBAN:?)?/.exec(joined(indexed))![0].length);
}

function read(text: string, context: Context): string {
  limitLength(text, context);
  const { accepted, example } = compile(context);
  const indexed = bareCharacters(text);
  const iban = joined(indexed);
  const foreign = indexed.find(([character]) => !/[A-Z\d]/.test(character));
  if (foreign) throw wrongCharacter(foreign, example, context);

  const country = iban.slice(0, 2);
  const layout = layoutOf(country);
  if (!layout[0]) throw conversionError(context, 'shape.country', { text, example });
  if (accepted[0] && !accepted.includes(country)) {
    throw conversionError(context, 'shape.accepted', { accepted: accepted.join(', ') });
  }
  // A missing character shifts all later ones, so the length is validated first.
  if (iban.length !== layout.length) {
    const lengths = { expected: layout.length, actual: iban.length };
    throw conversionError(context, 'shape.length', lengths);
  }
  const stray = indexed.find(([character], at) => layout[at]?.test(character) === false);
  if (stray) throw wrongCharacter(stray, exampleOf(country), context);
  if (iban.slice(2, 4) !== checkDigits(country, iban.slice(4))) {
    throw conversionError(context, 'shape.check');
  }
  return iban;
}

function shape(text: string): string | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const bare = joined(bareCharacters(text));
  // Do not delete the word IBAN while the user is typing it.
  if (!bare) return /\p{L}/u.test(text) ? undefined : '';
  const most = layoutOf(bare.slice(0, 2)).length || 1;
  return /^[A-Z][A-Z\d]*$/.test(bare) && bare.length <= most ? print(bare) : undefined;
}

/** The `iban` converter: an international bank account number, whose value has no spaces. */
export const ibanConverter: Converter<string> = {
  params,
  prepare: compile,
  getAsObject: read,
  getAsString: (value, context) => print(read(String(value), context)),
  serialize: (value, context) => read(String(value), context),
  inputMode: () => 'text',
  shape,
};
