import { isBlank, isEmpty } from '../../core/values/values.js';
import type { FieldState } from '../../state/field-state.js';
import type { MarkupNode } from '../node.js';
import { isCheckbox, typeOf } from './controls.js';
import { groupOf } from './slots.js';

/** Reads the current state of controls for conditions and rules, from a page or a submission. */
export interface StateReader<Node> {
  stateOf(field: Node): FieldState;
  /** What a native control would submit: its text, its selected options or files, or nothing. */
  entriesOf(control: Node): unknown[];
}

/** The content of the controls that share a name, as conditions and `unique` see it. */
export interface ControlSnapshot {
  /** Whether anything is filled in or checked. */
  filled: boolean;
  /** The serialized values. A single checkbox also has `true` or `false`. */
  serialized: string[];
  /** The field's state, if the name belongs to a single field. */
  state?: FieldState;
}

const textsAmong = (entries: unknown[]) => entries.map(String).filter((text) => !isBlank(text));

/** Reads one field. Text that cannot be converted counts as empty. */
export function snapshotOfField(state: FieldState): ControlSnapshot {
  const { value, formValue } = state;
  const serialized = isEmpty(value) || value === false ? [] : textsAmong([formValue].flat());
  return { filled: serialized.length > 0, serialized, state };
}

/** Reads the controls that share a name. */
export function snapshotOf<Node extends MarkupNode>(
  all: Node[],
  reader: StateReader<Node>,
): ControlSnapshot {
  if (!all.length) return { filled: false, serialized: [] };
  const { controls, fallback } = groupOf(all);
  const states = controls.map((it) => (typeOf(it) === 'field' ? reader.stateOf(it) : undefined));
  const serialized = controls.flatMap((control, at) =>
    states[at] ? snapshotOfField(states[at]).serialized : textsAmong(reader.entriesOf(control)),
  );
  const filled = serialized.length > 0;
  if (controls.length > 1) return { filled, serialized };
  if (isCheckbox(controls[0]!)) {
    serialized.push(`${filled}`);
    if (fallback && !filled) serialized.push(fallback.getAttribute('value') ?? '');
  }
  return { filled, serialized, state: states[0] };
}
