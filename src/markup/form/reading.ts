import type { BoundConverter } from '../../core/contracts.js';
import { boundConverter } from '../../core/registry/bind-converter.js';
import { isBlank, isEmpty } from '../../core/values/values.js';
import type { FieldState } from '../../state/field-state.js';
import type { MarkupNode } from '../node.js';
import { isCheckbox, typeOf } from './controls.js';
import { groupOf } from './slots.js';

/** What controls hold now, for the rules that look at them: in a page, or according to a post. */
export interface StateReader<Node> {
  stateOf(field: Node): FieldState;
  /** What a native control would post: its text, its chosen options or files, or nothing. */
  entriesOf(control: Node): unknown[];
}

/** What a condition or a rule over rows knows of the controls of one name. */
export interface Reading {
  /** Whether anything is filled in or ticked. */
  given: boolean;
  /** The serialized values. A single checkbox also has `true` or `false`. */
  serialized: string[];
  /** The state, where it is one field. */
  state?: FieldState;
}

export const NOTHING: Reading = { given: false, serialized: [] };

const textsAmong = (entries: unknown[]) => entries.map(String).filter((text) => !isBlank(text));

/** Reads one field. Text that cannot be converted is no value. */
export function readingOfField(state: FieldState): Reading {
  const { value, posted } = state;
  const serialized = isEmpty(value) || value === false ? [] : textsAmong([posted].flat());
  return { given: serialized.length > 0, serialized, state };
}

/** Reads the controls of one name. */
export function readingOf<Node extends MarkupNode>(
  all: Node[],
  reader: StateReader<Node>,
): Reading {
  if (!all.length) return NOTHING;
  const { controls, twin } = groupOf(all);
  const states = controls.map((it) => (typeOf(it) === 'field' ? reader.stateOf(it) : undefined));
  const serialized = controls.flatMap((control, at) =>
    states[at] ? readingOfField(states[at]).serialized : textsAmong(reader.entriesOf(control)),
  );
  const given = serialized.length > 0;
  if (controls.length > 1) return { given, serialized };
  if (isCheckbox(controls[0]!)) {
    serialized.push(`${given}`);
    if (twin && !given) serialized.push(twin.getAttribute('value') ?? '');
  }
  return { given, serialized, state: states[0] };
}

/** The positions of the readings that repeat an earlier one. Empty ones repeat nothing. */
export function duplicatesAmong(readings: Iterable<Reading>): Set<number> {
  const texts: string[] = [];
  const values: unknown[] = [];
  const given: number[] = [];
  // The first field's converter knows that 1.0 is 1.00. It serves only where all are fields.
  let byValue: BoundConverter['compare'];
  for (const { given: isGiven, serialized, state } of readings) {
    if (isGiven) {
      if (!state) byValue = undefined;
      else if (!given.length) byValue = boundConverter(state.setup)?.compare;
      given.push(texts.length);
    }
    texts.push(serialized.join('\0'));
    values.push(state?.value);
  }
  if (!byValue) {
    const seen = new Set<string>();
    return new Set(given.filter((at) => seen.size === seen.add(texts[at]!).size));
  }
  const compare = (a: number, b: number) => byValue(values[a], values[b]);
  // Sorting is stable, so the first of equal values stays first.
  given.sort(compare);
  return new Set(given.filter((at, rank) => rank && compare(given[rank - 1]!, at) === 0));
}
