import {
  AsYouType,
  getExampleNumber,
  isSupportedCountry,
  parsePhoneNumberFromString,
  validatePhoneNumberLength,
  type CountryCode,
  type PhoneNumber,
} from 'libphonenumber-js';
import examples from 'libphonenumber-js/mobile/examples';
import type { Context, Converter } from '../../core/contracts.js';
import { badParameter, conversionError } from '../../core/messages/messages.js';
import { compiler } from '../../core/registry/params.js';
import { limitLength, LONGEST_TEXT } from '../limits.js';
import { charactersOf, wrongCharacter } from './characters.js';

const params = { region: String, live: Boolean };

/**
 * The longest start of a text that can be a phone number. libphonenumber would silently skip words
 * and an extension, which E.164 cannot hold.
 */
const WRITTEN = /^(tel: ?)?((?:\(? ?\+)?[\d ()./-]*)/i;

const CAUSES: Record<string, string> = {
  TOO_SHORT: 'shape.short',
  TOO_LONG: 'shape.long',
  INVALID_COUNTRY: 'shape.country',
};

const parse = (text: string, defaultCountry?: CountryCode) =>
  parsePhoneNumberFromString(text, { defaultCountry, extract: false });

/** Prints the national format if it reads back as the same number, otherwise the international. */
function print(number: PhoneNumber, region?: CountryCode): string {
  const national = number.formatNational();
  const isLocal = region && parse(national, region)?.number === number.number;
  return isLocal ? national : number.formatInternational();
}

const compile = compiler(params, ({ region: given }, context) => {
  const code = given?.trim().toUpperCase() || new Intl.Locale(context.locale).maximize().region;
  const region = code && isSupportedCountry(code) ? code : undefined;
  if (given && !region) throw badParameter(context, 'region', given);
  const sample = getExampleNumber(region ?? 'US', examples)!;
  return { region, sample, stated: given ? region : undefined };
});

/** The number in a text, and the first character that cannot be part of it. */
function split(text: string) {
  const characters = charactersOf(text);
  const [{ length }, , written = ''] = WRITTEN.exec(characters.join(''))!;
  const stray = characters[length];
  const number = written.replace(/^\(? ?\+/, '+');
  return { number, stray: stray ? ([stray, length] as const) : undefined };
}

function read(text: string, context: Context, region?: CountryCode): PhoneNumber {
  limitLength(text, context);
  const { number, stray } = split(text);
  const found = stray ? undefined : parse(number, region);
  if (found?.isValid()) return found;
  const example = print(compile(context).sample, number[0] === '+' ? undefined : region);
  if (stray) throw wrongCharacter(stray, example, context);
  const cause = CAUSES[validatePhoneNumberLength(number, region) ?? ''] ?? 'shape.phone';
  throw conversionError(context, cause, { text, example });
}

/** A serialized number is independent of the locale, so only an explicit `region` completes it. */
const readValue = (value: unknown, context: Context) =>
  read(String(value), context, compile(context).stated);

function shape(text: string, context: Context): string | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const { region } = compile(context);
  const { number, stray } = split(text);
  if (stray || validatePhoneNumberLength(number, region) === 'TOO_LONG') return undefined;
  const bare = (it: string) => it.replace(/[^\d+]/g, '');
  const shaped = new AsYouType(region).input(bare(number)).replace(/[^\d+]+$/, '');
  return bare(shaped) === bare(number) ? shaped : undefined;
}

/** The `phone` converter. Its value is the number in E.164: `+12125550123`. */
export const phoneConverter: Converter<string> = {
  params,
  prepare: compile,
  getAsObject: (text, context) => read(text, context, compile(context).region).number,
  getAsString: (value, context) => print(readValue(value, context), compile(context).region),
  serialize: (value, context) => readValue(value, context).number,
  deserialize: (serialized, context) => readValue(serialized, context).number,
  inputMode: () => 'tel',
  shape,
};
