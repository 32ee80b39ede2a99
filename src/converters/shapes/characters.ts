import type { Context } from '../../core/contracts.js';
import { conversionError } from '../../core/messages/messages.js';
import { foldCharacters } from '../../core/values/characters.js';

/** A significant character, and its index in the text. */
export type IndexedCharacter = readonly [character: string, index: number];

/** The characters of a text, with all kinds of digits, spaces and dashes converted to ASCII. */
export const charactersOf = (text: string) => [...foldCharacters(text).normalize().trim()];

/** Removes the separators with which people group an account or card number. */
export const withoutGrouping = (text: string): IndexedCharacter[] =>
  charactersOf(text).flatMap((character, at) => (/[ .-]/.test(character) ? [] : [[character, at]]));

export const joined = (indexed: readonly IndexedCharacter[]): string =>
  indexed.map(([character]) => character).join('');

/** Puts a space before each character that `isGap` picks by its index. */
export const spaced = (bare: string, isGap: (index: number) => boolean): string =>
  bare.replace(/./g, (character, index: number) => (index && isGap(index) ? ' ' : '') + character);

export const wrongCharacter = ([text, at]: IndexedCharacter, example: string, context: Context) =>
  conversionError(context, 'shape.character', { text, position: at + 1, example });
