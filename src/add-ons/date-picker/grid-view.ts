import { html, nothing, type TemplateResult } from 'lit/html.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Almanac } from '../../core/values/almanac.js';
import { DAY_LENGTH } from '../../core/values/wall-time.js';
import type { PickerState } from './picker-state.js';
import { rowsOf, type CalendarPage } from './calendar-page.js';

/** The most characters of a weekday's name that fit above a column. */
const MAX_WEEKDAY_LENGTH = 4;

function weekdaysView(almanac: Almanac, { cells, indent }: CalendarPage): TemplateResult {
  const week = Array.from({ length: 7 }, (_, index) => cells[0]! + (index - indent) * DAY_LENGTH);
  const names = (weekday: 'long' | 'short' | 'narrow') =>
    week.map((day) => almanac.formatter({ weekday }).format(day));
  const fits = names('short').every(
    (name) => name.replace(/\p{M}/gu, '').length <= MAX_WEEKDAY_LENGTH,
  );
  const shown = names(fits ? 'short' : 'narrow');
  return html`<div role="row" part="weekdays">
    ${names('long').map(
      (name, index) =>
        html`<div role="columnheader" part="weekday" aria-label=${name}>${shown[index]}</div>`,
    )}
  </div>`;
}

/** A cell's visible text and its accessible name. */
function textsOf(almanac: Almanac, day: number): [shown: string | undefined, name: string] {
  const print = (options: Intl.DateTimeFormatOptions) => almanac.formatter(options).format(day);
  if (almanac.unit === 'month') {
    return [print({ month: 'long' }), print({ month: 'long', year: 'numeric' })];
  }
  // Take only the day's number, without the 日 or the dot that some languages add.
  const parts = almanac.formatter({ day: 'numeric' }).formatToParts(day);
  return [parts.find(({ type }) => type === 'day')?.value, print({ dateStyle: 'full' })];
}

/** Renders the days of a month, or the months of a year. */
export function gridView(state: PickerState, page: CalendarPage): unknown {
  const { almanac, cursor, ends, fields } = state;
  const { today } = fields.own;
  const [first = NaN, last = NaN] = state.span ?? [];
  const cellView = (day: number | null) => {
    if (day === null) return html`<div role="gridcell"></div>`;
    const [shown, name] = textsOf(almanac, day);
    const states = {
      selected: ends.includes(day),
      today: day === today,
      disabled: !state.allows(day),
      'in-range': day >= first && day <= last,
      'range-start': day === first,
      'range-end': day === last,
    };
    const stateParts = Object.entries(states).flatMap(([part, applies]) => (applies ? part : []));
    return html`<div
      role="gridcell"
      part=${['cell', almanac.unit, ...stateParts].join(' ')}
      data-day=${day}
      tabindex=${day === cursor ? 0 : -1}
      aria-label=${name}
      aria-selected=${states.selected || (day > ends[0]! && day < ends[1]!)}
      aria-disabled=${states.disabled || nothing}
      aria-current=${states.today ? 'date' : nothing}
      .textContent=${shown}
    ></div>`;
  };
  const rows = rowsOf(page).map(
    (row) => html`<div role="row" part="row">${row.map(cellView)}</div>`,
  );
  // `keyed` gives each page new cells, so that a screen reader announces the newly focused one.
  return html`<div
    role="grid"
    part="grid"
    class=${almanac.unit}
    lang=${fields.own.config.baseContext.locale}
    aria-labelledby="title"
    aria-multiselectable=${!!(fields.until ?? fields.since) || nothing}
  >
    ${page.spans === 'month' ? weekdaysView(almanac, page) : nothing} ${keyed(page.cells[0], rows)}
  </div>`;
}
