import { selectOneKind } from '../../kinds/select-one.js';
import { has } from '../../markup/attributes.js';
import { findSelect } from '../../markup/choice-field.js';
import { optionValue } from '../../markup/item-tags.js';
import { tagsIn } from '../../markup/node.js';
import type { FieldState } from '../../state/field-state.js';
import { isNative, type ControlDefinition, type ServerKind } from '../controls/control.js';
import { fromKeys, fromNativeSelect } from '../controls/key-entries.js';
import { withKeys } from '../controls/states.js';
import type { Splices } from '../fill/splices.js';
import type { Tag } from '../tree/tag.js';

function selectOptions(select: Tag, keys: string[], splices: Splices): void {
  const open = new Set(keys);
  const options = tagsIn(select).filter((it) => it.localName === 'option');
  const isDisabled = (option: Tag) =>
    +(has(option, 'disabled') || has(option.parentElement!, 'disabled'));
  // Among options with the same value, prefer an enabled one: a disabled one is not submitted.
  for (const option of options.sort((a, b) => isDisabled(a) - isDisabled(b)))
    splices.set(option, 'selected', open.delete(optionValue(option)));
}

function writeChoice(definition: ControlDefinition, state: FieldState, splices: Splices): void {
  const { tag, adopted, many } = definition;
  const keys = [state.formValue].flat();
  const select = isNative(definition) ? tag : adopted;
  if (select) selectOptions(select, many || keys.length ? keys : [''], splices);
  if (!isNative(definition))
    splices.set(tag, 'value', many ? JSON.stringify(keys) : (keys[0] ?? ''));
}

/** The server half of both selects. */
export const selectHalf = {
  hasItems: true,
  neverTyped: true,
  alwaysSubmits: true,
  findControl: findSelect,
  stateFrom: withKeys(fromKeys),
  fill: writeChoice,
  native: { stateFrom: withKeys(fromNativeSelect) },
} satisfies Partial<ServerKind>;

export const selectOne: ServerKind = { ...selectOneKind, ...selectHalf };
