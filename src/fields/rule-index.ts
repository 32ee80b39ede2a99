import { shared } from '../core/shared.js';
import { invalidate, type Follower } from '../tags/followers.js';
import type { Field } from './field.js';

/** The rules over several fields, by the ids that they name. */
export const rulesById = shared('rules', () => new Map<string, Set<Follower>>());

/** A field came, went or changed its id: the rules that had it, or want it, look again. */
export function notifyRules({ id, fieldState }: Field): void {
  rulesById.get(id)?.forEach(invalidate);
  for (const rule of fieldState.links?.keys() ?? []) invalidate(rule as Follower);
}
