/** Makes a record the initial values, and keeps whatever the user has changed. */
import { isHiddenInput } from '../../markup/form/controls.js';
import { hasId, mergeRows, type Matches } from '../../model/row-identity.js';
import { isField } from '../../page/page-field.js';
import {
  clearControl,
  isChanged,
  isEdited,
  ownControls,
  rebaseField,
  snapshotControl,
} from './initial-values.js';
import { entriesFor, rebaseEntries } from './native-entries.js';
import { reviewRows } from './review-rows.js';
import { identify, idNameOf, isIdControl, keyOfRow, matchInitialRows } from './row-keys.js';
import type { PageRepeat, PageRow } from './scope.js';
import { overwriting, writeRow, type Writer } from './write-values.js';

/**
 * Rows that a server has rendered without ids cannot be compared with a record. The first record is
 * the one that they were rendered from, so they are matched in order, and so are untouched blanks.
 */
function matchFirstRows(repeat: PageRepeat, values: unknown[]): Matches {
  const { initialRows, rows } = repeat;
  const isAsRendered = initialRows.length === values.length;
  const present = new Set(rows);
  return initialRows.map((row, at) => {
    const isUntouched = present.has(row) && rows[at] === row && !isEdited(row);
    return at < values.length && (isUntouched || (isAsRendered && row.isRendered)) ? at : undefined;
  });
}

/** Turns an edited row that the record no longer has into a new row. */
function detach(repeat: PageRepeat, row: PageRow): void {
  identify(repeat, row, undefined);
  for (const control of ownControls(row.controls)) {
    const namesStoredRow =
      isHiddenInput(control) || isIdControl(control, row.prefix, idNameOf(repeat));
    if (namesStoredRow && !isChanged(control)) clearControl(control);
  }
}

function loadRows(repeat: PageRepeat, values: unknown[], previous?: unknown): void {
  const { initialRows, rows } = repeat;
  const keys = initialRows.map((row) => keyOfRow(repeat, row));
  const isIdentified = initialRows.some(
    (row, at) => keys[at] && !(row.isRendered && !hasId(keys[at])),
  );
  const matches = (isIdentified ? matchInitialRows : matchFirstRows)(repeat, values);
  const byIndex = new Map(matches.map((index, at) => [index, initialRows[at]!]));
  const before = initialRows.filter((_, at) => matches[at] !== undefined);
  const created = repeat.createRows(values.length - before.length).values();
  const loaded = values.map((_, at) => byIndex.get(at) ?? created.next().value!);
  const gone = new Set(initialRows.filter((_, at) => matches[at] === undefined));
  const edited = rows.filter((row) => !gone.has(row) || isEdited(row));
  const orphans = edited.filter((row) => gone.has(row) && keyOfRow(repeat, row));
  const present = new Set(rows);
  const removal = initialRows.some(
    (row, at) => gone.has(row) && !present.has(row) && keys[at] && !hasId(keys[at]),
  );
  const states = { before, edited, loaded };
  for (const row of orphans) detach(repeat, row);
  repeat.setRows(mergeRows(states));
  repeat.initialRows = loaded;
  loaded.forEach((row, at) => {
    writeRow(row, values[at], loading, row.initialSource);
    identify(repeat, row, values[at]);
  });
  if (previous || isIdentified || orphans.length) reviewRows(repeat, states, { orphans, removal });
}

export const loading: Writer = {
  controls(assignments) {
    // A radio group is one choice, so a change to one radio counts for all of them.
    if (!assignments.some(([control]) => isChanged(control))) {
      overwriting.controls(assignments);
      return assignments.forEach(([control]) => snapshotControl(control)());
    }
    for (const [control, value] of assignments) {
      if (isField(control)) rebaseField(control, value);
      else rebaseEntries(control, entriesFor(control, value));
    }
  },
  rows: loadRows,
};
