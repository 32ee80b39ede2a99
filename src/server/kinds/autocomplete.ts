import {
  autocompleteKind,
  readSuggestOptions,
  mappingOf,
  type AutocompleteState,
} from '../../kinds/autocomplete.js';
import { flagOf } from '../../markup/attributes.js';
import { parseCount } from '../../markup/text/constraints.js';
import { findAdoptable } from '../../markup/text/text-field.js';
import type { FieldState } from '../../state/field-state.js';
import type { ChipsState } from '../../state/suggest/chips-state.js';
import { TypedText } from '../../state/text-state.js';
import type { SubmittedControl, ControlDefinition, ServerKind } from '../controls/control.js';
import { findUnselectable, rejectChoice } from '../controls/key-entries.js';
import { isText, rejectEntries, stateWith, withKeys } from '../controls/states.js';
import type { Splices } from '../fill/splices.js';
import { writeText, typedText } from '../fill/write-text.js';

function fromSuggestions(submitted: SubmittedControl, entries: string[]): FieldState {
  const { definition, localized, config, typedIn, keyCount = 0 } = submitted;
  const { list } = config.choices!;
  const given = entries.map((entry, at) =>
    typedIn === undefined || at < keyCount ? entry : new TypedText(entry, typedIn),
  );
  const items = given.map((it) => (isText(it) ? list.withKey(it) : undefined));
  const unselectable = findUnselectable(items, submitted);
  if (unselectable) return rejectChoice(submitted, unselectable.label);
  // In a browser the control cuts free text off at `maxlength`, so no validator checks it.
  const maxlength = parseCount(definition.field.getAttribute('maxlength')) ?? Infinity;
  const maximum = Math.min(maxlength, localized.limits?.longest ?? Infinity);
  if (entries.some((entry, at) => !items[at] && entry.length > maximum))
    return rejectEntries(submitted, 'length.maximum', { maximum, count: maximum });
  return stateWith(submitted, definition.many ? given : (given[0] ?? ''));
}

function writeChips({ tag }: ControlDefinition, state: FieldState, splices: Splices): void {
  // Rejected text is left out, since it would be read as a key. Its message quotes the text.
  const chips = (state as Partial<ChipsState>).chips?.filter(
    (it) => it.value !== null || !it.typedIn,
  );
  const labels = chips?.map(({ text }) => text);
  const keys = JSON.stringify(chips?.map(({ formValue }) => formValue) ?? [state.formValue].flat());
  splices.set(tag, 'value', keys);
  const hasLabels = !!labels && JSON.stringify(labels) !== keys;
  splices.set(tag, 'value-label', hasLabels && JSON.stringify(labels));
}

export const autocomplete: ServerKind = {
  ...autocompleteKind,
  hasItems: true,
  alwaysSubmits: true,
  findControl: findAdoptable,
  describe: ({ field }) => ({
    many: flagOf(field, 'multiple'),
    editable: flagOf(field, 'editable'),
  }),
  localize(config, { field }) {
    // The items already include everything that a browser would request from a server.
    const options = { ...readSuggestOptions(field, config), valueLabel: '', remote: false };
    return { configFor: (state: AutocompleteState, given) => state.wrap(given, options) };
  },
  mappingOf,
  maySubmitText: () => true,
  stateFrom: withKeys(fromSuggestions),
  fill(definition, state, splices, typedIn) {
    if (definition.many) return writeChips(definition, state, splices);
    writeText(definition, state, splices, typedIn);
    const [key = ''] = [state.formValue].flat();
    const hasLabel = typedText(state) === undefined && state.text !== key;
    splices.set(definition.tag, 'value-label', hasLabel && state.text);
  },
};
