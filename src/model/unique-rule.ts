import type { BoundConverter } from '../core/contracts.js';
import { duplicateMessage } from '../markup/form/repeat.js';
import type { ControlSnapshot } from '../markup/form/snapshot.js';
import { comparerOf } from '../state/equality.js';
import type { FieldState, RuleRequest } from '../state/field-state.js';
import type { FormModel } from './form-model.js';
import { Rule } from './rule.js';

/** One column of a repeat's rows. A `Cell` is the controls that have the column's name in a row. */
export interface Column<Cell> {
  cells(): Cell[];
  /** What the enabled controls of a cell hold. */
  snapshotOf(cell: Cell): ControlSnapshot;
  /** The state that shows a cell's error. A page's native control has none. */
  stateOf(cell: Cell): FieldState | undefined;
  /** Makes exactly these cells invalid, which have no state. */
  rejectNative?(cells: Cell[]): void;
}

/** The indexes of the cells that repeat an earlier value. Empty values never count. */
function duplicatesAmong<Cell>(cells: Cell[], column: Column<Cell>): Set<number> {
  const texts: string[] = [];
  const values: unknown[] = [];
  const filled: number[] = [];
  // If all are fields, the first field's converter compares them, so that 1.0 equals 1.00.
  let byValue: BoundConverter['compare'];
  for (const cell of cells) {
    // No snapshot is stored, so that a server keeps no row's state after reading it.
    const { filled: isFilled, serialized, state } = column.snapshotOf(cell);
    if (isFilled) {
      if (!state) byValue = undefined;
      else if (!filled.length) byValue = comparerOf(state);
      filled.push(texts.length);
    }
    texts.push(serialized.join('\0'));
    values.push(state?.value);
  }
  if (!byValue) {
    const seen = new Set<string>();
    return new Set(filled.filter((at) => seen.size === seen.add(texts[at]!).size));
  }
  const compare = (a: number, b: number) => byValue(values[a], values[b]);
  // Sorting is stable, so the first of equal values stays first.
  filled.sort(compare);
  return new Set(filled.filter((at, rank) => rank && compare(filled[rank - 1]!, at) === 0));
}

/** A repeat's `unique`: gives an error to each control that repeats an earlier row's value. */
export class UniqueRule<Cell> extends Rule {
  readonly #column: Column<Cell>;
  #reveals = false;

  constructor(model: FormModel, column: Column<Cell>) {
    super(model);
    this.#column = column;
  }

  fieldChanged(): void {
    this.model.invalidate(this);
  }

  override handleRequest(request: RuleRequest): void {
    this.#reveals ||= request === 'reveal';
    if (request !== 'hurry') this.fieldChanged();
  }

  refresh(): void {
    const column = this.#column;
    const cells = column.cells();
    const duplicates = duplicatesAmong(cells, column);
    // In a page, any cell may change later. A server creates states only for the duplicates.
    const states = cells.map((cell, at) =>
      this.model.schedule || duplicates.has(at) ? column.stateOf(cell) : undefined,
    );
    this.observe(states.flatMap((state) => state ?? []));
    column.rejectNative?.(cells.filter((_, at) => duplicates.has(at) && !states[at]));
    states.forEach((state, at) => state && this.#update(state, duplicates.has(at)));
    this.#reveals = false;
  }

  #update(state: FieldState, isDuplicate: boolean): void {
    const { baseContext, validateOn } = state.config;
    const reveals = isDuplicate && this.#reveals && !state.shown && validateOn !== 'submit';
    this.setErrors(state, isDuplicate ? [duplicateMessage(baseContext)] : []);
    if (reveals) state.show();
  }
}
