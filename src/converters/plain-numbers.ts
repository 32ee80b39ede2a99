import { provideMessages } from '../core/messages/bundles.js';
import { provideConverter } from '../core/registry/registry.js';
import type { Numeric } from './number/compile.js';
import { numberMessages } from './number/english.js';
import { PLAIN_PARAMS } from './number/format.js';
import { createNumberConverter } from './number/number.js';

const bits = (count: bigint) => [-(2n ** (count - 1n)), 2n ** (count - 1n) - 1n] as const;

const LARGEST_FLOAT = 3.4028235e38;

/** Java's numeric classes: the type of the value, whether it is whole, and its range. */
const CLASSES: Record<string, [string, boolean, (readonly [Numeric, Numeric])?]> = {
  Byte: ['number', true, bits(8n)],
  Short: ['number', true, bits(16n)],
  Integer: ['number', true, bits(32n)],
  Long: ['bigint', true, bits(64n)],
  BigInteger: ['bigint', true],
  Float: ['number', false, [-LARGEST_FLOAT, LARGEST_FLOAT]],
  Double: ['number', false],
  BigDecimal: ['decimal', false],
};

/**
 * Registers the converters that read as `number` does and print every digit without grouping, also
 * as the defaults for `Number` and `BigInt`.
 */
export function installPlainNumbers(): void {
  provideMessages(numberMessages);
  for (const [name, [valueType, whole, range]] of Object.entries(CLASSES)) {
    const facesKey = `${name}Converter.${name.toUpperCase().replace('BIGD', 'D')}`;
    const fixed = { valueType, groupingUsed: false, maxFractionDigits: Number.MAX_SAFE_INTEGER };
    const kind = { facesKey, types: PLAIN_PARAMS, fixed, whole, range };
    provideConverter(name, createNumberConverter(kind));
  }
  provideConverter(Number, 'double');
  provideConverter(BigInt, 'bigInteger');
}
