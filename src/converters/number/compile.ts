import type { Context, ParamTypes } from '../../core/contracts.js';
import { compareDecimals, decimalText, shift, type Decimal } from '../../core/values/decimal.js';
import { foldAndTrim } from './affixes.js';
import { compileFormat, type NumberFormat, type NumberParams } from './format.js';
import { looseReader } from './loose/read.js';
import type { Cause, NumberParseError } from './loose/candidates.js';
import { printNumber, roundToFormat } from './print.js';
import { quickReader, strictReader } from './read.js';

/** A value of a numeric converter. A string holds plain decimal digits. */
export type Numeric = number | bigint | string;

/** How a plain numeric converter, such as `integer`, differs from `number`. */
export interface NumericKind {
  /** The Faces key of its messages, such as `IntegerConverter.INTEGER`. */
  facesKey?: string;
  /** The parameters that the converter accepts. */
  types: ParamTypes;
  /** The parameters that the converter sets itself. */
  fixed?: NumberParams;
  whole?: boolean;
  /** The smallest and the largest value. */
  range?: readonly [Numeric, Numeric];
}

/** A numeric converter with its locale and parameters applied. */
export type CompiledNumber = ReturnType<typeof compile>;

/** A `number` represents every decimal of up to this many digits without loss. */
const SAFE_DIGITS = 15;

/** Rounding preserves order, so only a value that rounds to a limit needs an exact comparison. */
function isWithin(digits: string, range: readonly [Numeric, Numeric]): boolean {
  const rounded = +digits;
  if (rounded > Number(range[0]) && rounded < Number(range[1])) return true;
  return compareDecimals(digits, range[0]) >= 0 && compareDecimals(digits, range[1]) <= 0;
}

/** Creates a function that reads text strictly, and loosely if that fails. */
function numberReader(format: NumberFormat): (text: string) => Decimal | NumberParseError {
  const readStrictly = strictReader(format);
  let readLoosely: ReturnType<typeof looseReader> | undefined;

  function fromWritten(number: Decimal): Decimal {
    if (format.params.integerOnly) number = { ...number, fraction: '' };
    return shift(format.rounding ? roundToFormat(number, format) : number, -format.scale);
  }

  return (text) => {
    // A tab or a line break between digits means that two table cells were pasted.
    if (/\d[\t-\r]\d/.test(text)) return { cause: format.currency ? 'currency' : 'invalid' };
    const folded = foldAndTrim(text);
    const found = readStrictly(folded) ?? (readLoosely ??= looseReader(format))(folded);
    if (!('cause' in found)) return fromWritten(found);
    return { ...found, candidates: found.candidates?.map(fromWritten) };
  };
}

/** Compiles a numeric converter's parameters. Throws a `SetupError` for an invalid one. */
export function compile(kind: NumericKind, given: NumberParams, context: Context) {
  const { fixed, range } = kind;
  const params: NumberParams = { ...given, ...fixed };
  const valueType = params.valueType || 'number';
  const whole = kind.whole || valueType === 'bigint';
  const format = compileFormat(params, context, whole);
  const quick = valueType === 'number' && !params.unsigned && !whole && !range;
  const keepScale = fixed?.valueType === 'decimal';
  const digitsOf = (number: Decimal) => decimalText(whole ? { ...number, fraction: '' } : number);

  return {
    kind,
    format,
    whole,
    readQuickly: quick ? quickReader(format) : undefined,
    read: numberReader(format),
    /** Prints in the format, or in one with other digit limits. */
    print: (number: Decimal, limits?: Partial<NumberFormat>) =>
      printNumber(number, limits ? { ...format, ...limits } : format, keepScale),
    /** Why a number is not a valid value, or undefined if it is valid. */
    errorOf(number: Decimal): Cause | undefined {
      if (number.negative && params.unsigned) return 'negative';
      if (whole && /[1-9]/.test(number.fraction)) return 'whole';
      const digits = digitsOf(number);
      if (range && !isWithin(digits, range)) return 'range';
      if (valueType !== 'number' || digits.length <= SAFE_DIGITS) return undefined;
      const value = +digits;
      if (compareDecimals(value, digits) === 0) return undefined;
      return value && isFinite(value) ? 'precision' : 'size';
    },
    toValue(number: Decimal): Numeric {
      const digits = digitsOf(number);
      return valueType === 'number' ? +digits : valueType === 'bigint' ? BigInt(digits) : digits;
    },
  };
}
