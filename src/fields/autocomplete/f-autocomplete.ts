import type { PropertyValues } from '@lit/reactive-element';
import type { MaybePromise, ValueClass } from '../../core/contracts.js';
import { idleContext } from '../../core/registry/params.js';
import { reflect } from '../../element/reflect.js';
import { createMapper, MAPPING, type Accessor } from '../../items/item-entries.js';
import type { Item } from '../../items/item-list.js';
import { queryItems } from '../../items/item-query.js';
import {
  autocompleteKind,
  readSuggestOptions,
  mappingOf,
  type AutocompleteState,
} from '../../kinds/autocomplete.js';
import { notifyRules } from '../../page/rule-index.js';
import type { Config } from '../../state/config.js';
import { ChipsState } from '../../state/suggest/chips-state.js';
import { FieldItems } from '../choice/field-items.js';
import { listedStyles } from '../listed/remove-button.js';
import type { Attributes } from '../controllers/control-link.js';
import type { FieldController } from '../controllers/field-controller.js';
import { SrcTemplate } from '../sources/src-template.js';
import type { TextControl } from '../text/control-text.js';
import { TextField } from '../text/text-field.js';
import { CHIP_EVENTS, ChipEditor } from './chip-editor.js';
import { chipStyles } from './chip-styles.js';
import { SuggestionPopup } from './suggestion-popup.js';
import { suggestionStyles } from './suggestion-styles.js';

/** Safari ends a composition before its last `keydown`, which only the key code 229 reveals. */
const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

/**
 * A text field that suggests items: its own, or those from `src` or `complete`. It shows the item's
 * label and submits its key. With `multiple`, its value is an array that is rendered as chips.
 *
 * @tag f-autocomplete
 * @csspart popup - The list of suggestions.
 * @csspart option - Each suggestion.
 * @csspart active - The suggestion that Enter picks.
 * @csspart group-label - A group's heading.
 * @csspart note - "Loading…", "No results", or the count when not all results are rendered.
 * @csspart chosen - A suggestion that is among the chips.
 * @csspart chips - The list of chips. It has `display: contents`, so chips flow in the `frame`.
 * @csspart chip - Each chip.
 * @csspart invalid - A chip that is invalid.
 * @csspart pending - A chip that awaits an async result.
 * @csspart chip-label - A chip's text.
 * @csspart remove - The button that removes a chip.
 */
export class FAutocomplete extends TextField<AutocompleteState> {
  static override styles = [TextField.styles, suggestionStyles, listedStyles, chipStyles];

  /** The URL of the suggestions. `{name}` in it stands for that control's value. @attr src */
  declare src: string;
  /** The query parameter that carries the text to `src`. @attr query-param */
  declare queryParam: string;
  /** The path to the list in a response that has an unusual shape. @attr items-path */
  declare itemsPath: string;
  /** Accepts any number of items, or with `editable` any number of tags. @attr multiple */
  declare multiple: boolean;
  /** The character that ends a tag. Default: `,`, or `;` for numbers and dates. @attr delimiter */
  declare delimiter: string;
  /** Returns the suggestions for some text. Takes precedence over `src`. */
  declare complete:
    ((query: string, signal: AbortSignal) => MaybePromise<Iterable<unknown>>) | null;
  /** How many characters must be typed to get suggestions. Default: 1. @attr min-query-length */
  declare minQueryLength: number | string | null;
  /** Also accepts free text, which goes through the converter and validators. @attr editable */
  declare editable: boolean;
  /** The label of a value that is only a key; a JSON array with `multiple`. @attr value-label */
  declare valueLabel: string;
  /** A suggestion's value, as on `<f-select-items>`. @attr item-value */
  declare itemValue: Accessor;
  /** A suggestion's label. @attr item-label */
  declare itemLabel: Accessor;
  /** A suggestion's key. @attr item-key */
  declare itemKey: Accessor;
  /** The heading that a suggestion goes under. @attr item-group */
  declare itemGroup: Accessor;
  /** Whether a suggestion is disabled. @attr item-disabled */
  declare itemDisabled: Accessor;

  static {
    reflect(this, {
      src: '',
      queryParam: 'q',
      itemsPath: '',
      multiple: false,
      delimiter: '',
      complete: null,
      minQueryLength: null,
      editable: false,
      valueLabel: '',
      ...MAPPING,
    });
  }

  /** @internal */
  static override fieldKind = autocompleteKind;

