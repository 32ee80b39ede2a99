import type { Bounds, Context } from '../../../core/contracts.js';
import type { ConverterError } from '../../../core/errors.js';
import { quote, conversionErrorWithOffers } from '../../../core/messages/messages.js';
import { DATE, TIME } from '../fields.js';
import type { Format } from '../format/format.js';
import { fold } from '../format/names.js';
import type { DateParseError } from '../parse-error.js';
import { exampleFor, offersFor } from './texts.js';

/** Finds the original spelling in `text` of a folded substring. */
function asWritten(found: string, text: string): string {
  const characters = [...text.trim().replace(/\s+/g, ' ')];
  const folded = characters.map(fold);
  const at = folded.join('').lastIndexOf(found);
  let end = 0;
  const written = characters.filter((_, index) => {
    const start = end;
    end += folded[index]!.length;
    return end > at && start < at + found.length;
  });
  return at < 0 ? found.normalize() : written.join('');
}

/** Turns a parse error into a `ConverterError`, with an example and offers for the candidates. */
export function dateConversionError(
  { cause, params, candidates }: DateParseError,
  text: string,
  format: Format,
  context: Context,
  bounds?: Bounds,
): ConverterError {
  const example = exampleFor(format, bounds);
  const found = params?.found && quote(asWritten(`${params.found}`, text), context);
  const nameMonth = params?.month as ((locale: string) => string) | undefined;
  const month = nameMonth?.(format.calendar.locale);
  const kind = (format.shows & DATE ? 'DATE' : '') + (format.shows & TIME ? 'TIME' : '');
  return conversionErrorWithOffers(
    offersFor(candidates, format),
    context,
    `date.${cause}`,
    { ...params, found, month, text, example },
    [`converter.DateTimeConverter.${kind}`, text, example],
  );
}
