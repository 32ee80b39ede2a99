import { create } from '../../element/nodes.js';
import {
  holdsValue,
  isCheckbox,
  isControl,
  isFieldTag,
  nameOfControl,
} from '../../markup/form/controls.js';
import { memberOf, nameOfMember } from '../../markup/form/index-token.js';
import { hold, REMOVED } from '../held-attributes.js';
import { writeEntries } from '../records/native-entries.js';
import { enclosingField } from '../records/scope.js';
import type { Row } from './row.js';

/** A row's controls, including fields whose tags are not defined yet. */
const controlsOf = (row: Row) =>
  row.find('*').filter((it) => (isControl(it) ? holdsValue(it) : isFieldTag(it.localName)));

/**
 * A server deletes a stored row only when the row is submitted with a flag. So with `remove-flag`,
 * server-rendered rows never leave the page: such a row counts as removed while its flag is set.
 */
export class RemoveFlags {
  /** The flag's name within a row. */
  #member?: string;
  #stored = new Set<Row>();
  readonly #flags = new WeakMap<Row, HTMLInputElement | undefined>();
  /** The rows that are rendered as removed. */
  readonly #removed = new WeakSet<Row>();
  #clicked: EventTarget | null = null;

  constructor(repeat: HTMLElement) {
    // A row whose checkbox the user checks stays visible, so that they can uncheck it again.
    repeat.addEventListener('click', ({ target }) => (this.#clicked = target), true);
  }

  /** Registers the server-rendered rows. A row without a flag control gets a hidden checkbox. */
  start(rows: Row[], member: string): void {
    this.#member = member;
    this.#stored = new Set(rows);
    for (const row of rows) {
      if (!this.#flagOf(row)) {
        const name = nameOfMember(row.prefix, member, controlsOf(row).map(nameOfControl));
        const flag = create('input', { type: 'checkbox', name, value: 'true', hidden: '' });
        this.#flags.set(row, row.append(flag));
      }
      // A cached copy of the page has our attribute, but not the state of a checkbox.
      if (row.elements[0]!.hasAttribute(REMOVED)) this.#set(row);
    }
  }

  /** Lets the server-rendered rows leave the page, as they belong to another record. */
  release(): void {
    this.#stored.clear();
  }

  /** Whether the server rendered a row, which therefore keeps its index. */
  isStored(row: Row): boolean {
    return this.#stored.has(row);
  }

  /** Omits the rows that are flagged as removed. */
  unflagged(rows: Row[]): Row[] {
    return rows.filter((row) => !this.#isSet(row));
  }

  #flagOf(row: Row): HTMLInputElement | undefined {
    if (this.#member && !this.#flags.has(row)) {
      const isFlag = (it: Element) => memberOf(row.prefix, nameOfControl(it)) === this.#member;
      const own = controlsOf(row).filter(isFlag) as HTMLInputElement[];
      this.#flags.set(row, own.find(isCheckbox) ?? own[0]);
    }
    return this.#flags.get(row);
  }

  #isSet(row: Row): boolean {
    const flag = this.#flagOf(row);
    return !!flag && (isCheckbox(flag) ? !!flag.checked : /^(true|on|1)$/i.test(flag.value));
  }

  #set(row: Row): void {
    const flag = this.#flagOf(row)!;
    this.#clicked = null;
    if (isCheckbox(flag)) flag.checked = true;
    else writeEntries(flag, ['true']);
  }

  /** Returns all stored rows, flagging those that are not wanted, then the other wanted rows. */
  keep(present: Row[], wanted: readonly Row[]): Row[] {
    const stored = present.filter((row) => this.isStored(row));
    const kept = new Set(wanted);
    for (const row of stored) if (!kept.has(row)) this.#set(row);
    return stored.concat(wanted.filter((row) => !this.isStored(row)));
  }

  /** Hides the flagged rows and excludes them from validation. Returns whether any row changed. */
  render(rows: Row[]): boolean {
    const changed = rows.filter((row) => this.#isSet(row) !== this.#removed.has(row));
    for (const row of changed) {
      const flag = this.#flagOf(row)!;
      const isRemoved = !this.#removed.delete(row);
      if (isRemoved) this.#removed.add(row);
      const isHidden = isRemoved && this.#clicked !== flag;
      for (const element of row.elements.filter((it) => it !== flag)) {
        element.toggleAttribute(REMOVED, isHidden);
        hold(element, 'hidden', this, isHidden);
      }
      for (const control of controlsOf(row).filter((it) => it !== flag)) {
        // A read-only control is submitted but not validated. Some, such as a select, cannot be
        // read-only, so those are disabled if they are invalid.
        if (!enclosingField(control)) hold(control, 'readonly', this, isRemoved);
        hold(control, 'disabled', this, isRemoved && control.matches(':invalid'));
      }
    }
    return changed.length > 0;
  }
}
