import type { Context, Converter } from '../../core/contracts.js';
import { limitLength } from '../limits.js';
import { almanacOf } from './calendars/almanac.js';
import { clockOf } from './clock.js';
import { ZONE } from './fields.js';
import { formatOf, PARAMS, type Format } from './format/format.js';
import { readText } from './read-text.js';
import { dateConversionError } from './errors/conversion-error.js';
import { readSerialized } from './strict/read-strictly.js';
import { asParseError, rejectText } from './parse-error.js';
import {
  compareValues,
  fromValue,
  serialize,
  resolveZone,
  printMoment,
  toValue,
} from './values.js';

/** Wraps `convert` as a converter method, which turns a parse error into a `ConverterError`. */
const converterMethod =
  <In, Out>(convert: (input: In, format: Format) => Out, isTyped?: boolean) =>
  (input: In, context: Context): Out => {
    const format = formatOf(context);
    if (typeof input === 'string') limitLength(input, context);
    try {
      return convert(input, format);
    } catch (error) {
      const text = (input as Partial<Date>).toString?.() ?? '';
      // Only typed text asks for the bounds, since the other methods are used to read the bounds.
      const bounds = isTyped ? context.bounds?.() : undefined;
      throw dateConversionError(asParseError(error), text, format, context, bounds);
    }
  };

/**
 * Converts dates and times, by a locale's styles or Java's patterns. The value is a `Date`, an ISO
 * string or a Temporal object, as `type` and `value-type` say.
 */
export const dateTimeConverter: Converter = {
  params: PARAMS,
  prepare: formatOf,
  getAsObject: /* @__PURE__ */ converterMethod(
    (text: string, format) => toValue(readText(text, format), format),
    true,
  ),
  getAsString: /* @__PURE__ */ converterMethod((value, format) =>
    printMoment(fromValue(value, format), format),
  ),
  serialize: /* @__PURE__ */ converterMethod((value, format) =>
    serialize(fromValue(value, format), format),
  ),
  deserialize: /* @__PURE__ */ converterMethod((serialized: string, format) => {
    const moment = readSerialized(serialized, format) ?? rejectText('format');
    return toValue(resolveZone(moment, format), format);
  }),
  compare: compareValues,
  // On iOS the numeric keypad has only digits, and the decimal one only the device's separator.
  inputMode: (context) =>
    formatOf(context).tokens?.every(({ text, names, part }) => !text && !names && part < ZONE)
      ? 'numeric'
      : undefined,
  almanac: (context) => almanacOf(formatOf(context)),
  clock: (context) => clockOf(formatOf(context)),
  cuts: (serialized) => /:\d\d[.,]\d{4}/.test(serialized),
  moment: (name, edge, context) => clockOf(formatOf(context)).momentAt(Date.now(), name, edge),
};
