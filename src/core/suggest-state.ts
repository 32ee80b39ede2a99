import { bindConverter } from './bind-converter.js';
import { foldLetters } from './characters.js';
import { notAChoice } from './choice-state.js';
import type { Context, Converter, MaybePromise } from './contracts.js';
import { equalValues } from './equality.js';
import { ConverterError } from './errors.js';
import { closest, type Item, type ItemList } from './item-list.js';
import { explainItems } from './item-request.js';
import { refusal } from './messages.js';
import type { Setup } from './setup.js';
import { TextState } from './text-state.js';
import { andThen, isBlank, isObject, isPromise } from './values.js';
import { conversionVerdict } from './verdicts.js';

/** What an autocomplete's attributes say. */
export interface Suggesting {
  editable: boolean;
  minQueryLength: number;
  /** Asks for suggestions, where they are not simply the matching items. */
  ask?(query: string, context: Context, setup: Setup): MaybePromise<ItemList>;
  /** The page's label for a key that no item has. */
  labelFor(key: string): string | undefined;
}

/**
 * The state of an autocomplete: a text field whose converter knows the items. Asking a server is
 * part of converting, so it is paused, aborted and awaited as any async converter is.
 */
export class SuggestState extends TextState {
  options!: Suggesting;
  /** The items that the text calls up. */
  suggestions: Item[] = [];
  /** Set when the item that the person picked has gone, for the element to tell the page. */
  dropped = false;
  /** The set-up with the page's own converter, which serves keys and free text. */
  #inner!: Setup;
  #converter?: Converter;
  #list?: ItemList;
  /** The items' labels without case and accents, and the items by those. */
  #folded: string[] = [];
  #byLabel = new Map<string, Item[]>();
  /** The item that the person picked or spelled out. */
  #item?: Item;
  #entered = false;

  override get working(): boolean {
    return super.working || this.setup.choices!.loading;
  }

  /** Puts the converter that knows the items in the place of the page's. */
  wrap(inner: Setup): Setup {
    if (!this.#converter || inner.converter !== this.#inner.converter)
      this.#converter = this.#createConverter(inner.converter);
    this.#inner = inner;
    return { ...inner, converter: this.#converter };
  }

  override edit(text: string): void {
    this.#item = undefined;
    this.#entered = true;
    if (this.options.ask) this.suggestions = [];
    super.edit(text);
  }

  /** Follows the person's choice from the list. */
  pick(item: Item): void {
    this.#item = item;
    this.#entered = true;
    this.choose(item.value);
  }

  /** Suggests every item, as when the list is opened without typing. */
  suggestAll(): void {
    this.suggestions = this.#list!.items;
  }

  protected override take(given: unknown): void {
    this.#item = undefined;
    this.#entered = false;
    this.suggestions = [];
    const item = isObject(given) ? this.setup.choices!.list.withValue(given) : undefined;
    super.take(item?.value ?? given);
  }

  protected override convert(): void {
    const { list, loading } = this.setup.choices!;
    if (list !== this.#list) {
      const all = this.suggestions === this.#list?.items;
      this.#index(list);
      if (all) this.suggestAll();
      if (!this.options.ask && !loading && !this.setup.mistakes.length) this.#followItems(list);
    }
    super.convert();
  }

  #index(list: ItemList): void {
    this.#list = list;
    this.#byLabel = new Map();
    this.#folded = list.items.map((item) => {
      const label = foldLetters(item.label);
      if (!this.#byLabel.get(label)?.push(item)) this.#byLabel.set(label, [item]);
      return label;
    });
  }

  #followItems(list: ItemList): void {
    const picked = this.#item;
    if (this.editing && this.typedIn) return this.forget();
    if (picked) {
      this.#item = list.match(picked);
      this.dropped = !this.#item;
      this.takeValue(this.#item?.value);
    } else if (!this.#entered && this.value !== null) {
      const item = list.find(this.value);
      if (item) this.takeValue(item.value);
    } else this.forget();
  }

  protected override validate(): void {
    const { setup, value, options } = this;
    const { list, complete } = setup.choices!;
    if (complete && value !== null && !options.editable && !options.ask && !list.find(value)) {
      this.fault ??= conversionVerdict(notAChoice(setup, this.text), setup);
    }
    super.validate();
  }

  #createConverter(inner?: Converter): Converter {
    const itemOf = (value: unknown) => {
      const list = this.#list!;
      return value === this.#item?.value ? this.#item! : list.withValue(value);
    };
    const describe = (value: unknown) => itemOf(value) ?? this.#list!.describeValue(value);
    return {
      handlesEmpty: true,
      getAsObject: (text, context) =>
        andThen(this.#suggest(text, context), (named) => {
          const [item, another] = closest(
            named.filter((it) => !it.disabled && !it.group?.disabled),
            text,
          );
          if (another) throw refusal(context, 'choice.ambiguous', { text });
          if (item) return (this.#item = item).value;
          if (isBlank(text)) return null;
          if (!this.options.editable) throw new ConverterError(notAChoice(this.setup, text));
          return inner ? bindConverter(inner, context).getAsObject(text) : text;
        }),
      getAsString: (value) => {
        if (value === null) return '';
        const { key, label } = describe(value);
        const bare = !this.#entered && !isObject(value) && !itemOf(value);
        return (bare && this.options.labelFor(key)) || label;
      },
      serialize: (value) => (value === null ? '' : describe(value).key),
      deserialize: (key, context) =>
        this.#list!.withKey(key)?.value ??
        (inner ? bindConverter(inner, context).deserialize(key) : key || null),
      compare: (a, b) =>
        inner?.compare?.(a, b) ??
        +!(describe(a).key ? describe(a).key === describe(b).key : equalValues(a, b, this.#inner)),
      inputMode: (context) => (this.options.editable ? undefined : inner?.inputMode?.(context)),
    };
  }

  /** Sets the suggestions for some text, and gives the items whose label it is. */
  #suggest(text: string, context: Context): MaybePromise<Item[]> {
    const { ask, minQueryLength } = this.options;
    const query = text.trim();
    const wanted = foldLetters(query);
    const enough = [...query].length >= minQueryLength;
    if (!ask) {
      const folded = this.#folded;
      this.suggestions = enough
        ? this.#list!.items.filter((_, at) => folded[at]!.includes(wanted))
        : [];
      return (wanted && this.#byLabel.get(wanted)) || [];
    }
    if (!enough) return [];
    const accept = (list: ItemList) => {
      // A stale answer must not become the field's item.
      context.signal.throwIfAborted();
      this.suggestions = list.items;
      return wanted ? list.withLabel(query) : [];
    };
    const fail = (error: unknown) => {
      context.signal.throwIfAborted();
      const finding = { ...explainItems(error, context), retry: true };
      throw new ConverterError(finding);
    };
    try {
      const answer = ask(query, context, this.#inner);
      return isPromise(answer) ? answer.then(accept, fail) : accept(answer);
    } catch (error) {
      return fail(error);
    }
  }
}
