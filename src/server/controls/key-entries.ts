/** Validates the entries of a control whose entries are the keys of items. */
import { isDisabled, type Item, type ItemList } from '../../items/item-list.js';
import { isListBox } from '../../markup/choice-field.js';
import { notAChoiceMessage, ChoiceState } from '../../state/choice-state.js';
import type { FieldState } from '../../state/field-state.js';
import { parseErrorMessage } from '../../state/message-overrides.js';
import { Tag } from '../tree/tag.js';
import type { ControlDefinition, SubmittedControl } from './control.js';
import { initialState, NOOP_HOST, rejectedState } from './states.js';

/** Finds an item that cannot be chosen: all with its value are disabled, and it is not initial. */
export function findUnselectable(
  items: (Item | undefined)[],
  submitted: SubmittedControl,
): Item | undefined {
  const { list } = submitted.config.choices!;
  const disabled = items.filter((item) => item && list.duplicatesOf(item).every(isDisabled));
  if (!disabled.length) return undefined;
  const initialKeys = new Set([initialState(submitted).formValue].flat());
  return disabled.find((item) => !initialKeys.has(item!.key));
}

export function rejectChoice({ config, entries }: SubmittedControl, text: string): FieldState {
  return rejectedState(config, parseErrorMessage(notAChoiceMessage(config, text), config), entries);
}

export function fromKeys(submitted: SubmittedControl, keys: string[]): FieldState {
  const { definition, config, typedIn } = submitted;
  const { list } = config.choices!;
  const find = (key: string) =>
    typedIn === undefined ? list.withKey(key) : list.withLabel(key)[0];
  const items = keys.map(find);
  const missing = keys.find((_, at) => !items[at]) ?? findUnselectable(items, submitted)?.label;
  if (missing !== undefined) return rejectChoice(submitted, missing);
  const state = new ChoiceState(NOOP_HOST);
  state.many = definition.many;
  state.config = config;
  state.select(items as Item[]);
  return state;
}

/** Whether an item is the placeholder that `required` rejects: a menu's empty first option. */
function isPlaceholder(item: Item, list: ItemList, definition: ControlDefinition): boolean {
  const { tag, key } = item;
  if (key || definition.many || isListBox(definition.tag) || item !== list.items[0]) return false;
  if (!(tag instanceof Tag)) return true;
  // A disabled prompt without a `value` attribute has an empty key, but its text is its value.
  const isEmpty =
    tag.getAttribute('value') !== null || !tag.childNodes.some((it) => it.nodeValue?.trim());
  return isEmpty && tag.parentElement!.firstElementChild === tag && !item.group;
}

const itemsWith = (key: string, list: ItemList) => {
  const first = list.withKey(key);
  return first ? list.duplicatesOf(first) : [];
};

/**
 * Whether a select satisfies `required` although it submitted nothing or only the empty value. An
 * initially selected option that is disabled counts as selected, but is never submitted.
 */
function hasEmptyChoice({ definition, entries, initial }: SubmittedControl, list: ItemList) {
  const counts = (item: Item) => !isPlaceholder(item, list, definition);
  if (entries.length) return itemsWith('', list).some((it) => !isDisabled(it) && counts(it));
  const started = [initial() ?? []].flat().flatMap((key) => itemsWith(String(key), list));
  return started.some((it) => isDisabled(it) && counts(it));
}

/** The values of a select with `multiple`, each at most as often as there are options for it. */
function selectedValues(entries: readonly string[], list: ItemList): string[] {
  const counts = new Map<string, number>();
  return entries.filter((key) => {
    counts.set(key, (counts.get(key) ?? 0) + 1);
    const enabled = itemsWith(key, list).filter((it) => !isDisabled(it));
    return counts.get(key)! <= (enabled.length || +!!key);
  });
}

/** A native select differs from a choice field in that an empty value can be a choice. */
export function fromNativeSelect(submitted: SubmittedControl, keys: string[]): FieldState {
  const { definition, config, entries } = submitted;
  const { list } = config.choices!;
  const isMet = keys.length > 0 || hasEmptyChoice(submitted, list);
  const checked = isMet ? { ...submitted, config: { ...config, required: false } } : submitted;
  const state = fromKeys(checked, keys);
  if (definition.many && state instanceof ChoiceState)
    state.formValue = selectedValues(entries as string[], list);
  return state;
}
