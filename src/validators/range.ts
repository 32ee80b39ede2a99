import type { Bounds, ValidatorContext, ValidatorObject } from '../core/contracts.js';
import { compareDecimals, parseDecimal } from '../core/values/decimal.js';
import { andThen, isEmpty } from '../core/values/values.js';
import { attempt } from './bounds/attempt.js';
import { compareToBound, exclusiveParam, printBound, serializeBound } from './bounds/bound.js';
import type { Bound, Comparison } from './bounds/bound.js';
import { knownLimits, readLimits, type Limits } from './bounds/limits.js';
import { isDuration } from './bounds/fallback-converter.js';
import { validateStep } from './bounds/step.js';
import { failure } from './failure.js';
import { validateItems, textOf } from './items.js';

/** The message keys of each bound, for amounts and for dates: inclusive, then exclusive. */
const KEYS = {
  minimum: { amount: ['minimum', 'above'], date: ['earliest', 'after'] },
  maximum: { amount: ['maximum', 'below'], date: ['latest', 'before'] },
};

const facesKeys = (name: string) =>
  `validator.DoubleRangeValidator.${name} validator.LongRangeValidator.${name}`;

const meets = ([order, { name, exclusive }]: Comparison) =>
  (name === 'minimum' ? order > 0 : order < 0) || (order === 0 && !exclusive);

/** Returns the first bound that a value violates, with the result of the comparison. */
function findViolated(item: unknown, { bounds, overnight }: Limits, context: ValidatorContext) {
  let violated: Comparison | undefined;
  for (const bound of bounds) {
    const comparison = compareToBound(item, bound, context);
    if (!meets(comparison)) violated ??= comparison;
    else if (overnight) return undefined;
  }
  return violated;
}

function isDate({ value, converter }: Bound): boolean {
  if (converter?.compare) return !!converter.moment || value instanceof Date;
  return !parseDecimal(value) && !isDuration(String(value));
}

function outOfRange(item: unknown, violated: Bound, bounds: Bound[], context: ValidatorContext) {
  const { name, exclusive } = violated;
  const flag = name === 'minimum' ? 'rangeUnderflow' : 'rangeOverflow';
  const compared = bounds.map((bound) => compareToBound(item, bound, context)[1]);
  const texts = Object.fromEntries(compared.map((it) => [it.name, printBound(it, context)]));
  const message = (key: string, named: Bound[], facesName?: string) =>
    failure(
      flag,
      context,
      `range.${key}`,
      // The formats in a Java bundle need the bound's value rather than formatted text.
      { ...texts, serialized: named.map(serializeBound) },
      facesName ? [facesKeys(facesName), ...named.map((it) => texts[it.name])] : [],
    );
  // “Between”, like each of Faces' texts, would say that an exclusive bound is allowed.
  if (bounds.length > 1 && !bounds.some((it) => it.exclusive)) {
    return message('between', compared, 'NOT_IN_RANGE');
  }
  const key = KEYS[name][isDate(violated) ? 'date' : 'amount'][exclusive ? 1 : 0]!;
  return message(key, [violated], exclusive ? undefined : name.toUpperCase());
}

function validateItem(item: unknown, limits: Limits, context: ValidatorContext) {
  const found = findViolated(item, limits, context);
  if (!found && !limits.step) return undefined;
  const [order, violated] = found ?? [];
  if (violated && isNaN(order!) && !isEmpty(item)) {
    const params = { text: textOf(item, context), bound: printBound(violated, context) };
    return failure('typeMismatch', context, 'range.type', params, [facesKeys('TYPE')]);
  }
  if (violated) return outOfRange(item, violated, limits.bounds, context);
  if (!limits.step || isEmpty(item)) return undefined;
  const minimum = limits.bounds.find(({ name }) => name === 'minimum');
  const isWithin = (value: unknown) => !findViolated(value, limits, context);
  return validateStep(item, limits.step, minimum, isWithin, context);
}

/**
 * The range that both this validator and `outer` allow. The outer step wins. Omits a bound that is
 * not a value of the converter, and both if the range spans midnight.
 */
function boundsWithin(context: ValidatorContext, outer: Bounds = {}): Bounds {
  const { bounds = [], overnight, step } = knownLimits(context) ?? {};
  const compare = context.converter?.compare ?? compareDecimals;
  const result = { ...outer };
  if (step) result.step ??= step;
  for (const { name, value, exclusive, converter, relative } of overnight ? [] : bounds) {
    if (!converter && (relative || context.converter?.compare)) continue;
    const flag = exclusiveParam(name);
    const gain =
      outer[name] == null ? 1 : compare(value, outer[name]) * (name === 'minimum' ? 1 : -1);
    // Of two ends at one value, the exclusive one is the narrower.
    if (gain < 0 || (gain === 0 && outer[flag])) continue;
    result[name] = value;
    if (exclusive || outer[flag]) result[flag] = exclusive;
  }
  return result;
}

/**
 * Requires a number, a date or any value that its converter can compare to be within `minimum` and
 * `maximum`, and on a `step`. The bounds are serialized values, or relative to `today` or `now`.
 * Without a minimum, steps count from `stepBase`, which stands for a native input's `value`.
 */
export const rangeValidator: ValidatorObject = {
  params: {
    minimum: String,
    maximum: String,
    exclusiveMinimum: Boolean,
    exclusiveMaximum: Boolean,
    step: String,
  },
  prepare(context) {
    const limits = readLimits(context);
    // An async converter's errors in the bounds are reported later, when a value is validated.
    attempt(() => limits);
  },
  bounds: boundsWithin,
  validate: (value, context) =>
    andThen(readLimits(context), (limits) =>
      validateItems(value, (item) => validateItem(item, limits, context)),
    ),
};
