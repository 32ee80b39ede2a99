import { foldCharacters } from '../../core/values/characters.js';
import type { IndexedCharacter } from './characters.js';

/** One character of a mask. */
export interface Token {
  /** The user fills a `slot`. A letter or digit is `fixed`, and anything else a `separator`. */
  kind: 'slot' | 'fixed' | 'separator';
  /** The printed character or, for a slot, its letter in the pattern. */
  text: string;
  optional: boolean;
}

/** The result of matching characters against a form. */
export interface Fit {
  /** The characters in the slots. */
  value: string;
  /** The last slot or fixed character that was reached. */
  last?: Token;
  /** The first character that does not match. `full` says that the form had no room left for it. */
  stray?: IndexedCharacter;
  full?: boolean;
  complete?: boolean;
}

const SLOTS: Record<string, RegExp> = { '9': /\d/, a: /\p{L}/u, '*': /[\d\p{L}]/u };
const ALPHANUMERIC = /[\p{L}\p{N}]/u;

const isSame = (token: Token, character: string) =>
  foldCharacters(token.text).toUpperCase() === character.toUpperCase();

/** Compiles a mask. Returns undefined if it has no slot, a second `?`, or a trailing `\`. */
export function compileMask(pattern: string) {
  const tokens: Token[] = [];
  let optional = false;
  for (const [piece, escaped] of pattern.normalize().matchAll(/\\(.)|./gsu)) {
    if (piece === '\\' || (piece === '?' && optional)) return undefined;
    const text = escaped ?? piece;
    if (piece === '?') optional = true;
    else if (SLOTS[piece]) tokens.push({ kind: 'slot', text, optional });
    else tokens.push({ kind: ALPHANUMERIC.test(text) ? 'fixed' : 'separator', text, optional });
  }
  const firstSlot = tokens.findIndex(({ kind }) => kind === 'slot');
  if (firstSlot < 0) return undefined;
  const starts = tokens.flatMap(({ kind }, at) =>
    kind === 'fixed' && at < firstSlot ? at + 1 : [],
  );
  // The accepted forms: whole, without the start of the fixed prefix, and with nothing fixed.
  const forms = [0, ...starts].map((start) => tokens.slice(start));
  return { tokens, forms: [...forms, forms.at(-1)!.filter(({ kind }) => kind !== 'fixed')] };
}

/** The separators of a form from `at` up to the next slot or fixed character. */
function separatorsAt(form: Token[], at: number): Token[] {
  let end = at;
  while (form[end]?.kind === 'separator') end++;
  return form.slice(at, end);
}

/**
 * Matches characters against a form. A separator is allowed only where the form has one, so `1/225`
 * is not `12/25`. Separators that pass `isFree` are allowed anywhere.
 */
export function fit(
  characters: string[],
  form: Token[],
  isFree: (separator: string) => boolean,
): Fit {
  let value = '';
  let last: Token | undefined;
  let at = 0;
  for (const [index, character] of characters.entries()) {
    const separators = separatorsAt(form, at);
    if (!ALPHANUMERIC.test(character)) {
      const isSubstitute = separators[0] && (at ? /[ ()./-]/ : /[ (]/).test(character);
      if (isSubstitute || isFree(character) || separators.some((it) => isSame(it, character)))
        continue;
    }
    const token = form[at + separators.length];
    if (!token) return { value, stray: [character, index], full: true };
    const isSlot = token.kind === 'slot';
    if (!(isSlot ? SLOTS[token.text]!.test(character) : isSame(token, character))) {
      return { value, stray: [character, index] };
    }
    if (isSlot) value += character;
    last = token;
    at += separators.length + 1;
  }
  const complete = !!value && form.slice(at).every((it) => it.kind !== 'slot' || it.optional);
  return { value, last, complete };
}

/** Prints a value into the mask's first `count` tokens. */
export function printInto(tokens: Token[], value: string, count: number): string {
  const characters = [...value];
  const shown = tokens.slice(0, count);
  return shown.map(({ kind, text }) => (kind === 'slot' ? characters.shift() : text)).join('');
}

/** Prints a complete value. The optional part is printed only up to its last filled slot. */
export function printMask(tokens: Token[], value: string): string {
  const slots = tokens.filter(({ kind }) => kind === 'slot');
  const { length } = [...value];
  if (length === slots.length) return printInto(tokens, value, tokens.length);
  const required = tokens.findIndex(({ optional }) => optional);
  const count = Math.max(tokens.indexOf(slots[length - 1]!) + 1, required);
  return printInto(tokens, value, count).replace(/[ ./-]+$/, '');
}
