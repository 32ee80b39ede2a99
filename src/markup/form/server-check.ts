/** The protocol between a page and `faces-elements/server`. */

/** The attribute that makes a form's submission list which of its entries are unconverted text. */
export const SERVER_CHECK = 'data-server-check';

/** The name of the entry that holds that list, as a JSON array of `TextNote`. */
export const TEXT_LIST = 'f-text';

/**
 * A field that submits text. `position` counts the enabled fields with that name, from 0. For
 * chips, `keys` is the number of keys submitted before the texts.
 */
export type TextNote = [name: string, position: number, locale: string, keys?: number];

/** The name of the entry that holds the user's time zone, in a form with a relative date. */
export const TIME_ZONE = 'f-zone';

/** The attribute in which `fill` gives a field or a form its messages, as a JSON array. */
export const FILLED_MESSAGES = 'data-f-messages';
