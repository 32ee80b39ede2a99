/** Tells chips apart by their values and keys. */
import type { SuggestState } from './suggest-state.js';

/** Finds the chip that has a value or a key. A chip that stays keeps the label that came with it. */
export function indexChips(chips: SuggestState[]): (member: unknown) => SuggestState | undefined {
  const index = new Map<unknown, SuggestState>();
  for (const chip of chips) index.set(chip.posted, chip).set(chip.value, chip);
  return (member) => index.get(member);
}

/** Sorts chips into the first of each value and those that repeat one. */
export function withoutRepeats(
  chips: SuggestState[],
): [kept: SuggestState[], repeats: SuggestState[]] {
  const keys = new Set<unknown>();
  const kept: SuggestState[] = [];
  const repeats: SuggestState[] = [];
  for (const chip of chips) {
    // An object that nothing gives a key is only itself.
    const key = chip.posted || chip.value;
    (keys.has(key) ? repeats : kept).push(chip);
    keys.add(key);
  }
  return [kept, repeats];
}
