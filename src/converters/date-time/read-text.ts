import { DATE, type Moment } from './fields.js';
import type { Format } from './format/format.js';
import { readLoosely } from './loose/read-loosely.js';
import { withDateDoubt, type DateCandidate } from './loose/candidates.js';
import { readStrictly } from './strict/read-strictly.js';
import { asParseError, rejectText, DateParseError } from './parse-error.js';
import { serialize, resolveZone } from './values.js';

/** The causes for which the loose reader may find a more specific one. */
const VAGUE = /^(format|noSuchDate|noSuchTime|calendar)$/;
/** The causes that apply only to text with several candidates. */
const AMBIGUOUS = /^(ambiguous|ambiguousTime|dayPeriod)$/;

/** Removes candidates with the same value, preferring one without a doubt. */
function distinct(candidates: DateCandidate[], format: Format): DateCandidate[] {
  const byValue = new Map<string, DateCandidate>();
  for (const candidate of candidates) {
    const value = serialize(candidate.moment, format);
    if (!byValue.has(value) || !candidate.doubt) byValue.set(value, candidate);
  }
  return [...byValue.values()];
}

function looseCandidates(text: string, format: Format, failure: DateParseError): DateCandidate[] {
  // Only the strict reader can say what is wrong with a week or a quarter.
  if (!format.isOrdinary && failure.cause !== 'format') throw failure;
  try {
    const candidates = distinct(readLoosely(text, format), format);
    // Text that matches the format but is ambiguous there stays ambiguous. Likewise, 午前12:30 is
    // only offered if the format counts a half day from 0.
    const keepsError =
      AMBIGUOUS.test(failure.cause) ||
      (failure.cause === 'noSuchTime' && format.letters.includes('K'));
    return withDateDoubt(candidates, keepsError ? failure : undefined);
  } catch (error) {
    const looseError = asParseError(error);
    const isVague = VAGUE.test(failure.cause) && looseError.cause !== 'format';
    const isUntrue =
      AMBIGUOUS.test(failure.cause) && /^(hour|minute|daysInMonth)$/.test(looseError.cause);
    throw isVague || isUntrue ? looseError : failure;
  }
}

/** Accepts the loose reader's only candidate if it has no doubt. Otherwise throws, with offers. */
function readOrOffer(text: string, format: Format, failure: DateParseError): Moment {
  const candidates = looseCandidates(text, format, failure);
  const [{ moment, doubt }, another] = candidates as [DateCandidate, DateCandidate?];
  if (!doubt && !another) return moment;
  const { cause, params } =
    doubt ?? new DateParseError(format.needs & DATE ? 'ambiguous' : 'ambiguousTime');
  const moments = candidates.map((candidate) => candidate.moment);
  throw new DateParseError(!another && AMBIGUOUS.test(cause) ? 'format' : cause, params, moments);
}

/** Reads typed text and resolves its zone. Throws a `DateParseError` with any candidates. */
export function readText(text: string, format: Format): Moment {
  try {
    const moment = readStrictly(text, format);
    if (format.isDate && moment.nanos) rejectText('precision');
    return resolveZone(moment, format);
  } catch (error) {
    return readOrOffer(text, format, asParseError(error));
  }
}
