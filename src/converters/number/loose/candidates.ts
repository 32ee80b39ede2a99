import { shift, type Decimal } from '../../../core/values/decimal.js';
import type { numberMessages } from '../english.js';

type CauseIn<Key> = Key extends `number.${infer Cause}` ? Cause : never;

/** Why text is rejected: a message key without the prefix `number.`. */
export type Cause = CauseIn<keyof typeof numberMessages> | 'range';

/** A number that text can mean. */
export interface NumberCandidate extends Decimal {
  /** Why the candidate is only offered, even if the text has no other. */
  readonly doubt?: Cause;
}

/** Why a text was rejected, and what to offer instead. */
export interface NumberParseError {
  cause: Cause;
  /** What the text may mean, likeliest first. */
  candidates?: Decimal[];
  /** The unknown word. */
  word?: string;
}

/** Multiplies a candidate by a power of ten. It keeps its own doubt, or else gets the given one. */
export function scaled(candidate: NumberCandidate, power: number, doubt?: Cause): NumberCandidate {
  return { ...shift(candidate, power), doubt: candidate.doubt ?? doubt };
}

/** Gives each candidate a doubt, so that it is offered but never accepted. */
export const withNumberDoubt = (candidates: NumberCandidate[], doubt: Cause): NumberCandidate[] =>
  candidates.map((candidate) => scaled(candidate, 0, doubt));
