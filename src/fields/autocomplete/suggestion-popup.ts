import type { ReactiveElement } from '@lit/reactive-element';
import { html, nothing, render } from 'lit/html.js';
import { getMessage, languageOf } from '../../core/messages/messages.js';
import { create } from '../../element/nodes.js';
import { isDisabled, type Item } from '../../items/item-list.js';
import type { SuggestState } from '../../state/suggest/suggest-state.js';
import { groupRuns } from '../choice/item-views.js';
import type { Attributes } from '../controllers/control-link.js';
import type { FieldController } from '../controllers/field-controller.js';
import type { LayoutNodes } from '../controllers/layout.js';

/** At most this many rows are rendered. Keys and scrolling move this window over the items. */
const MAX_ROWS = 50;

/** What the popup needs from its field. */
interface SuggestionSource {
  /** The state of the text that is being typed. */
  draft(): SuggestState;
  pick(item: Item): void;
  /** Retries the failed requests for the field's own items. */
  retry(): void;
}

/** The status text, such as the count. */
function statusOf(state: SuggestState): string {
  const { suggestions, config, options, remote } = state;
  if (config.skipsValidation) return '';
  if (remote.failure) return remote.failure;
  const count = suggestions?.length;
  const message = (key: string) =>
    getMessage(`autocomplete.${key}`, { count }, languageOf(config.baseContext));
  const loading = options.remote
    ? !suggestions && state.longEnough && state.working
    : suggestions && config.choices!.loading;
  if (remote.loadsMore || (loading && !count)) return message('loading');
  if (remote.more) return `${message('count')} – ${message('more')}`;
  if (count) return message('count');
  return suggestions && !config.configErrors.length ? message('none') : '';
}

/** The suggestions of an autocomplete: a listbox in the top layer, where nothing clips it. */
export class SuggestionPopup implements FieldController {
  readonly #element = create('div');
  readonly #host: ReactiveElement;
  readonly #source: SuggestionSource;
  #open = false;
  #items: Item[] = [];
  /** Whether the last render added a page to the items. */
  #grown = false;
  /** The index of the first rendered row. */
  #first = 0;
  /** The active item is tracked by key, so that it survives when the same items are set again. */
  #activeKey?: string;
  #activeIndex = -1;
  /** Cached, because reading `scrollTop` would force a layout at every keystroke. */
  #hasScrolled = false;
  /** The row to scroll into view after the next render, and the edge to align it with. */
  #scrollTarget?: [index: number, block: ScrollLogicalPosition];

  constructor(host: ReactiveElement, source: SuggestionSource) {
    this.#host = host;
    this.#source = source;
  }

  /** Opens or closes the popup, scrolled to the top and with no item active. */
  show(open: boolean): void {
    this.#open = open;
    this.#activeKey = undefined;
    this.#activeIndex = -1;
    this.#move(0, 0, 'nearest');
  }

  /** Opens the list without typing. */
  browse(): void {
    if (this.#source.draft().config.skipsValidation || this.#status) return;
    this.#source.retry();
    this.#source.draft().browse();
    this.show(true);
  }

  #pick(item: Item): void {
    this.show(false);
    this.#source.pick(item);
  }

  /** A page that failed to load is requested again only on a user action. */
  #loadMore(automatic?: boolean): void {
    const { remote, config } = this.#source.draft();
    if (!remote.next || remote.loadsMore || (automatic && remote.failure)) return;
    void remote.loadMore(config.baseContext).then(() => this.#host.requestUpdate());
    this.#host.requestUpdate();
  }

  /** Handles a key pressed in the input. Returns whether the key was handled. */
  handleKey(event: KeyboardEvent): boolean {
    const { key, altKey } = event;
    const active = this.#items[this.#activeIndex];
    const expanded = !!this.#status;
    if (expanded && (key === 'Escape' || (altKey && key === 'ArrowUp'))) {
      this.show(false);
      // An enclosing dialog closes at the next Escape, not at this one.
      event.stopPropagation();
    } else if (key === 'ArrowDown' || key === 'ArrowUp') {
      this.browse();
      if (!altKey) this.#step(key === 'ArrowUp' ? -1 : 1);
    } else if (active && (key === 'Enter' || key === 'Tab')) this.#pick(active);
    else {
      // These keys act on the text, so no suggestion stays active.
      if (/^(Enter|Home|End|Arrow)/.test(key)) this.show(expanded && key !== 'Enter');
      return false;
    }
    return key !== 'Tab';
  }

  /** Activates the next enabled item. Wraps around at either end, unless there is a next page. */
  #step(by: 1 | -1): void {
    const items = this.#suggestions;
    const count = items.length;
    let at = this.#activeIndex < 0 && by < 0 ? 0 : this.#activeIndex;
    for (let left = count; left--;) {
      if (at + by === count && this.#source.draft().remote.next) return this.#loadMore();
      at = (at + by + count) % count;
      if (at === count - 1) this.#loadMore();
      if (isDisabled(items[at]!)) continue;
      this.#items = items;
      this.#activeKey = items[(this.#activeIndex = at)]!.key;
      return this.#move(Math.min(at, Math.max(this.#first, at + 1 - MAX_ROWS)), at, 'nearest');
    }
  }

