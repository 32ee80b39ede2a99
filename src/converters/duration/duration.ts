import type { Context, Converter } from '../../core/contracts.js';
import { badParameter, conversionErrorWithOffers } from '../../core/messages/messages.js';
import { compiler } from '../../core/registry/params.js';
import { limitLength, LONGEST_TEXT } from '../limits.js';
import { NANOS, readIso, total, writeIso, type Unit } from './iso.js';
import { readDuration, readSerialized } from './read.js';
import { fold, printDuration } from './words.js';

const SAMPLE = 90n * NANOS.minute;

const params = { unit: String };

/** The unit of a bare number, if the field has one. */
const compile = compiler(params, ({ unit }, context) => {
  if (unit && !/^(hour|minute|second)$/.test(unit)) throw badParameter(context, 'unit', unit);
  return { unit: (unit || undefined) as Unit | undefined };
});

/** The length of a value in nanoseconds, or undefined if it is not a duration. */
function lengthOf(value: unknown): bigint | undefined {
  const parts = readIso(String(value));
  return Array.isArray(parts) ? total(parts) : undefined;
}

/** An example duration inside the field's range. */
function sampleFor(context: Context): bigint {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = context.bounds?.() ?? {};
  const [low = 0n, high] = [minimum, maximum].map(lengthOf);
  const middle = high === undefined ? low + NANOS.hour : (low + high) / 2n;
  if (SAMPLE <= low) return exclusiveMinimum ? middle : low;
  if (high !== undefined && SAMPLE >= high) return exclusiveMaximum ? middle : high;
  return SAMPLE;
}

/** Reads text that has exactly one meaning, as nanoseconds. Otherwise throws, with any offers. */
function readNanos(text: string, context: Context, serialized?: boolean): bigint {
  // Serialized text may be longer: a typed number of weeks has more digits as hours.
  limitLength(text, context, LONGEST_TEXT * (serialized ? 2 : 1));
  const { locale } = context;
  const { candidates, cause, word } = serialized
    ? readSerialized(text.trim())
    : readDuration(text, locale, compile(context).unit);
  const lengths = [...new Set(candidates.map(total))].filter((it) => it !== undefined);
  if (!cause && lengths.length === 1) return lengths[0]!;

  const print = (nanos: bigint) => (serialized ? writeIso(nanos) : printDuration(nanos, locale));
  const example = print(sampleFor(context));
  const unknownWord = word && text.match(/[\p{L}\p{M}]+/gu)?.find((it) => fold(it) === word);
  const [key, quoted] =
    unknownWord && /\p{Nd}/u.test(text)
      ? ['duration.word', unknownWord]
      : [cause ?? (lengths.length ? 'converter.unclear' : 'number.precision'), text];
  throw conversionErrorWithOffers(lengths.map(print), context, key, { text: quoted, example });
}

const normalize = (value: unknown, context: Context) =>
  writeIso(readNanos(String(value), context, true));

/** The `duration` converter. Its value is ISO text in hours, minutes and seconds: `PT1H30M`. */
export const durationConverter: Converter<string> = {
  params,
  prepare: compile,
  getAsObject: (text, context) => writeIso(readNanos(text, context)),
  getAsString: (value, context) =>
    printDuration(readNanos(String(value), context, true), context.locale),
  serialize: normalize,
  deserialize: normalize,
  compare(a, b) {
    const [first, second] = [a, b].map(lengthOf);
    return first === undefined || second === undefined ? NaN : Math.sign(Number(first - second));
  },
};
