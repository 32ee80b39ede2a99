import { badParameter, configError } from '../../core/messages/messages.js';
import { notifyOwner } from '../../element/observers.js';
import { create } from '../../element/nodes.js';
import { reflect } from '../../element/reflect.js';
import { findById } from '../../element/tree-lookup.js';
import type { ControllerHost } from '../../fields/controllers/field-controller.js';
import { asDefaultAction } from '../../page/default-action.js';
import { isField } from '../../page/page-field.js';
import { indexRule, type PageRule } from '../../page/rule-index.js';
import { addConfigError, type Config } from '../../state/config.js';
import { AddOnTag, isInput, isLocked, nameButton, type InputHost } from '../add-on-tag.js';
import { createCalendar, type Calendar } from './calendar.js';
import { almanacIn, DateField } from './date-field.js';
import type { PickerFields } from './picker-state.js';
import { pickerStyles } from './picker-styles.js';

/** Finds the other field, whose id is given in `until`. */
function findUntil(field: Element, id: string): InputHost | undefined {
  const other = findById(field, id);
  return other !== field && isInput(other) ? other : undefined;
}

const reportInvalidUntil = (config: Config, id: string): void =>
  addConfigError(config, badParameter(config.baseContext, 'until', id));

/** Finds the field whose picker names `field` in its `until`. */
function findSince(field: InputHost): InputHost | undefined {
  const root = field.getRootNode() as ParentNode;
  const picker = field.id && root.querySelector(`f-date-picker[until="${CSS.escape(field.id)}"]`);
  const other = picker ? picker.closest('f-input') : null;
  return other !== field && isInput(other) ? other : undefined;
}

/** Collects a calendar's fields. The other field counts only if its cells have the same unit. */
function fieldsOf(field: InputHost, until: string): PickerFields {
  const own = DateField.of(field)!;
  const matching = (host?: InputHost) => {
    const other = isField(host) && host.fieldState.config ? DateField.of(host) : undefined;
    return other?.almanac.unit === own.almanac.unit ? other : undefined;
  };
  return until
    ? { own, until: matching(findUntil(field, until)) }
    : { own, since: matching(findSince(field)) };
}

/**
 * Adds a calendar to the surrounding `<f-input>`, whose converter must produce a date.
 *
 * @tag f-date-picker
 * @csspart picker-button - The button that opens the calendar. Its icon is `::before`.
 * @csspart calendar - The dialog.
 * @csspart header - The row of menus and buttons.
 * @csspart turn - Both buttons of the header. Their arrows are `::before`.
 * @csspart previous - The button for the previous month or year.
 * @csspart next - The button for the next month or year.
 * @csspart menu - Both menus of the header.
 * @csspart month - The menu of months, or a cell of a calendar that shows months.
 * @csspart year - The menu of years.
 * @csspart grid - The days or months.
 * @csspart weekdays - The row of weekdays.
 * @csspart weekday - The name of a weekday.
 * @csspart row - A row of cells.
 * @csspart cell - A day or a month.
 * @csspart day - A day.
 * @csspart today - The cell of today.
 * @csspart selected - The cell of the value, or of either end of a range.
 * @csspart disabled - A cell that the validators reject, or a header button at a bound.
 * @csspart in-range - A cell in a range, including its ends.
 * @csspart range-start - The first cell of a range.
 * @csspart range-end - The last cell of a range.
 * @csspart prompt - The line that says which end of a range to pick next.
 */
export class FDatePicker extends AddOnTag {
  /**
   * The id of a second field, which receives the last day of a range.
   * @attr until
   */
  declare until: string;

  static {
    reflect(this, { until: '' });
  }

  /** The picker's field, and the configuration for which the button was last rendered. */
  #field?: InputHost;
  #config?: Config;
  #button?: HTMLButtonElement;
  /** Created when the picker is first opened. */
  #calendar?: Calendar;
  #idObserver?: PageRule;
  #observedIds: string[] = [];

  /** @internal */
  extendConfig(config: Config, field: ControllerHost): void {
    const { until } = this;
    this.#observeIds(until && this.isConnected ? [until] : []);
    if (config.broken) return;
    if (!isInput(field) || !almanacIn(config)) {
      addConfigError(config, configError(config.baseContext, 'setup.picker'));
    } else if (until && field.isConnected && !findUntil(field, until))
      reportInvalidUntil(config, until);
  }

  /** Reconfigures the field whenever a field with one of these ids is added or removed. */
  #observeIds(ids: string[]): void {
    if (!ids[0] && !this.#idObserver) return;
    this.#idObserver ??= { contentChanged: () => notifyOwner(this) };
    indexRule(this.#idObserver, this.#observedIds, (this.#observedIds = ids));
  }

  /** @internal */
  handle(event: Event, field: ControllerHost): void {
    const { type, key, altKey } = event as KeyboardEvent;
    if (type !== 'keydown' || key !== 'ArrowDown' || !altKey) return;
    if (event.composedPath()[0] !== field.link?.control || this.#button?.disabled !== false) return;
    asDefaultAction(event, () => {
      event.preventDefault();
      this.#open();
    });
  }

  /** @internal */
  showPicker(): boolean {
    const canOpen = this.#button?.disabled === false;
    if (canOpen && !this.#calendar?.isOpen()) this.#open();
    return canOpen;
  }

  /** @internal */
  rendered(field: ControllerHost): void {
    const { config } = field.fieldState;
    if (config !== this.#config) {
      this.#config = config;
      this.#field = isInput(field) && almanacIn(config) ? field : undefined;
      const button = (this.#button ??= this.#createButton());
      button.disabled = !this.#field || isLocked(this.#field);
      nameButton(button, config, 'picker.choose');
    }
    if (!this.#calendar?.isOpen()) return;
    if (this.#button!.disabled) this.#calendar.hide();
    else this.#calendar.update(fieldsOf(this.#field!, this.until));
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#observeIds([]);
    this.#calendar?.hide();
  }

  #createButton(): HTMLButtonElement {
    // Without `tabindex`, a press in Safari would focus the control and bring up the keyboard.
    const button = create('button', {
      part: 'picker-button',
      tabindex: '0',
      'aria-haspopup': 'dialog',
      'aria-expanded': 'false',
    });
    button.addEventListener('click', (event) => {
      event.preventDefault();
      if (this.#calendar?.isOpen()) this.#calendar.close();
      else this.#open();
    });
    return this.createRoot(pickerStyles).appendChild(button);
  }

  #open(): void {
    const { until } = this;
    const state = this.#field?.upToDate();
    const field = this.#field;
    if (!state || !field) return;
    const fields = fieldsOf(field, until);
    // The other field's converter may arrive after this field is configured, so check it only now.
    if (until && !fields.until) {
      reportInvalidUntil(state.config, until);
      state.changed();
    }
    (this.#calendar ??= createCalendar(this.#button!)).open(fields, field.link!.control);
  }
}
