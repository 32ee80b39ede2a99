import type { Converter } from '../../core/contracts.js';
import type { Conversion } from '../../core/registry/bind-converter.js';
import { idleContext } from '../../core/registry/params.js';
import { isBuiltIn } from '../../core/registry/registry.js';
import { escapeRegExp } from '../../core/values/characters.js';
import { isBlank } from '../../core/values/values.js';
import type { SuggestOptions } from './suggest-state.js';

/** An Arabic or Chinese keyboard types its own comma or semicolon on the same key. */
const EQUIVALENTS = new Map(Object.entries({ ',': '[,،，、]', ';': '[;؛；]' }));

/** The separators between cells pasted from a spreadsheet. */
const BREAKS = '[\\t\\r\\n]';

/** Numbers and dates contain commas. Of the built-in converters, only theirs have `compare`. */
const readsCommas = (converter: Converter, { baseContext }: Conversion) =>
  isBuiltIn(converter)
    ? converter.compare
    : (converter.moment ?? converter.inputMode?.(idleContext(baseContext)) === 'decimal');

const defaultDelimiter = (conversion: Conversion) =>
  conversion.converter && readsCommas(conversion.converter, conversion) ? ';' : ',';

export type Splitter = ReturnType<typeof createSplitter>;

/** Splits text into a piece for each chip, at the delimiter if any, and at line breaks and tabs. */
export function createSplitter(options: SuggestOptions, conversion: Conversion) {
  const delimiter = options.delimiter || (options.editable ? defaultDelimiter(conversion) : '');
  const source = EQUIVALENTS.get(delimiter) ?? escapeRegExp(delimiter);
  const pattern = new RegExp(source ? `${source}|${BREAKS}` : BREAKS);
  return {
    /** Joins pieces that go back into the input, which keeps a tab but no line break. */
    glue: delimiter.trim() ? `${delimiter} ` : delimiter || '\t',
    /** The last piece is the text after the last delimiter, and may be empty. */
    split: (text: string) => text.split(pattern).map((it) => (isBlank(it) ? '' : it.trim())),
  };
}
