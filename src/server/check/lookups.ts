/** Resolves submitted keys to items by calling the caller's lookup functions. */
import { idleContext } from '../../core/registry/params.js';
import { isIterable } from '../../core/values/lists.js';
import { ItemList, type Item } from '../../items/item-list.js';
import { itemsErrorMessage, ItemsError } from '../../items/item-errors.js';
import type { ControlReader } from '../../markup/form/group-values.js';
import type { FieldState } from '../../state/field-state.js';
import type { FormValues } from '../contracts.js';
import { readItems } from '../controls/items.js';
import { rejectedState } from '../controls/states.js';
import type { Control } from '../form/layout.js';
import type { Tag } from '../tree/tag.js';
import type { SubmittedForm } from './submitted-form.js';
import { valuesOf, writeValue } from './values.js';
import { settle, unlessAborted } from './waiting.js';

/** Limits the keys of one field, since each key costs the caller a query. */
const MAX_KEYS = 10_000;

function toItemList(result: unknown, key: string): unknown {
  if (result == null || result === false) return [];
  if (result === true) return [key];
  return isIterable(result) ? result : [result];
}

async function lookUp(
  submitted: SubmittedForm,
  control: Control,
  values: FormValues,
  signal?: AbortSignal,
): Promise<FieldState> {
  const { definition, localized, config, entries, typedIn } = submitted.submittedControl(control);
  const { bareConfig } = localized;
  const findItem = submitted.localizedForm.lookups[definition.index]!;
  const context = { signal: signal ?? idleContext(config.baseContext).signal };
  const keys = new Set(entries.filter(Boolean) as string[]);
  const reject = (error: unknown) =>
    rejectedState(config, itemsErrorMessage(error, config.baseContext), entries);
  // Matches both keys and labels; the field's state later decides which of the two an entry is.
  const itemsOf = (list: ItemList, key: string) =>
    [list.withKey(key) ?? [], typedIn === undefined ? [] : list.withLabel(key)].flat();
  const found: Item[] = [];
  if (keys.size > MAX_KEYS) return reject(new ItemsError('items.tooMany', { maximum: MAX_KEYS }));
  for (const key of keys) {
    let items = itemsOf(config.choices!.list, key);
    try {
      if (!items.length) {
        const result = await unlessAborted(Promise.resolve(findItem(key, values, context)), signal);
        const { config: now, later } = readItems(definition, bareConfig, toItemList(result, key));
        const { choices, configErrors } = later ? await unlessAborted(later, signal) : now;
        if (configErrors[0]) return rejectedState(config, configErrors[0], entries);
        items = itemsOf(choices!.list, key);
      }
    } catch (error) {
      signal?.throwIfAborted();
      return reject(error);
    }
    found.push(...items);
    // The first missing key makes the field invalid, so the remaining keys are not looked up.
    if (!items.length && !definition.editable) break;
  }
  const list = new ItemList(bareConfig);
  list.add([...new Map(found.map((item) => [item.key, item])).values()]);
  const complete = { ...localized.config, choices: { list, loading: false, complete: true } };
  const withItems = submitted.submittedControl(control, { ...localized, config: complete });
  return definition.kind.stateFrom(withItems);
}

/** Runs the lookups in sequence, so that a city's lookup gets the country found before it. */
export async function lookUpItems(submitted: SubmittedForm, signal?: AbortSignal): Promise<void> {
  const { layout } = submitted;
  const pending = new Set(layout.controls.filter((it) => submitted.awaitsLookup(it)));
  const isValid = (tag: Tag) => !pending.has(layout.controlOf(tag)) && submitted.stateOf(tag).valid;
  const reader: ControlReader<Tag> = {
    valueOf: (tag) => (isValid(tag) ? submitted.valueOf(tag) : null),
    entriesOf: (tag) => (isValid(tag) ? submitted.entriesOf(tag) : []),
  };
  const values = pending.size ? valuesOf(submitted, reader) : {};
  for (const group of layout.valueGroups) {
    for (const control of group.controls) {
      if (!pending.has(control)) continue;
      submitted.setState(control, await lookUp(submitted, control, values, signal));
      await settle(submitted, signal);
      pending.delete(control);
      writeValue(values, group, submitted, reader);
    }
  }
}
