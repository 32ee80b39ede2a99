import type { Context } from '../../core/contracts.js';
import { memoize } from '../../core/memoize.js';
import { badParameter, configError } from '../../core/messages/messages.js';
import type { Declared } from '../../core/registry/params.js';
import { bareName } from '../../core/spelling.js';
import { fold, foldAndTrim } from './affixes.js';
import { localCurrency } from './local-currency.js';
import { lacksData, localLayout, symbolOf } from './locale-data.js';
import { compilePattern } from './pattern.js';

/** The parameters of every numeric converter. */
export const PLAIN_PARAMS = {
  decimalSeparator: String,
  groupingSeparator: String,
  unsigned: Boolean,
};

/** The parameters of the `number` converter. */
export const NUMBER_PARAMS = {
  ...PLAIN_PARAMS,
  type: String,
  pattern: String,
  currencyCode: String,
  currencySymbol: String,
  groupingUsed: Boolean,
  integerOnly: Boolean,
  minIntegerDigits: Number,
  maxIntegerDigits: Number,
  minFractionDigits: Number,
  maxFractionDigits: Number,
  valueType: String,
  roundingMode: String,
};

export type NumberParams = Declared<typeof NUMBER_PARAMS>;

/** A compiled number format. Printing and reading share it, so that they cannot drift apart. */
export type NumberFormat = ReturnType<typeof compileFormat>;

/** Intl's rounding modes, in lower case. */
const ROUNDING_MODE = /^(half)?(ceil|floor|expand|trunc)$|^halfeven$/;
const SEPARATOR = /^[^\p{Nd}\p{L}()+-]$/u;
const DIGIT_LIMIT = /^(\d{1,3}|1000)$/;

/** What each parameter must look like. An empty one counts as absent. */
const VALID: { [Name in keyof NumberParams]: RegExp } = {
  type: /^(number|currency|percent)$/,
  valueType: /^(number|bigint|decimal)$/,
  currencyCode: /^[a-z]{3}$/i,
  decimalSeparator: SEPARATOR,
  groupingSeparator: SEPARATOR,
  minIntegerDigits: DIGIT_LIMIT,
  maxIntegerDigits: /^\d+$/,
  minFractionDigits: DIGIT_LIMIT,
  maxFractionDigits: /^\d+$/,
};

const warnOnce = memoize((locale: string) => {
  console.warn(`No number data for “${locale}”: set decimal-separator and grouping-separator.`);
  return true;
});

/** The field's currency: its code, its symbol, and the other names that are accepted for it. */
function currencyOf({ currencyCode, currencySymbol }: NumberParams, context: Context) {
  const { locale } = context;
  const local = localCurrency(locale);
  const code = currencyCode?.toUpperCase() || local || (currencySymbol && 'XXX');
  if (!code) throw configError(context, 'setup.missing', { name: 'currency-code' });
  const name = (currencyDisplay?: 'name' | 'narrowSymbol', currency = code, tag = locale) =>
    symbolOf(tag, 'currency', { style: 'currency', currency, currencyDisplay });
  const symbol = (currencyCode ? undefined : currencySymbol) ?? name();
  // A symbol of the page's own may stand for any currency, and `$` in Canada is not a US dollar.
  const usual = symbol === name();
  const narrow = name('narrowSymbol');
  const others = [name(undefined, code, 'en-001'), narrow === name(undefined, local) ? '' : narrow];
  const names = usual ? [code, symbol, name('name'), ...others] : [symbol];
  return { code, symbol, usual, names: [...names, symbol.replace(/\.$/, '')] };
}

