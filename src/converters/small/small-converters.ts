import type { Context, Converter } from '../../core/contracts.js';
import { provideMessages } from '../../core/messages/bundles.js';
import { badParameter, conversionError } from '../../core/messages/messages.js';
import { compiler } from '../../core/registry/params.js';
import { provideConverter } from '../../core/registry/registry.js';
import { foldCharacters } from '../../core/values/characters.js';
import { converterMessages } from '../english.js';
import { enumConverter } from './enum.js';
import { listConverter } from './list.js';

function readBoolean(text: string, context: Context): boolean {
  const match = /^(?:(true|yes|on|1)|false|no|off|0)$/i.exec(foldCharacters(text).trim());
  if (match) return !!match[1];
  const facesKey = ['converter.BooleanConverter.BOOLEAN', text] as const;
  throw conversionError(context, 'converter.boolean', { text, example: 'true' }, facesKey);
}

/** The `boolean` converter. Unlike Java's, it rejects an unknown word. */
const booleanConverter: Converter<boolean> = {
  getAsObject: readBoolean,
  getAsString: (value, context) => String(readBoolean(String(value), context)),
};

/** A converter whose value is text, and so is shown as it is. */
const textConverter = (getAsObject: Converter<string>['getAsObject']): Converter<string> => ({
  getAsObject,
  getAsString: String,
});

/** The `uuid` converter: all 32 digits with their dashes, in lower case. */
const uuidConverter = textConverter((text, context) => {
  const uuid = foldCharacters(text).trim().toLowerCase();
  if (/^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/.test(uuid)) return uuid;
  const example = '123e4567-e89b-12d3-a456-426614174000';
  const facesKey = ['converter.UUIDConverter.UUID', text, example] as const;
  throw conversionError(context, 'converter.uuid', { text, example }, facesKey);
});

let segmenter: Intl.Segmenter | undefined;

/** The first `most` user-perceived characters of a text: a flag is one, and so is é. */
function graphemes(text: string, most: number): string[] {
  const found = [];
  for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(text)) {
    if (found.push(segment) >= most) break;
  }
  return found;
}

/** The `character` converter: exactly one character, which may be several code points. */
const characterConverter = textConverter((text, context) => {
  const [character, more] = graphemes(text.trim(), 2);
  if (!more) return character;
  const facesKey = ['converter.CharacterConverter.CHARACTER', text] as const;
  throw conversionError(context, 'converter.character', { text }, facesKey);
});

const TRUNCATE_PARAMS = { truncateIndex: Number, contSymbol: String };

const readTruncation = compiler(
  TRUNCATE_PARAMS,
  ({ truncateIndex, contSymbol = '...' }, context) => {
    if (truncateIndex !== undefined && !/^\d+$/.test(`${truncateIndex}`)) {
      throw badParameter(context, 'truncateIndex', truncateIndex);
    }
    return [truncateIndex, contSymbol] as const;
  },
);

/** The `truncate` converter: shortens the text that is shown, never the value or the form value. */
const truncateConverter: Converter<string> = {
  params: TRUNCATE_PARAMS,
  prepare: readTruncation,
  getAsObject: (text) => text,
  getAsString(value, context) {
    const [most, symbol] = readTruncation(context);
    const text = String(value);
    const start = most === undefined ? [] : graphemes(text, most + 1);
    return start.length > most! ? start.slice(0, most).join('') + symbol : text;
  },
  serialize: String,
};

const BY_ID: Record<string, Converter> = {
  boolean: booleanConverter,
  character: characterConverter,
  uuid: uuidConverter,
  enum: enumConverter,
  trim: textConverter((text) => text.trim()),
  upperCase: textConverter((text, { locale }) => text.trim().toLocaleUpperCase(locale)),
  lowerCase: textConverter((text, { locale }) => text.trim().toLocaleLowerCase(locale)),
  truncate: truncateConverter,
  list: listConverter,
};

/** Registers the converters that are too small to be loaded one by one. */
export function installSmallConverters(): void {
  provideMessages(converterMessages);
  for (const [id, converter] of Object.entries(BY_ID)) provideConverter(id, converter);
  provideConverter(Boolean, 'boolean');
}
