import { html, nothing, render } from 'lit/html.js';
import { guard } from 'lit/directives/guard.js';
import { create } from '../../element/nodes.js';
import { addOnMessage } from '../add-on-tag.js';
import { gridView } from './grid-view.js';
import { headerView, titleOf } from './header-view.js';
import { PickerState, type PickerFields } from './picker-state.js';
import { keepAnchored } from './placement.js';
import { keyMovesFrom, calendarPageOf } from './calendar-page.js';

function dayAt({ target }: Event): number | undefined {
  const day = (target as HTMLElement).dataset.day;
  return day ? +day : undefined;
}

export type Calendar = ReturnType<typeof createCalendar>;

/** Creates a date picker's dialog. The dialog is in the top layer, where nothing can clip it. */
export function createCalendar(button: HTMLButtonElement) {
  const popup = create('div', {
    part: 'calendar',
    role: 'dialog',
    popover: 'auto',
    tabindex: '-1',
  });
  let state: PickerState;
  const isOpen = () => popup.matches(':popover-open');
  const cursorCell = () => popup.querySelector<HTMLElement>('[data-day][tabindex="0"]')!;

  function open(fields: PickerFields, control: Element): void {
    state = new PickerState(fields);
    renderState();
    popup.showPopover();
    keepAnchored(popup, control.closest('[part=frame]') ?? control);
    cursorCell().focus();
  }

  /** Renders the open calendar again after its fields have changed. */
  function update(fields: PickerFields): void {
    if (fields.own.almanac.unit !== state.almanac.unit) return close();
    state.fields = fields;
    renderState();
  }

  /** Closes the calendar and focuses the button, which brings up no on-screen keyboard. */
  function close(): void {
    // Focus before hiding, or the browser would restore the previous focus.
    if (popup.matches(':focus-within')) button.focus();
    hide();
  }

  function hide(): void {
    if (isOpen()) popup.hidePopover();
    // A popover that is removed from the page closes without an event.
    button.ariaExpanded = 'false';
    emptyIfClosed();
  }

  /** Empties a closed calendar, or test tools would find its labels along with the field's. */
  function emptyIfClosed(): void {
    if (isOpen()) return;
    popup.ariaLabel = null;
    render(nothing, popup);
  }

  function renderState(): void {
    const { almanac, cursor, fields, nextField, limits } = state;
    const { config } = fields.own;
    const page = calendarPageOf(almanac, cursor);
    const title = titleOf(state);
    const prompt = addOnMessage(nextField.config, 'picker.choose');
    const hadFocus = popup.querySelector('[data-day]:focus');
    popup.ariaLabel = addOnMessage(config, 'picker.choose');
    render(
      html`${guard([title, config, ...limits], () => headerView(state, navigate))}
        <div id="title" aria-live="polite" lang=${config.baseContext.locale}>${title}</div>
        ${gridView(state, page)}
        ${fields.until ? html`<div part="prompt" role="status">${prompt}</div>` : nothing}`,
      popup,
    );
    if (hadFocus) cursorCell().focus();
  }

  function navigate(move: () => number): void {
    state.cursor = state.destination(move);
    state.hovered = undefined;
    renderState();
  }

  function hover(day?: number): void {
    state.hovered = day;
    if (isOpen() && state.nextField !== state.fields.own) renderState();
  }

  function press(day: number): void {
    state.cursor = day;
    if (state.allows(day) && state.press(day)) close();
    else renderState();
  }

  function clicked(event: MouseEvent): void {
    // A `<label>` around the field would otherwise handle the click and focus the control.
    if (!(event.target as Element).closest('select')) event.preventDefault();
    const day = dayAt(event);
    if (day !== undefined) press(day);
  }

  function keyPressed(event: KeyboardEvent): void {
    const action = event.altKey || event.ctrlKey || event.metaKey ? undefined : actionOf(event);
    if (!action) return;
    // A handled key must not also close a surrounding dialog or submit the form.
    event.preventDefault();
    event.stopPropagation();
    action();
  }

  function actionOf(event: KeyboardEvent): (() => void) | undefined {
    const { key, shiftKey, target } = event;
    if (key === 'Escape') return () => close();
    // On Linux, WebKit has no `key` for Shift+Tab.
    if (key === 'Tab' || event.code === 'Tab') return wrapTab(target, shiftKey);
    const day = dayAt(event);
    if (day === undefined) return undefined;
    // A key that is still held down from opening the calendar must not pick a day.
    if (key === 'Enter' || key === ' ') return () => event.repeat || press(day);
    const rightToLeft = getComputedStyle(popup).direction === 'rtl';
    const move = keyMovesFrom(state.almanac, day, { shiftKey, rightToLeft })[key];
    return move && (() => navigate(move));
  }

  /** Keeps Tab inside the dialog, by wrapping between the grid and the first button. */
  function wrapTab(from: EventTarget | null, isBack: boolean): (() => void) | undefined {
    const [first, last] = [popup.querySelector('button')!, cursorCell()];
    const isAtEdge = isBack ? from === first || from === popup : from === last;
    return isAtEdge ? () => (isBack ? last : first).focus() : undefined;
  }

  button.after(popup);
  // Otherwise pressing the button would light-dismiss the popover before the click arrives.
  button.popoverTargetElement = popup;
  popup.addEventListener('beforetoggle', (event) => {
    button.ariaExpanded = `${event.newState === 'open'}`;
  });
  popup.addEventListener('toggle', emptyIfClosed);
  popup.addEventListener('keydown', keyPressed);
  popup.addEventListener('click', clicked);
  popup.addEventListener('pointerover', (event) => hover(dayAt(event)));
  popup.addEventListener('pointerleave', () => hover());
  popup.addEventListener('focusout', ({ relatedTarget }) => {
    const next = relatedTarget as Node | null;
    if (next && next !== button && !popup.contains(next)) hide();
  });
  return { isOpen, open, update, close, hide };
}
