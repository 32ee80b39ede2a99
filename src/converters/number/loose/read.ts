import { escapeRegExp } from '../../../core/values/characters.js';
import { MAX_EXPONENT, type Decimal } from '../../../core/values/decimal.js';
import { fold, affixStripper } from '../affixes.js';
import type { NumberFormat } from '../format.js';
import { amountReader, digitsSource, findScale } from './amounts.js';
import { NO_CENTS, signsOf, withoutFillers } from './dashes.js';
import { readSeparators, type SeparatorHint } from './separators.js';
import { partsFinder } from './parts.js';
import { withNumberDoubt, scaled } from './candidates.js';
import type { NumberCandidate, NumberParseError } from './candidates.js';
import { unitWords } from './unit-words.js';

/** A dot or comma between a word or currency sign and digits: `Rs.500`, `S/.500`, `$.50`. */
const LEADING_SEPARATOR = /([\p{L}\p{M}\p{Sc}/])(\.? ?)([.,])\d/u;
const WORD = /^\p{L}[\p{L}\p{M}]*\.?$/u;
/** How many words are searched for the unknown one. */
const MOST_WORDS = 10;

/**
 * Creates the loose reader, for folded text that the strict reader rejects. It finds the parts and
 * lists the candidates. A single candidate without a doubt is returned, unscaled and unrounded.
 */
export function looseReader(format: NumberFormat): (text: string) => Decimal | NumberParseError {
  const digits = digitsSource(format);
  const exponent = escapeRegExp(fold(format.exponent));
  const shape = new RegExp(`^(${digits})(?:(?:e|${exponent})([-+]?\\d+))?$`, 'i');
  const { names, shared } = unitWords(format);
  const stripPrinted = affixStripper(format.affixes, shape);
  const isScale = (name: string) => /^\p{L}$/u.test(name) && !!findScale(format, name);
  const findParts = partsFinder(format, names, isScale);
  const readAmount = amountReader(format);
  const isEuro = [format.units, format.affixes].join().includes('€');

  /** Reads cents after a currency: `12€50`, `12e50` where € is hard to type, Swedish `12:50`. */
  function readCents(rest: string, text: string): NumberCandidate[] {
    const [, whole = '', word = '', fraction = ''] =
      /^([\d .,']*\d)([^\d()+-]+)(\d\d)$/.exec(rest) ?? [];
    const candidates = readSeparators(whole, format, 'thousands')
      .filter((candidate) => whole && !candidate.fraction && !candidate.doubt)
      .map((candidate) => ({ ...candidate, fraction }));
    if (word === ':' ? format.cents : /^e$/i.test(word) && isEuro)
      return withNumberDoubt(candidates, 'unclear');
    const between = findParts(word.trim());
    const unit = format.cents && !between?.rest && between?.units?.[0];
    // `5€ 10€` is two amounts, and `2 $50` may be two banknotes.
    if (!unit || /[^-+() ]/.test(text.replace(rest, ''))) return [];
    return shared.includes(unit) || /^ \S+$/.test(word)
      ? withNumberDoubt(candidates, 'unclear')
      : candidates;
  }

  function readDigits(rest: string, text: string, hint?: SeparatorHint): NumberCandidate[] {
    const cents = readCents(rest, text);
    const [, mantissa = '', power] = shape.exec(rest) ?? [];
    if (!power) return [...cents, ...readAmount(rest, hint)];
    // If `12e50` can be twelve euros fifty, a number of fifty digits is not worth offering.
    if (cents[0] && +power > 9) return cents;
    return [
      ...cents,
      ...readSeparators(mantissa, format, 'decimals').map((it) => scaled(it, +power)),
    ];
  }

  /** Reads digits after a dot or comma, which may instead end the abbreviation before them. */
  function readAfterSeparator(rest: string, text: string, hint?: SeparatorHint): NumberCandidate[] {
    const [, sign = '', gap, separator] = LEADING_SEPARATOR.exec(text) ?? [];
    const small = readDigits(rest, text);
    if (separator === ',')
      return !gap && WORD.test(sign) ? withNumberDoubt(small, 'separator') : small;
    if (!separator || /^.0\d/.test(rest) || (gap && format.decimals > 2)) return small;
    const large = readDigits(rest.slice(1), text, hint);
    if (!gap && !/[$£€]/.test(sign)) {
      return [...large, ...small.filter(({ fraction }) => fraction.length <= format.maxFraction)];
    }
    // This dot does not end an abbreviation, but nobody writes fifty cents as `$.500`.
    if (/^.\d\d+0$/.test(rest)) return [...large, ...small];
    return small[0] ? small : withNumberDoubt(large, 'separator');
  }

  /** Finds the cause of the error for text that has no candidates. */
  function explain(rest = '', units: string[] = []): NumberParseError {
    if (shape.test(rest)) return { cause: 'separator' };
    const words = /\d/.test(rest) ? rest.split(' ', MOST_WORDS) : [];
    const word = words.find((it) => WORD.test(it) && findParts(it)?.rest && !findScale(format, it));
    // A word instead of the currency, or a capitalized one next to it, is likely another currency.
    if (format.currency && !(units[0] && /^\p{Ll}/u.test(word ?? ''))) return { cause: 'currency' };
    return { cause: word ? 'word' : 'invalid', word };
  }

  return (written) => {
    const text = withoutFillers(written, format);
    const parts = stripPrinted(text) ?? findParts(text);
    if (!parts) return explain();
    const { rest, negative, units = [] } = parts;
    if (Math.abs(+(shape.exec(rest)?.[2] ?? 0)) > MAX_EXPONENT) return { cause: 'size' };

    const read = /^[.,]/.test(rest) ? readAfterSeparator : readDigits;
    // Before a dash for no cents, three digits are thousands, except in money with three decimals.
    const isRound = NO_CENTS.test(written) && !(format.isMoney && format.decimals > 2);
    const amounts = read(rest, text, isRound ? 'thousands' : undefined);
    const candidates = signsOf(written, negative, format).flatMap((negative) =>
      amounts.map((amount) => scaled({ ...amount, negative }, 0)),
    );
    const [first, second] = candidates;
    if (!first) return explain(rest, units);

    const isShared = units[0] && units.every((unit) => shared.includes(unit));
    const cause = isShared ? 'currency' : (first.doubt ?? (second && 'unclear'));
    return cause ? { cause, candidates } : first;
  };
}
