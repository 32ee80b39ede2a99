/** Matches submitted rows to the record's rows, so that no row gets another's read-only values. */
import { createMessage } from '../../core/messages/messages.js';
import { duplicateMessage } from '../../markup/form/repeat.js';
import { nameInRow } from '../../markup/form/row-markup.js';
import { readPath, type Path } from '../../core/values/paths.js';
import { isSecret, type ControlDefinition } from '../controls/control.js';
import { trustedState } from '../controls/states.js';
import type { Control } from '../form/layout.js';
import type { ParsedForm } from '../form/parsed-form.js';
import { columnAt } from '../form/record-reader.js';
import { isSubmittedAsShown, submittedState, textsOf } from './read-only.js';
import type { SubmittedForm } from './submitted-form.js';

/** Maps the serialized key of each of a repeat's rows in the record to that row's index. */
function indexesByKey(repeat: Control, key: Control, submitted: SubmittedForm) {
  const indexes = new Map<unknown, number>();
  const rows = submitted.record?.wholeOf(repeat);
  const inRow: Path = key.path!.slice(repeat.path!.length + 1);
  const localized = submitted.localizedOf(key);
  for (const [index, row] of Array.isArray(rows) ? rows.entries() : []) {
    const { formValue } = trustedState(localized, readPath(row, inRow));
    if (formValue && !indexes.has(formValue)) indexes.set(formValue, index);
  }
  return indexes;
}

function matchRows(repeat: Control, keyName: string, submitted: SubmittedForm): void {
  const { layout } = submitted;
  const seen = new Set<number>();
  let indexes: Map<unknown, number> | undefined;
  for (const row of layout.rowsOf(repeat)) {
    const key = layout.byName.get(nameInRow(row.prefix, keyName))![0]!;
    const texts = textsOf(key, submitted);
    submitted.record?.match(row, null);
    if (!texts.length) continue;
    indexes ??= indexesByKey(repeat, key, submitted);
    const index =
      texts.length > 1 ? undefined : indexes.get(submittedState(key, submitted).formValue);
    if (index !== undefined && !seen.has(index)) {
      seen.add(index);
      submitted.record!.match(row, index);
      continue;
    }
    const { baseContext } = submitted.configOf(key);
    const message =
      index === undefined
        ? createMessage(baseContext, 'choice.missing', { text: texts.join() })
        : duplicateMessage(baseContext);
    submitted.reject(key, message);
    submitted.echo(key);
  }
}

/** Matches the rows of each repeat with a `key`. A row with an empty key is new. */
export function matchKeys(submitted: SubmittedForm, { repeats }: ParsedForm): void {
  // Outer repeats come first: a nested repeat's path in the record depends on their matches.
  for (const control of submitted.layout.controls) {
    const key = control.definition.isRepeat && repeats.get(control.tag.origin)!.key;
    if (key) matchRows(control, key, submitted);
  }
}

/** Rejects each keyless repeat whose read-only values differ from the record's, row by row. */
export function checkPositions(submitted: SubmittedForm, { repeats }: ParsedForm): void {
  const { layout, record, submission } = submitted;
  if (!record) return;
  const recorded = new Map<ControlDefinition, boolean>();
  // A value that no row of the record has, such as a script's total, cannot go to the wrong row.
  const isRecorded = ({ definition, path }: Control) =>
    recorded.get(definition) ??
    recorded.set(definition, columnAt(record.record, path!).length > 0).get(definition);
  for (const control of layout.controls) {
    const { row, path, definition } = control;
    if (!row || !path || !definition.readonly || repeats.get(row.repeat.origin)!.key) continue;
    if (!submitted.isInUse(control) || !isRecorded(control) || !submission.mentions(control))
      continue;
    // `fill` renders neither files nor secrets, so there is nothing to compare.
    if (!definition.kind.fill || isSecret(definition, submitted.state(control))) continue;
    if (isSubmittedAsShown(control, submitted)) continue;
    const repeat = layout.controlOf(row.repeat);
    submitted.reject(repeat, createMessage(submitted.configOf(repeat).baseContext, 'post.rows'));
    submitted.echo(control);
  }
}
