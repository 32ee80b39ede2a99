import { html } from 'lit';
import { idleContext } from '../core/bind-converter.js';
import type { Context, MaybePromise } from '../core/contracts.js';
import {
  createMapper,
  mapEntries,
  MAPPING,
  type Accessor,
  type Mapping,
} from '../core/item-entries.js';
import { ItemList, type Item } from '../core/item-list.js';
import { fetchItems } from '../core/item-request.js';
import { badParameter, getMessage, languageOf } from '../core/messages.js';
import { addMistake, type Description, type Setup } from '../core/setup.js';
import { SuggestState } from '../core/suggest-state.js';
import { andThen } from '../core/values.js';
import { reflect } from '../tags/reflect.js';
import type { Attributes, ControlLink } from './control-link.js';
import { forChoices, ItemReader } from './item-reader.js';
import { isDisabled } from './item-views.js';
import { catchUp } from './page-watch.js';
import { renderSuggestions, showSuggestions, suggestionStyles } from './suggestion-list.js';
import { TextField } from './text-field.js';

/**
 * A text field that suggests items: its own, or those of `src` or `complete`. It shows the item's
 * label and posts its key.
 *
 * @tag f-autocomplete
 * @csspart popup - The list of suggestions.
 * @csspart option - Each suggestion.
 * @csspart active - The suggestion that Enter picks.
 * @csspart group-label - A group's heading.
 * @csspart note - "Loading…", "No results", or the count where not all are drawn.
 */
export class FAutocomplete extends TextField<SuggestState> {
  static override styles = [TextField.styles, suggestionStyles];

  /**
   * The URL to ask for a JSON array of suggestions. The text is added as `q`.
   * @attr src
   */
  declare src: string;
  /** Gives the suggestions for some text. It wins over `src`. */
  declare complete:
    ((query: string, signal: AbortSignal) => MaybePromise<Iterable<unknown>>) | null;
  /**
   * How many characters it takes to get suggestions. Default: 1.
   * @attr min-query-length
   */
  declare minQueryLength: number | string | null;
  /**
   * Also takes free text, through the converter and validators.
   * @attr editable
   */
  declare editable: boolean;
  /**
   * The label of a saved value that is a bare key.
   * @attr value-label
   */
  declare valueLabel: string;
  /**
   * A suggestion's value, as on `<f-select-items>`.
   * @attr item-value
   */
  declare itemValue: Accessor;
  /**
   * A suggestion's label.
   * @attr item-label
   */
  declare itemLabel: Accessor;
  /**
   * A suggestion's key.
   * @attr item-key
   */
  declare itemKey: Accessor;
  /**
   * The heading that a suggestion goes under.
   * @attr item-group
   */
  declare itemGroup: Accessor;
  /**
   * Whether a suggestion is disabled.
   * @attr item-disabled
   */
  declare itemDisabled: Accessor;

  static {
    reflect(this, {
      src: '',
      complete: null,
      minQueryLength: null,
      editable: false,
      valueLabel: '',
      ...MAPPING,
    });
  }

  /** @internal */
  readonly fieldState: SuggestState = new SuggestState(this);
  readonly #reader = new ItemReader(this);
  #open = false;
  #active?: Item;
  /** The key that `value-label` belongs to. It may still change in the task that set the label. */
  #labelled = { label: '', key: '', settled: true };

  /** @internal */
  override contentChanged(): void {
    this.#reader.stale = true;
    super.contentChanged();
  }

  /** @internal */
  override retry(): void {
    this.#reader.retry();
    catchUp();
    super.retry();
  }

  /** @internal */
  override refresh(): void {
    this.changeByHand(() => {
      this.fieldState.dropped = false;
      super.refresh();
      return this.fieldState.dropped;
    });
  }

  override reset(): void {
    this.#show(false);
    super.reset();
  }

  protected override findAdoptable(): undefined {
    return undefined;
  }

  protected override describe(): Description {
    return forChoices(super.describe(), this.valueType);
  }

  protected override createSetup(): Setup {
    const setup = this.#reader.complete(super.createSetup());
    const minQueryLength = Number(this.minQueryLength ?? 1);
    if (!(minQueryLength >= 0))
      addMistake(setup, badParameter(setup.setting, 'minQueryLength', this.minQueryLength));
    if (this.valueLabel !== this.#labelled.label) {
      const labelled = (this.#labelled = {
        label: this.valueLabel,
        key: '',
        settled: false as boolean,
      });
      setTimeout(() => (labelled.settled = true));
    }
    const remote = this.complete || this.src;
    // A saved object is keyed and labelled as the suggestions are.
    if (remote)
      setup.choices!.list.mappers.set(
        this,
        createMapper(this.#mapping, idleContext(setup.setting)),
      );
    this.fieldState.options = {
      editable: this.editable,
      minQueryLength,
      ask: remote ? (...call) => this.#ask(...call) : undefined,
      labelFor: (key) => {
        const labelled = this.#labelled;
        if (!labelled.settled || !labelled.key) labelled.key = key;
        return labelled.key === key ? labelled.label : undefined;
      },
    };
    return this.fieldState.wrap(setup);
  }