  #move(first: number, index: number, block: ScrollLogicalPosition): void {
    this.#first = first;
    this.#scrollTarget = [index, block];
    this.#host.requestUpdate();
  }

  /** Scrolling to either end of the rendered rows moves the window, or loads the next page. */
  #onScroll({ scrollTop, clientHeight, scrollHeight }: Element): void {
    const first = this.#first;
    const end = first + MAX_ROWS;
    this.#hasScrolled = scrollTop > 0;
    if (scrollTop < 1 && first) this.#move(Math.max(0, first - MAX_ROWS / 2), first, 'start');
    else if (scrollTop + clientHeight <= scrollHeight - 2) return;
    else if (end < this.#items.length) this.#move(first + MAX_ROWS / 2, end, 'end');
    else this.#loadMore();
  }

  get #suggestions(): Item[] {
    return (this.#status && this.#source.draft().suggestions) || [];
  }

  /** The popup is visible exactly while its status is not empty. */
  get #status(): string {
    return this.#open ? statusOf(this.#source.draft()) : '';
  }

  setAttributes(attributes: Attributes): void {
    const activeRow = this.#activeIndex - this.#first;
    Object.assign(attributes, {
      role: 'combobox',
      'aria-autocomplete': 'list',
      'aria-controls': 'l',
      'aria-expanded': String(!!this.#status),
      'aria-activedescendant': activeRow >= 0 && activeRow < MAX_ROWS && `o${this.#activeIndex}`,
    });
  }

  addNodes({ below }: LayoutNodes): void {
    below.push(this.#element);
  }

  /** `chosen` has the keys of the chips, in a field that has chips. */
  render(chosen?: ReadonlySet<unknown>): void {
    const { config, remote } = this.#source.draft();
    const [items, status] = [this.#suggestions, this.#status];
    const activeKey = this.#activeKey;
    this.#grown = items.length > this.#items.length && items[0] === this.#items[0];
    if (items !== this.#items) {
      this.#items = items;
      const isActive = (item: Item) => item.key === activeKey && !isDisabled(item);
      this.#activeIndex = activeKey === undefined ? -1 : items.findIndex(isActive);
    }
    let at = (this.#first = Math.max(0, Math.min(this.#first, items.length - MAX_ROWS)));
    const rows = items.slice(at, at + MAX_ROWS);
    const row = (item: Item) => {
      const index = at++;
      const isActive = index === this.#activeIndex;
      const isChosen = chosen?.has(item.key);
      return html`<div
        role="option"
        id="o${index}"
        part="option${isActive ? ' active' : ''}${isChosen ? ' chosen' : ''}"
        aria-selected=${isChosen ?? isActive}
        aria-disabled=${isDisabled(item) || nothing}
        aria-posinset=${index + 1}
        aria-setsize=${remote.more ? -1 : items.length}
        .textContent=${item.label}
        @click=${() => isDisabled(item) || this.#pick(item)}
      ></div>`;
    };
    const options = groupRuns(rows).map(([group, members]) =>
      group
        ? html`<div role="group" aria-label=${group.label}>
            <div part="group-label" aria-hidden="true">${group.label}</div>
            ${members.map(row)}
          </div>`
        : members.map(row),
    );
    // The status is always announced, and also shown unless the rows are all the results.
    const note = status && (!rows.length || rows.length < items.length || remote.more);
    // Pressing on the list must not take the focus from the input.
    const popup = html`<div
        popover="manual"
        part="popup"
        tabindex="-1"
        @mousedown=${(event: Event) => event.preventDefault()}
        @scroll=${(event: Event) => this.#onScroll(event.target as Element)}
      >
        <div
          role="listbox"
          id="l"
          aria-label=${rows.length ? config.baseContext.label : nothing}
          aria-multiselectable=${chosen ? 'true' : nothing}
          ?hidden=${!rows.length}
        >
          ${options}
        </div>
        ${note ? html`<div part="note" aria-hidden="true">${status}</div>` : nothing}
      </div>
      <div role="status">${status}</div>`;
    render(popup, this.#element);
  }

  /** Opens or closes the popup under an element. Called after a render. */
  placeUnder(anchor: HTMLElement): void {
    const open = !!this.#status;
    const popup = this.#element.querySelector<HTMLElement>('[popover]')!;
    const [index, block] = this.#scrollTarget ?? [];
    const grown = this.#grown && this.#hasScrolled;
    this.#scrollTarget = undefined;
    if (popup.isConnected) popup.togglePopover?.(open);
    if (!open) return;
    if (!globalThis.CSS?.supports('position-area: top')) {
      const { left, top, bottom, width } = anchor.getBoundingClientRect();
      const height = popup.offsetHeight;
      const y = bottom + height > innerHeight && top > height ? top - height : bottom;
      Object.assign(popup.style, { left: `${left}px`, top: `${y}px`, minWidth: `${width}px` });
    }
    if (index) popup.querySelector(`#o${index}`)?.scrollIntoView?.({ block });
    else if (index === 0 && this.#hasScrolled) popup.scrollTop = 0;
    if (!this.#source.draft().remote.more && !grown) return;
    // The rows of a new page may lie beyond the window, where the popup cannot scroll any further.
    const { scrollTop, clientHeight, scrollHeight } = popup;
    if (scrollHeight <= clientHeight) this.#loadMore(true);
    else if (grown && scrollTop + clientHeight > scrollHeight - 2) this.#onScroll(popup);
  }
}
