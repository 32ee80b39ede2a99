/** The identity of the rows in a page. */
import { memberOf } from '../../markup/form/index-token.js';
import { nameOfControl } from '../../markup/form/controls.js';
import { isIdName, keyOfValue, matchRows, type Matches } from '../../model/row-identity.js';
import type { PageRepeat, PageRow } from './scope.js';

/** The member that a repeat's `key` names: `code` for `key="code"` and for `key="[code]"`. */
export const idNameOf = (repeat: Element): string | undefined =>
  repeat.getAttribute('key')?.replace(/^\[(.*)]$/, '$1');

export const isIdControl = (control: Element, prefix: string, idName?: string): boolean =>
  isIdName(memberOf(prefix, nameOfControl(control)) ?? '', idName);

/** The key of the stored row that a row was made from. */
export const keyOfRow = (repeat: Element, { initialSource, key = '' }: PageRow): string =>
  initialSource === undefined ? key : keyOfValue(initialSource, idNameOf(repeat));

/** Makes a member of a record's array the stored row behind a row. */
export function identify(repeat: Element, row: PageRow, value: unknown): void {
  row.source = row.initialSource = value;
  row.key = value === undefined ? '' : keyOfRow(repeat, row);
}

/** For each of a repeat's initial rows, its index in a record's array. */
export const matchInitialRows = (repeat: PageRepeat, values: unknown[]): Matches =>
  matchRows(
    repeat.initialRows.map((row) => ({ key: keyOfRow(repeat, row), value: row.initialSource })),
    values,
    idNameOf(repeat),
  );
