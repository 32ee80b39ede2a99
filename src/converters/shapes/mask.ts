import type { Context, Converter } from '../../core/contracts.js';
import {
  badParameter,
  configError,
  conversionError,
  conversionErrorWithOffers,
} from '../../core/messages/messages.js';
import { compiler } from '../../core/registry/params.js';
import { foldCharacters } from '../../core/values/characters.js';
import { limitLength, LONGEST_TEXT } from '../limits.js';
import { charactersOf, wrongCharacter } from './characters.js';
import { compileMask, fit, printInto, printMask, type Fit, type Token } from './mask-pattern.js';

const params = { pattern: String, case: String, live: Boolean };

const CASES = new Map([
  ['', (letter: string) => letter],
  ['upper', (letter: string) => letter.toUpperCase()],
  ['lower', (letter: string) => letter.toLowerCase()],
]);

const compile = compiler(params, ({ pattern, case: wanted = '' }, context) => {
  if (!pattern) throw configError(context, 'setup.missing', { name: 'pattern' });
  const mask = compileMask(pattern);
  if (!mask) throw badParameter(context, 'pattern', pattern);
  const change = CASES.get(wanted);
  if (!change) throw badParameter(context, 'case', wanted);
  // A letter keeps its case if the other case would need two slots, as with ß.
  const recase = (value: string) =>
    value.replace(/./gu, (it) => (change(it).length === it.length ? change(it) : it));

  const slots = mask.tokens.filter(({ kind }) => kind === 'slot');
  const required = slots.filter(({ optional }) => !optional);
  const sample = (required.length ? required : slots).map(({ text }, at) =>
    text === 'a' ? 'ABCDEFGH'[at % 8] : (at + 1) % 10,
  );
  // With a fixed `+7`, the spaces show whether a leading 7 is the prefix or part of the number.
  const hasFixed = mask.tokens.some(({ kind }) => kind === 'fixed');
  return {
    ...mask,
    slots,
    recase,
    isFree: (separator: string) => !hasFixed && ' ()'.includes(separator),
    example: printMask(mask.tokens, recase(sample.join(''))),
  };
});

/** The index at which matching a form failed. */
const failureIndex = ({ stray }: Fit) => stray?.[1] ?? Infinity;

/** The values that a text can mean. With an optional part, it may fit with and without a prefix. */
function valuesOf(fits: Fit[], text: string, tokens: Token[]): string[] {
  const values = [...new Set(fits.filter((it) => it.complete).map((it) => it.value))];
  const printed = values.find((value) => printMask(tokens, value) === text.trim());
  return printed ? [printed] : values;
}

function read(text: string, context: Context): string {
  limitLength(text, context);
  const { tokens, forms, isFree, recase, example } = compile(context);
  const characters = charactersOf(text);
  const fits = forms.map((form) => fit(characters, form, isFree));
  const values = valuesOf(fits, text, tokens).map(recase);
  if (values[1]) {
    const offers = values.map((value) => printMask(tokens, value));
    throw conversionErrorWithOffers(offers, context, 'converter.unclear', { text });
  }
  if (values[0]) return values[0];

  const { stray, full } = fits.reduce((a, b) => (failureIndex(b) > failureIndex(a) ? b : a));
  if (!stray) throw conversionError(context, 'shape.short', { text, example });
  if (full && /[\p{L}\d]/u.test(stray[0]))
    throw conversionError(context, 'shape.long', { text, example });
  throw wrongCharacter(stray, example, context);
}

/** Reads a value as the slots' bare characters, even if they look like the mask's fixed ones. */
function readValue(value: unknown, context: Context): string {
  const { slots, recase } = compile(context);
  const text = String(value);
  limitLength(text, context);
  const bare = fit(charactersOf(text), slots, () => false);
  return bare.complete ? recase(bare.value) : read(text, context);
}

function shape(text: string, context: Context, asWritten?: boolean): string | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const { tokens, forms, isFree, recase } = compile(context);
  const characters = charactersOf(text);
  const own = tokens.flatMap((it) => (it.kind === 'separator' ? foldCharacters(it.text) : []));
  // An edit in the middle shifts the mask's own separators. A plus sign never moves.
  const hasMoved = (separator: string) =>
    isFree(separator) || (!asWritten && separator !== '+' && own.includes(separator));
  const fitting = (free: typeof isFree) =>
    forms.map((form) => fit(characters, form, free)).filter(({ stray }) => !stray);
  const inPlace = fitting(isFree);
  const [whole, another] = valuesOf(inPlace, text, tokens);
  if (another) return undefined;
  const found = inPlace.find(({ value }) => value === whole) ?? inPlace[0] ?? fitting(hasMoved)[0];
  return found && printInto(tokens, recase(found.value), tokens.indexOf(found.last!) + 1);
}

/** The `mask` converter: text in a fixed format, whose value is the characters in the slots. */
export const maskConverter: Converter<string> = {
  params,
  prepare: compile,
  getAsObject: read,
  getAsString: (value, context) => printMask(compile(context).tokens, readValue(value, context)),
  serialize: readValue,
  deserialize: readValue,
  inputMode: (context) =>
    compile(context).slots.every(({ text }) => text === '9') ? 'numeric' : 'text',
  shape,
};
