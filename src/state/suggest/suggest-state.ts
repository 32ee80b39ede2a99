import type { Context, Converter, MaybePromise } from '../../core/contracts.js';
import { ConverterError } from '../../core/errors.js';
import { messageForError, type FieldMessage } from '../../core/messages/field-message.js';
import { conversionError } from '../../core/messages/messages.js';
import { bindConverter } from '../../core/registry/bind-converter.js';
import { andThen, isBlank, isObject, isPromise } from '../../core/values/values.js';
import { isDisabled, type Item, type ItemList } from '../../items/item-list.js';
import type { Suggestions } from '../../items/item-query.js';
import { KeyLabels } from '../../items/key-labels.js';
import { notAChoiceMessage } from '../choice-state.js';
import { equalValues } from '../equality.js';
import { parseErrorMessage } from '../message-overrides.js';
import type { Config } from '../config.js';
import { TextState, TypedText } from '../text-state.js';
import { RemoteSuggestions } from './remote-suggestions.js';

/** The options that an autocomplete's attributes set. */
export interface SuggestOptions {
  editable: boolean;
  minQueryLength: number;
  valueLabel: string;
  /** The text that ends a chip, if the author set one. */
  delimiter?: string;
  /** The source of suggestions: a URL, or true for a function. If falsy, the items are filtered. */
  remote: string | boolean;
}

/** Gets the suggestions for a query, or a later page. `config` has the author's own converter. */
export type Suggest = (
  query: string,
  context: Context,
  config: Config,
  page?: string,
) => MaybePromise<Suggestions>;

const canBeChosen = (item: Item) => item.key && !isDisabled(item);

/** Searches from both ends instead of filtering, since one letter may match thousands of items. */
function soleChoiceAmong(items: Item[]): Item | undefined {
  const first = items.find(canBeChosen);
  return first === items.findLast(canBeChosen) ? first : undefined;
}

/**
 * The state of an autocomplete: a text field whose converter knows the items. A server request is
 * part of conversion, so it is debounced, aborted and awaited like any async converter.
 */
