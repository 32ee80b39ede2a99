import { KeyLabels } from '../../items/key-labels.js';
import { membersIn } from '../listed.js';
import type { SuggestState } from './suggest-state.js';

/** The labels of chips. Here `value-label` is a JSON array, tied to the keys it was set with. */
export function createChipLabels(chips: () => SuggestState[]) {
  const offers = new KeyLabels();
  const byKey = new Map<unknown, string>();
  let valueLabel = '';
  const keysText = () => chips().length > 0 && JSON.stringify(chips().map((it) => it.formValue));

  return {
    offer(written: string): void {
      if (written !== valueLabel) offers.offer((valueLabel = written), keysText);
    },
    /** Pairs the labels with the keys, once the field holds the keys that they are meant for. */
    update(): void {
      const keys = valueLabel && keysText();
      const offered = keys && offers.get(keys);
      if (!offered) return;
      const labels = membersIn(offered) ?? [offered];
      chips().forEach(({ formValue }, at) => byKey.set(formValue, String(labels[at] ?? '')));
    },
    /** A chip's label. A chip without a known label shows its key. */
    of: ({ text, formValue }: SuggestState) => (text === formValue && byKey.get(formValue)) || text,
  };
}
