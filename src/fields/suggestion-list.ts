import { css, html, nothing } from 'lit';
import type { Item } from '../core/item-list.js';
import { isDisabled, runsOf } from './item-views.js';

/** However many items match, only this many rows are drawn. Arrow keys move the window. */
const MOST_ROWS = 50;

export const suggestionStyles = css`
  input {
    anchor-name: --c;
  }
  [popover] {
    position-anchor: --c;
    position-area: block-end span-inline-end;
    position-try-fallbacks: flip-block;
    inset: auto;
    box-sizing: border-box;
    min-width: anchor-size(width);
    max-height: min(18em, 45vh);
    margin: 0;
    padding: 0;
    border: 1px solid GrayText;
    cursor: default;
  }
  [part~='option'],
  [part='note'],
  [part='group-label'] {
    padding: 0.3em 0.6em;
  }
  [part='group-label'] {
    font-weight: bold;
  }
  [part~='option']:hover {
    background: #8883;
  }
  [part~='option'][part~='active'] {
    background: SelectedItem;
    color: SelectedItemText;
    forced-color-adjust: none;
  }
  [aria-disabled] {
    color: GrayText;
  }
  [role='status'] {
    position: fixed;
    clip-path: inset(50%);
  }
`;

/** The popup of an autocomplete: a listbox in the top layer, where nothing clips it. */
export function renderSuggestions(
  items: Item[],
  active: number,
  label: string,
  status: string,
  pick: (item: Item) => void,
): unknown {
  let at = Math.max(0, active + 1 - MOST_ROWS);
  const rows = items.slice(at, at + MOST_ROWS);
  const row = (item: Item) => {
    const index = at++;
    const isActive = index === active;
    return html`<div
      role="option"
      id="o${index}"
      part=${isActive ? 'option active' : 'option'}
      aria-selected=${isActive}
      aria-disabled=${isDisabled(item) || nothing}
      aria-posinset=${index + 1}
      aria-setsize=${items.length}
      @click=${() => isDisabled(item) || pick(item)}
    >
      ${item.label}
    </div>`;
  };
  const options = runsOf(rows).map(([group, members]) =>
    group
      ? html`<div role="group" aria-label=${group.label}>
          <div part="group-label" aria-hidden="true">${group.label}</div>
          ${members.map(row)}
        </div>`
      : members.map(row),
  );
  const note = status && (!rows.length || rows.length < items.length);
  // Pressing on the list must not take the focus from the text.
  return html`<div
      popover="manual"
      part="popup"
      tabindex="-1"
      @mousedown=${(event: Event) => event.preventDefault()}
    >
      <div role="listbox" id="l" aria-label=${label} ?hidden=${!rows.length}>${options}</div>
      ${note ? html`<div part="note" aria-hidden="true">${status}</div>` : nothing}
    </div>
    <div role="status">${status}</div>`;
}

/** Opens or closes the popup, and keeps its active row in sight. */
export function showSuggestions(root: ParentNode, control: HTMLElement, open: boolean): void {
  const popup = root.querySelector<HTMLElement>('[popover]')!;
  if (popup.isConnected) popup.togglePopover(open);
  if (!open) return;
  if (!CSS.supports('position-area: top')) {
    const { left, bottom, width } = control.getBoundingClientRect();
    Object.assign(popup.style, { left: `${left}px`, top: `${bottom}px`, minWidth: `${width}px` });
  }
  root.querySelector('[part~=active]')?.scrollIntoView({ block: 'nearest' });
}