export class SuggestState extends TextState {
  suggest!: Suggest;
  options!: SuggestOptions;
  readonly labels = new KeyLabels();
  readonly remote = new RemoteSuggestions((query, context, page) =>
    this.suggest(query, context, this.#inner, page),
  );
  /** The configuration with the author's own converter, which handles keys and free text. */
  #inner!: Config;
  #converter?: Converter;
  /** The field's own items, as of the last conversion. */
  #list!: ItemList;
  /** The field's own items that match the text. Computed lazily. */
  #suggestions?: Item[];
  /** Whether the list was opened without typing. */
  #browsing = false;
  /** The item that the user picked, or whose label the user typed. */
  #item?: Item;
  /** The item that the last conversion error offered. */
  #offered?: Item;
  /** Whether the user entered the value, as opposed to a script assigning it. */
  #entered = false;
  /** Whether the text was converted before the items had loaded. */
  #readWhileLoading = false;

  /** The items that match the text; undefined while it is too short or a request is pending. */
  get suggestions(): Item[] | undefined {
    const { remote, minQueryLength } = this.options;
    if (remote) return this.remote.items;
    if (this.#suggestions) return this.#suggestions;
    const found = this.longEnough ? this.#list.search.containing(this.text) : undefined;
    const settled = !found?.length || this.#item || !this.#entered;
    const all = this.#browsing && settled && (found || minQueryLength < 2);
    return (this.#suggestions = all ? this.#list.items : found);
  }

  get longEnough(): boolean {
    return [...this.text.trim()].length >= this.options.minQueryLength;
  }

  /** Returns a configuration in which an item-aware converter replaces the author's converter. */
  wrap(inner: Config, options: SuggestOptions): Config {
    const before = this.options as SuggestOptions | undefined;
    if (!before || inner.converter !== this.#inner.converter)
      this.#converter = this.#createConverter(inner.converter);
    if (options.remote !== before?.remote) this.remote.clear();
    this.#suggestions = undefined;
    const currentKey = () => this.value !== null && (this.formValue as string);
    if (options.valueLabel !== before?.valueLabel)
      this.labels.offer(options.valueLabel, currentKey);
    // Blank text is sent as a query only if `min-query-length` is 0.
    this.#converter!.handlesEmpty = !!options.remote && !options.minQueryLength;
    this.#inner = inner;
    this.options = options;
    // Including the options makes two configurations differ whenever their options do.
    return { ...inner, ...options, converter: this.#converter };
  }

  override enter(text: string): void {
    this.#restart(true);
    super.enter(text);
  }

  /** Whether the value stands for a suggestion, which the field's own items do not have. */
  get isUnlisted(): boolean {
    const { value } = this;
    const isFreeText = this.options.editable && !this.#item;
    return value !== null && !isFreeText && !this.#list.withValue(value);
  }

  /** Clears such a value, for when the suggestions come from another URL. */
  dropUnlisted(): boolean {
    const { isUnlisted } = this;
    if (isUnlisted) this.assign(null);
    return isUnlisted;
  }

  /** Also saves a number or boolean key from a server: on restore, no item will give its type. */
  override save(): unknown {
    const saved = super.save() as unknown[];
    const { value, formValue } = this;
    // The author's converter recreates an object from its key.
    const isRevived = isObject(value) && this.#inner.converter;
    if (!this.options.remote || this.typedIn || isRevived) return saved;
    const key = this.config.choices!.list.typedKey(formValue as string, value);
    return typeof key === 'string' ? saved : [...saved, key];
  }

  /** Restores the saved text as the label too, since a key from a server has no other label. */
  override restore(saved: unknown): void {
    const [text, , key, typedKey] = saved as [string, unknown, string | null, (number | boolean)?];
    if (key) this.labels.known.set(key, text);
    if (typedKey === undefined) super.restore(saved);
    else this.assign(typedKey, true);
  }

  /** Applies the item that the user picked from the list. */
  pick(item: Item): void {
    this.#item = item;
    this.#entered = true;
    this.#browsing = false;
    this.choose(item.value);
  }

  /** Finds suggestions without an edit, as when the list is opened by a click. */
  browse(): void {
    this.#browsing = true;
    if (!this.options.remote) this.#suggestions = undefined;
    else if (!this.remote.items && !this.working && this.longEnough) this.update();
    this.#browsing = !this.options.remote;
  }

  #restart(entered: boolean): void {
    this.#item = this.#suggestions = undefined;
    this.remote.clear();
    this.#entered = entered;
    this.#browsing = false;
  }

  protected override setSource(given: unknown): void {
    this.#restart(given instanceof TypedText);
    const isValue = given != null && typeof given !== 'string' && !this.#entered;
    super.setSource((isValue ? this.config.choices!.list.withValue(given)?.value : null) ?? given);
  }

  protected override convert(): void {
    const { list, loading, outdated } = this.config.choices!;
    const { remote } = this.options;
    const changed = this.#list && list !== this.#list;
    this.#list = list;
    // Build the search index now, so that the first keystroke is as fast as the rest.
    void list.search;
    if (changed && !remote && (outdated || (!loading && !this.config.configErrors.length)))
      this.#matchNewItems(list);
    this.#readWhileLoading = loading;
    super.convert();
    // The text may match an item that is still loading.
    if (loading && this.typedIn) this.parseError = undefined;
    const isRequesting = this.typedIn && this.working;
    if (remote && this.#browsing && !this.remote.items && !this.parseError && !isRequesting)
      this.#requestSuggestions();
  }

  /** Requests suggestions for a list opened without typing. A failure does not affect the value. */
  #requestSuggestions(): void {
    this.remote.failure = undefined;
    this.runner.perform(this.remote, {
      baseContext: this.config.baseContext,
      run: (context) => this.remote.request(this.text, context),
      done() {},
      fail: (error) =>
        (this.remote.failure = messageForError(
          error,
          this.config.baseContext,
          'items.failed',
        ).summary),
    });
  }

  /** Matches the value against new items. Free text that already has a value keeps it. */
  #matchNewItems(list: ItemList): void {
    const picked = this.#item?.value === this.value && this.#item;
    if (this.editing && this.typedIn) {
      this.#item = undefined;
      this.forget();
    } else if (picked) {
      this.#item = list.match(picked);
      this.dropped = !this.#item && picked.value !== null;
      this.setValue(this.#item?.value);
    } else if (this.value === null || (this.#entered && this.#readWhileLoading)) this.forget();
    else if (!this.#entered) {
      const item = list.find(this.value);
      if (item) this.setValue(item.value);
    }
  }

  protected override validate(): void {
    const { config, value } = this;
    const { editable, remote } = this.options;
    const closed = config.choices!.complete && !editable && !remote;
    if (closed && value !== null && !this.#itemOf(value))
      this.parseError ??= parseErrorMessage(notAChoiceMessage(config, this.text), config);
    super.validate();
  }

  /** Checking an offer must not send a request or pick an item. */
  protected override acceptsText(text: string): boolean {
    const offered = this.#offered;
    return text === offered?.label
      ? this.accepts(offered.value)
      : super.acceptsText(text, this.#inner);
  }

  /** An item's label is in the page's language already. */
  protected override reprint(text: string, locale: string): string {
    const isLabel = text === this.#offered?.label || !this.#inner.converter;
    return isLabel ? text : super.reprint(text, locale, this.#inner);
  }

  /** Creates the error for text that is no item. If the text matches just one item, offers it. */
  #rejectText(text: string, list?: ItemList): ConverterError {
    const found = (this.options.remote ? list?.items : list?.search.containing(text)) ?? [];
    const item = (this.#offered = soleChoiceAmong(found));
    const message = notAChoiceMessage(this.config, text);
    return new ConverterError(item ? { ...message, offers: [item.label] } : message);
  }

  /** The item for a value. Free text is never an item, even if it equals an item's key. */
  #itemOf(value: unknown): Item | undefined {
    if (value === this.#item?.value) return this.#item;
    return this.#entered ? undefined : this.#list.withValue(value);
  }

  #createConverter(inner?: Converter): Converter {
    const describe = (value: unknown) => this.#itemOf(value) ?? this.#list.describeValue(value);
    const own = (value: unknown) => this.#list.withValue(value)?.value ?? value;
    const read = (text: string, context: Context, list?: ItemList) => {
      if (isBlank(text)) return null;
      // A converter prints labels in the page's locale, where the same text may be another value.
      const isForeign = inner && context.field && context.locale !== this.config.baseContext.locale;
      const [item, another] = list?.withLabel(text).filter(({ key }) => key && !isForeign) ?? [];
      if (another) throw conversionError(context, 'choice.ambiguous', { text });
      if (item) return (this.#item = item).value;
      if (!this.options.editable) throw this.#rejectText(text, list);
      return inner ? bindConverter(inner, context).getAsObject(text) : text;
    };
    return {
      getAsObject: (text, context) => {
        if (text === this.#item?.label) return this.#item.value;
        if (!this.options.remote) return read(text, context, this.#list);
        const result = this.longEnough ? this.#request(text, context) : undefined;
        return andThen(result, (list) => read(text, context, list));
      },
      getAsString: (value) => {
        if (value === null) return '';
        const { key, label } = describe(value);
        const bare = !this.#entered && !isObject(value) && !this.#itemOf(value);
        return (bare && this.labels.get(key)) || label;
      },
      serialize: (value) => (value === null ? '' : describe(value).key),
      deserialize: (key, context) =>
        this.#list.withKey(key)?.value ??
        andThen(inner ? bindConverter(inner, context).deserialize(key) : key || null, own),
      compare: (a, b) => {
        if (inner?.compare) return inner.compare(a, b);
        const [first, second] = [describe(a), describe(b)];
        const keyed = !first.positional && !second.positional && isObject(a) === isObject(b);
        return +!(keyed ? first.key === second.key : equalValues(a, b, this.#inner));
      },
      moment: inner?.moment?.bind(inner),
      inputMode: (context) => (this.options.editable ? inner?.inputMode?.(context) : undefined),
    };
  }

  /** Requests suggestions. Free text needs none, so it is accepted even if the server is down. */
  #request(text: string, context: Context): MaybePromise<ItemList | undefined> {
    const tolerate = (error: unknown) => {
      const message = (error as ConverterError).facesMessage as FieldMessage | undefined;
      if (!this.options.editable || !message || message.isConfigError) throw error;
      return void (this.remote.failure = message.summary);
    };
    try {
      const result = this.remote.request(text, context);
      return isPromise(result) ? result.catch(tolerate) : result;
    } catch (error) {
      return tolerate(error);
    }
  }
}
