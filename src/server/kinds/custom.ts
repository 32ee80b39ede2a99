import type { FieldKind } from '../../core/contracts.js';
import { customKind } from '../../kinds/custom.js';
import type { FieldState } from '../../state/field-state.js';
import type { SubmittedControl, ServerKind } from '../controls/control.js';
import { rejectEntries, stateWith, withKeys } from '../controls/states.js';
import { textHalf } from './input.js';

function fromMembers(submitted: SubmittedControl, members: string[]): FieldState {
  const maximum = submitted.localized.limits?.longest ?? Infinity;
  return members.some(({ length }) => length > maximum)
    ? rejectEntries(submitted, 'converter.tooLong', { maximum })
    : stateWith(submitted, members);
}

/** The server half of a custom field with `multiple`, whose entries are always serialized. */
const listHalf = {
  neverTyped: true,
  describe: () => ({ submitsText: false }),
  stateFrom: withKeys(fromMembers),
  fill: ({ tag }, { formValue }, splices) => splices.set(tag, 'value', JSON.stringify(formValue)),
} satisfies Partial<ServerKind>;

/** A custom field with one value is checked like a text field that adopts no control. */
export function customServerKind(fieldKind: FieldKind): ServerKind {
  const kind = customKind(fieldKind);
  if (kind.multiple) return { ...kind, ...listHalf };
  const maySubmitText = fieldKind.editsText ? textHalf.maySubmitText : undefined;
  return { ...kind, ...textHalf, findControl: undefined, maySubmitText };
}
