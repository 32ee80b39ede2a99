import { rejectText } from '../parse-error.js';
import { isNumber, shapeOf, type Piece } from './meaning.js';

/** A number or a month name, and its field (`y`, `M` or `d`) if the text makes that clear. */
export interface DateItem extends Piece {
  field?: string;
}

/** The pieces of a date as found in a text, not yet interpreted. */
export interface DateParts {
  items: DateItem[];
  era?: Piece;
  weekday?: Piece;
  /** A relative day, such as "today". */
  relative?: Piece;
}

/** Shapes that are not a single date, although their pieces could form one. */
const NO_DATE = [
  // Separators that separate nothing.
  /^[./-]|[/-]$|[./-]{2}|,,/,
  // Several days: Sept 10-12, 10/12 Sept.
  /L[12]d?[/-] ?[12]|[12]d?[/-] ?[12]d?\.?L/,
  // After a word for "at", "Morgen" and "mañana" can also mean the morning.
  /@r/,
  // The 2nd Monday of March.
  /(?<![yM])1[d.]?E.*[L\d]/,
];

const rejectPiece = ({ text }: Piece) => rejectText('leftOver', { found: text });

/** Finds the parts of a date. Rejects any piece that is neither a part nor a separator. */
export function datePartsOf(pieces: Piece[]): DateParts {
  const items: DateItem[] = pieces
    .filter((piece) => isNumber(piece) || piece.kind === 'L')
    .map((piece) => ({ ...piece, field: piece.kind === 'L' ? 'M' : undefined }));
  const parts: DateParts = { items };

  /** Assigns `field` to the first number among the pieces at `indexes`. */
  const assignField = (word: Piece, field: string, ...indexes: number[]) => {
    const number = indexes.map((index) => pieces[index]).find(isNumber);
    const item = items.find(({ at }) => at === number?.at);
    if (!item || (item.field ??= field) !== field) rejectPiece(word);
  };
  const keep = (name: 'era' | 'weekday' | 'relative', piece: Piece) => {
    if (parts[name]) rejectPiece(piece);
    parts[name] = piece;
  };

  for (const [index, piece] of pieces.entries()) {
    const { kind, leads } = piece;
    if (/[yMd]/.test(kind)) assignField(piece, kind, leads ? index + 1 : index - 1);
    else if (kind === "'" && pieces[index + 1]?.kind === '2') assignField(piece, 'y', index + 1);
    else if (kind === 'E') keep('weekday', piece);
    else if (kind === 'r') keep('relative', piece);
    else if (kind === 'G') {
      keep('era', piece);
      // The era need not be next to the year: Turkish has MS before the day, Arabic هـ after it.
      const whole = pieces.findIndex((it) => it.kind === '4');
      assignField(piece, 'y', whole, index + 1, index - 1, index - 2);
    } else if (/[:aHhms]/.test(kind)) rejectText('format');
    else if (!/[\dL@ .,/-]/.test(kind)) rejectPiece(piece);
  }
  const shape = shapeOf(pieces);
  return NO_DATE.some((it) => it.test(shape)) ? rejectText('format') : parts;
}
