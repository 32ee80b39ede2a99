/** Checks rows in which the user's changes have been merged with a newer record. */
import { createMessage } from '../../core/messages/messages.js';
import { isHiddenInput } from '../../markup/form/controls.js';
import { hasId, type RowStates } from '../../model/row-identity.js';
import { addFormMessage, bringIntoView } from '../form-messages.js';
import { messageContextAt } from '../message-context.js';
import { controlsByMember, differs, isEdited, resetRow } from './initial-values.js';
import { keyOfRow } from './row-keys.js';
import type { PageRepeat, PageRow } from './scope.js';

/** What could not be matched with the newer record. */
export interface Unmatched {
  /** The edited rows that the record no longer has. They are new rows now. */
  orphans: PageRow[];
  /** Whether the user has removed a row without an id, which may have come back changed. */
  removal: boolean;
}

/** Returns a test of whether a row shows the initial values of another. */
function comparisonWith(row: PageRow): (stored: Map<string, Element>) => boolean {
  const visible = [...controlsByMember(row)].filter(([, control]) => !isHiddenInput(control));
  return (stored) =>
    visible.every(
      ([member, control]) => !stored.has(member) || !differs(control, stored.get(member)),
    );
}

/**
 * A row that the user added may have been saved without the page learning of it, and is then in the
 * record too. Removes such doubles, and warns if any change is left that may be wrong.
 */
export function reviewRows(
  repeat: PageRepeat,
  { before, edited, loaded }: RowStates<PageRow>,
  { orphans, removal }: Unmatched,
): void {
  const known = new Set(before);
  const arrived = new Set(loaded.filter((row) => !known.has(row)).map(controlsByMember));
  const isStored = (row: PageRow) => hasId(keyOfRow(repeat, row));
  // Beside rows with ids, an initial row without one is a blank that the page offers to fill in.
  const hasIds = loaded.some(isStored);
  const isNew = (row: PageRow) => !known.has(row) || (hasIds && !isStored(row) && isEdited(row));
  const doubles = new Set<PageRow>();
  const unsaved = (arrived.size ? edited.filter(isNew) : []).filter((row) => {
    if (!arrived.delete([...arrived].find(comparisonWith(row))!)) return isEdited(row);
    doubles.add(row);
    return false;
  });
  for (const row of doubles) if (known.has(row)) resetRow(row);
  if (doubles.size)
    repeat.setRows(repeat.rows.filter((row) => known.has(row) || !doubles.has(row)));
  const isSuspect =
    orphans.some((row) => !doubles.has(row)) || (arrived.size && (unsaved.length || removal));
  if (!isSuspect || !repeat.form) return;
  const message = createMessage(messageContextAt(repeat), 'row.unmatched');
  addFormMessage(repeat.form, { ...message, severity: 'warn' });
  bringIntoView(repeat.form);
}