  get #mapping(): Mapping {
    const own = Object.keys(MAPPING).some((name) => this[name as keyof typeof MAPPING]);
    return own ? this : (this.#reader.source ?? this);
  }

  #ask(query: string, context: Context, setup: Setup): MaybePromise<ItemList> {
    const fromSrc = () => {
      const url = new URL(this.src, document.baseURI);
      url.searchParams.set('q', query);
      return fetchItems(url, context.signal);
    };
    return andThen(this.complete ? this.complete(query, context.signal) : fromSrc(), (items) => {
      const list = new ItemList(setup);
      list.add(mapEntries(items, this.#mapping, context));
      return list;
    });
  }

  #show(open: boolean): void {
    this.#open = open;
    this.#active = undefined;
    this.requestUpdate();
  }

  /** Opens the list without typing. */
  #browse(): void {
    const state = this.currentState;
    if (state.setup.barred) return;
    this.#reader.retry();
    if (state.options.ask) {
      if (state.value === null && !state.pending && !state.suggestions.length)
        state.edit(state.text);
    } else if (state.value !== null || !state.suggestions.length) state.suggestAll();
    this.#show(true);
  }

  #pick(item: Item): void {
    this.#show(false);
    this.changeByHand(() => this.fieldState.pick(item));
  }

  #onKey(event: KeyboardEvent): void {
    const { key } = event;
    const active = this.#expanded && this.#active;
    // Safari ends a composition before the key that ended it, which only its code tells.
    if (event.isComposing || event.keyCode === 229) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      if (!this.#expanded) this.#browse();
      if (!event.altKey) this.#step(key === 'ArrowUp' ? -1 : 1);
    } else if (active && (key === 'Enter' || key === 'Tab')) this.#pick(active);
    else if (key === 'Escape' && this.#expanded) this.#show(false);
    else return void (key === 'Enter' && this.#show(false));
    if (key !== 'Tab') event.preventDefault();
  }

  #step(by: number): void {
    const items = this.fieldState.suggestions.filter((item) => !isDisabled(item));
    const at = items.indexOf(this.#active!);
    this.#active = items.at(at < 0 ? Math.min(by, 0) : (at + by) % items.length);
    this.requestUpdate();
  }

  /** What there is to say about the suggestions; nothing while the list is closed. */
  get #status(): string {
    const { suggestions, working, text, value, options, setup, ownMessages } = this.fieldState;
    const count = suggestions.length;
    const asked =
      [...text.trim()].length >= options.minQueryLength &&
      !(options.ask && value !== null && !options.editable);
    const failed = ownMessages.some(({ urgent }) => urgent);
    if (!this.#open || (!count && (!asked || failed))) return '';
    const key = count ? 'count' : working ? 'loading' : 'none';
    return getMessage(`autocomplete.${key}`, { count }, languageOf(setup.setting));
  }

  get #expanded(): boolean {
    return !!this.#status;
  }

  protected override readControl(origin: Element): boolean {
    const changed = super.readControl(origin);
    if (changed) this.#show(origin.matches(':focus'));
    return changed;
  }

  protected renderOwnControl(): unknown {
    const { suggestions, setup } = this.fieldState;
    const items = this.#expanded ? suggestions : [];
    return html`<input
        id="c"
        part="control"
        role="combobox"
        aria-autocomplete="list"
        aria-controls="l"
        @keydown=${this.#onKey}
        @click=${this.#browse}
        @blur=${() => this.#show(false)}
      />${renderSuggestions(items, items.indexOf(this.#active!), setup.setting.label, this.#status, (item) => this.#pick(item))}`;
  }

  protected override controlAttributes(link: ControlLink): Attributes {
    const { suggestions } = this.fieldState;
    const at = this.#active ? suggestions.indexOf(this.#active) : -1;
    return {
      ...super.controlAttributes(link),
      autocomplete: this.autocomplete || 'off',
      'aria-expanded': String(this.#expanded),
      'aria-activedescendant': at >= 0 && `o${at}`,
    };
  }

  protected override updated(): void {
    super.updated();
    showSuggestions(this.renderRoot, this.link!.control, this.#expanded);
  }
}