  readonly #items: FieldItems = new FieldItems(this);
  readonly #src = new SrcTemplate(this);
  readonly #popup: SuggestionPopup = new SuggestionPopup(this, {
    draft: () => ('input' in this.fieldState ? this.fieldState.input.draft : this.fieldState),
    pick: (item) => this.#pick(item),
    retry: () => this.#items.retry(),
  });
  #chips?: ChipEditor;
  /** @internal */
  override ownControllers: FieldController[] = this.#createControllers();

  /** Whether the value differs from the initial one, or there is text beside the chips. */
  override get dirty(): boolean {
    return super.dirty || (!!this.#chips && !!this.fieldState.text);
  }

  override attributeChangedCallback(name?: string): void {
    if (this.multiple !== !!this.#chips) this.#replaceState();
    super.attributeChangedCallback(name);
  }

  #createControllers(): FieldController[] {
    const state = this.fieldState;
    this.#chips =
      state instanceof ChipsState ? new ChipEditor(this, state, this.#popup) : undefined;
    return [this.#items, this.#popup, ...(this.#chips ? [this.#chips] : [])];
  }

  /** The value is carried over, since a framework may set it before `multiple`. */
  #replaceState(): void {
    const { serverErrors, custom, touched, value, config } = this.fieldState;
    this.#popup.show(false);
    const state = autocompleteKind.createState(this, this);
    this.fieldState = Object.assign(state, { serverErrors, custom });
    this.ownControllers = this.#createControllers();
    if (!config) return;
    this.upToDate();
    if (touched) this.assign(this.multiple ? value : (value as unknown[])[0]);
    notifyRules(this.id);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#popup.show(false);
  }

  override reset(): void {
    this.#popup.show(false);
    super.reset();
  }

  /** @internal */
  override contentChanged(): void {
    this.#items.contentChanged();
  }

  /** @internal */
  override createConfig(valueClass?: ValueClass): Config {
    const config = super.createConfig(valueClass);
    const options = readSuggestOptions(this, config);
    const mapping = mappingOf(this, this.#items.source);
    const { complete, baseURI, queryParam, itemsPath } = this;
    const src = this.#src.resolve(this.src) ?? '';
    // Suggestions stay cached until one of the settings that locate them changes.
    if (typeof options.remote === 'string') options.remote &&= [src, queryParam, itemsPath].join();
    // An assigned object gets its key and label by the same mapping as the suggestions.
    config.choices!.list.setMapper(this, createMapper(mapping, idleContext(config.baseContext)));
    const source = { src, complete, baseURI, queryParam, itemsPath };
    this.fieldState.suggest = (...call) => queryItems(source, mapping, ...call);
    return this.fieldState.wrap(config, options);
  }

  #pick(item: Item): void {
    if (this.#chips) this.#chips.pick(item);
    else this.changes.editAndFinish(() => void this.fieldState.pick(item));
  }

  #onKey(event: KeyboardEvent): void {
    if (isComposing(event) || this.upToDate().config.skipsValidation) return;
    const isInText = event.target === this.link?.control;
    if ((isInText && this.#popup.handleKey(event)) || this.#chips?.handleKey(event))
      event.preventDefault();
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    if (event.type === 'input' && !(event as InputEvent).isComposing) this.#chips?.afterEdit();
  }

  /** @internal */
  override enter(text: string): void {
    if (this.#chips) this.#chips.enter(text);
    else super.enter(text);
  }

  /** @internal Tells a framework of a late value. This is no edit, so a held submit goes on. */
  resolved(): void {
    this.dispatchEvent(new CustomEvent('input', { bubbles: true, composed: true }));
  }

  /** @internal */
  override readControl(origin: Element): boolean {
    const changed = super.readControl(origin);
    if (changed) this.#popup.show(origin.matches(':focus'));
    return changed;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.addEventListener('keydown', (event) => this.#onKey(event as KeyboardEvent));
    for (const type of CHIP_EVENTS)
      root.addEventListener(type, (event) => this.#chips?.handleEvent(event));
    return root;
  }

  protected override createControl(): TextControl {
    const input = super.createControl();
    input.addEventListener('click', () => this.#popup.browse());
    input.addEventListener('blur', () => this.#popup.show(false));
    return input;
  }

  /** @internal */
  override setAttributes(attributes: Attributes): void {
    super.setAttributes(attributes);
    attributes.autocomplete ||= 'off';
  }

  protected override update(changed: PropertyValues): void {
    this.#popup.render(this.#chips?.keys);
    super.update(changed);
    const { control } = this.link!;
    this.#popup.placeUnder((this.#chips && control.parentElement) || control);
  }
}
