import type { Context, Converter } from '../../core/contracts.js';
import { badParameter, languageOf, conversionError } from '../../core/messages/messages.js';
import { compiler } from '../../core/registry/params.js';
import { bareName } from '../../core/spelling.js';
import { splitList } from '../../core/values/lists.js';
import { limitLength, LONGEST_TEXT } from '../limits.js';
import { CARD_BRANDS, findBrand } from './card-brands.js';
import { joined, spaced, withoutGrouping } from './characters.js';

const params = { brands: String, live: Boolean };

/** New number ranges keep appearing, so a card of an unknown brand need only satisfy ISO 7812. */
const ANY_BRAND = { type: '', gaps: [4, 8, 12, 16], lengths: [12, 13, 14, 15, 16, 17, 18, 19] };

const SHORT_NAMES = new Map([
  ['amex', 'americanexpress'],
  ['diners', 'dinersclub'],
]);

/** The brands that the field accepts. Empty if it accepts all. */
const compile = compiler(params, ({ brands = '' }, context) =>
  splitList(brands).map((name) => {
    const wanted = SHORT_NAMES.get(bareName(name)) ?? bareName(name);
    const brand = CARD_BRANDS.find(({ type }) => bareName(type) === wanted);
    if (!brand) throw badParameter(context, 'brands', name);
    return brand;
  }),
);

const brandOf = (digits: string): typeof ANY_BRAND => findBrand(digits) ?? ANY_BRAND;

function passesLuhn(digits: string): boolean {
  const weighted = [...digits].reverse().map((digit, at) => +digit * (at % 2 ? 2 : 1));
  return weighted.reduce((sum, it) => sum + (it > 9 ? it - 9 : it), 0) % 10 === 0;
}

/** Prints the lengths as `16`, `16 or 19`, or `12–19` if they are consecutive. */
function describeLengths(lengths: number[], context: Context): string {
  const [first, last] = [lengths[0]!, lengths.at(-1)!];
  if (lengths.length > 2 && last - first === lengths.length - 1) return `${first}–${last}`;
  const list = new Intl.ListFormat([languageOf(context), 'en'], { type: 'disjunction' });
  return list.format(lengths.map(String));
}

const ungrouped = (text: string) => joined(withoutGrouping(text));

function print(digits: string): string {
  const { gaps } = brandOf(digits);
  return spaced(digits, (index) => gaps.includes(index));
}

/** Reads a card number. No error gets any part of the text, so no message can reveal it. */
function read(text: string, context: Context): string {
  limitLength(text, context);
  const digits = ungrouped(text);
  if (!/^\d+$/.test(digits)) throw conversionError(context, 'shape.digits');
  const { type, lengths } = brandOf(digits);
  if (!lengths.includes(digits.length)) {
    const expected = describeLengths(lengths, context);
    throw conversionError(context, 'shape.length', { expected, actual: digits.length });
  }
  if (!passesLuhn(digits)) throw conversionError(context, 'shape.check');
  // All zeros pass the Luhn check, but no card number starts with a zero.
  if (digits[0] === '0') throw conversionError(context, 'validator.invalid');
  const brands = compile(context);
  if (brands[0] && !brands.some((brand) => brand.type === type)) {
    const accepted = brands.map(({ niceType }) => niceType).join(', ');
    throw conversionError(context, 'shape.accepted', { accepted });
  }
  return digits;
}

function shape(text: string): string | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const digits = ungrouped(text);
  const fits = /^\d*$/.test(digits) && digits.length <= brandOf(digits).lengths.at(-1)!;
  return fits ? print(digits) : undefined;
}

/** The `card` converter: a payment card's number, whose value is its digits. */
export const cardConverter: Converter<string> = {
  params,
  secret: true,
  prepare: compile,
  getAsObject: read,
  getAsString: (value, context) => print(read(String(value), context)),
  serialize: (value, context) => read(String(value), context),
  inputMode: () => 'numeric',
  shape,
};