/** Compiles the parameters into a format. Throws a `SetupError` for an invalid one. */
export function compileFormat(params: NumberParams, context: Context, whole: boolean) {
  const { locale } = context;
  const { type, pattern, decimalSeparator, groupingSeparator, groupingUsed, roundingMode } = params;
  const check = (name: keyof NumberParams, valid: boolean) => {
    if (!valid) throw badParameter(context, name, params[name]);
  };
  for (const [name, valid] of Object.entries(VALID) as [keyof NumberParams, RegExp][]) {
    check(name, !params[name] || valid.test(String(params[name])));
  }
  const rounding = roundingMode && bareName(roundingMode);
  check('roundingMode', !rounding || ROUNDING_MODE.test(rounding));

  const hasCurrency = pattern ? pattern.replace(/'[^']*'/g, '').includes('¤') : type === 'currency';
  const money = hasCurrency ? currencyOf(params, context) : undefined;
  const options: Intl.NumberFormatOptions = money
    ? { style: 'currency', currency: money.code }
    : { style: type === 'percent' && !pattern ? type : 'decimal' };
  const minus = symbolOf(locale, 'minusSign');
  const percent = symbolOf(locale, 'percentSign', { style: 'percent' });
  const local = localLayout(locale, options, money?.symbol);
  const symbols = { '-': minus, '%': percent, '¤': money?.symbol, '¤¤': money?.code };
  const layout = pattern
    ? compilePattern(pattern, (special) => symbols[special as '-'], context)
    : { ...local };
  if (!pattern) {
    // As in Java, a given limit adjusts the opposite default, and a minimum wins over a maximum.
    for (const part of ['Integer', 'Fraction'] as const) {
      const most = params[`max${part}Digits`] ?? layout[`max${part}`];
      const least = params[`min${part}Digits`] ?? Math.min(layout[`min${part}`], most);
      layout[`min${part}`] = least;
      layout[`max${part}`] = Math.max(least, most);
    }
  }
  if (groupingUsed) layout.ungrouped = 0;
  if (groupingUsed === false || groupingSeparator === '') layout.groups = [0, 0];

  const lacking = lacksData(locale);
  const separator = (part: 'decimal' | 'group') =>
    symbolOf(locale, part, { ...options, minimumFractionDigits: 1 });
  let decimal = decimalSeparator || (lacking ? '.' : separator('decimal'));
  let group = groupingSeparator || (lacking ? '' : separator('group'));
  if (!decimalSeparator && decimal === groupingSeparator) decimal = decimal === '.' ? ',' : '.';
  const isDistinct = fold(decimal) !== fold(groupingSeparator ?? '');
  check('decimalSeparator', !!foldAndTrim(decimal) && isDistinct);
  if (!group || group === decimal) group = '\xa0';
  const unsure = lacking && !decimalSeparator && !/[.,]/.test(group) && warnOnce(locale);

  const isMoney = hasCurrency || /\p{Sc}/u.test(layout.affixes.join());
  const decimals = whole || params.integerOnly ? layout.minFraction : layout.maxFraction;
  const counted = (isMoney || whole || !decimals) && !layout.scale && !layout.minExponent;
  const zero = symbolOf(locale, 'fraction', { minimumFractionDigits: 2 });
  const exponent = symbolOf(locale, 'exponentSeparator', { notation: 'scientific' });
  return {
    ...layout,
    params,
    locale,
    decimal,
    group,
    /** Whether it is unknown if the locale's decimal separator is a dot or a comma. */
    unsure,
    /** The group sizes of the locale, or of rupees. Accepted even if the format prints others. */
    localGroups: money?.code === 'INR' ? [3, 2] : local.groups,
    /** The code point of the locale's zero. */
    zero: /\p{Nd}/u.test(zero) ? zero.codePointAt(0)! - 5 : 48,
    minus,
    exponent,
    /** What may be typed for the currency, its code first, or for the percent sign. */
    units: [...(money?.names ?? []), ['', '', '%', '‰'][layout.scale]!],
    /** The currency, as a message names it. */
    currency: money?.names[0],
    /** The currency's code, unless the page sets a symbol of its own. */
    code: money?.usual ? money.code : undefined,
    /** Whether the format has a currency, or a pattern that contains a currency sign. */
    isMoney,
    /** Whether the currency has hundredths. */
    cents: hasCurrency && local.maxFraction === 2,
    /** How many decimals money or a whole number prints. `Infinity` for other numbers. */
    decimals: counted ? decimals : Infinity,
    rounding,
  };
}
