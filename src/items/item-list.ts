import type { BoundConverter } from '../core/contracts.js';
import { configError } from '../core/messages/messages.js';
import { boundConverter, type Conversion } from '../core/registry/bind-converter.js';
import { constantLabel, constantOf } from '../core/registry/enums.js';
import { createBaseContext } from '../core/registry/params.js';
import { classOf, getConverter } from '../core/registry/registry.js';
import { sameContent } from '../core/values/same-content.js';
import { isObject, ownText } from '../core/values/values.js';
import { labelOf, type Entry, type Group, type Mapper } from './item-entries.js';
import { indexByContent, indexByOrder, type Finder } from './item-index.js';
import { LabelSearch } from './label-search.js';

/** The properties that an item has only if it comes from a tag in the page. */
export interface ItemTagInfo {
  /** The `<option>` or `<f-select-item>`. */
  tag?: { readonly localName: string; getAttribute(name: string): string | null };
  /** Whether only a script can select the item. */
  hidden?: boolean;
  /** Whether an `<hr>` comes before the item. */
  divided?: boolean;
}

/** One thing that can be chosen. The no-selection item has a null value and an empty key. */
export interface Item extends ItemTagInfo {
  value: unknown;
  /** The string that is submitted, and by which assigned values are matched. */
  key: string;
  /** A unique id, present if an earlier item has the same key. */
  repeat?: string;
  label: string;
  disabled?: boolean;
  group?: Group;
  /** Whether the key is only the item's position, which means nothing in another list. */
  positional?: boolean;
  /** Whether the item stands in for a value that the list does not have. */
  stray?: boolean;
}

/** A field's items and their loading state. */
export interface Choices {
  list: ItemList;
  loading: boolean;
  /** Whether all items have loaded, so that a value which is not among them is really missing. */
  complete: boolean;
  /** Whether items were removed because their URL changed, and no others have come yet. */
  outdated?: boolean;
}

export const isDisabled = (item: Item): boolean => !!(item.disabled || item.group?.disabled);

/** Returns an item's id, which unlike its key is unique even if its value is repeated. */
export const idOf = (item: Item): string => item.repeat ?? item.key;

/** A primitive is identified by its string, so that `1` finds `"1"`. */
const identityOf = (value: unknown) => (isObject(value) ? value : String(value));

/** Whether two items have the same value. Copies of an object count only in different groups. */
const repeats = (a: Item, b: Item) =>
  identityOf(a.value) === identityOf(b.value) ||
  (a.group !== b.group && sameContent(a.value, b.value));

/** The items of a field, and the only place that matches values to items. */
export class ItemList {
  readonly items: Item[] = [];
  readonly #mappers = new Map<object, Mapper>();
  readonly #conversion: Conversion;
  readonly #converter?: BoundConverter;
  readonly #revive: (serialized: string) => unknown;
  readonly #byKey = new Map<string, Item>();
  readonly #duplicates = new Map<string, Item[]>();
  /** Bound converters by class, and by converter too, so that a subclass shares its ancestor's. */
  readonly #byClass = new Map<object | undefined, BoundConverter | undefined>();
  readonly #byValue = new Map<unknown, Item>();
  /** Indexes for values that no key finds, by the converter that compares those values. */
  readonly #finders = new Map<BoundConverter | undefined, Finder<Item>>();
  #search?: LabelSearch<Item>;

  /** `revive` returns the value of a serialized string, or the string while that is pending. */
  constructor(conversion: Conversion, revive: (serialized: string) => unknown = String) {
    this.#conversion = conversion;
    this.#converter = boundConverter(conversion);
    this.#revive = revive;
  }

  /** Adds entries. After adding all, throws a `SetupError` if different values share a key. */
  add(entries: (Entry & ItemTagInfo)[]): void {
    let duplicateKey;
    for (const entry of entries) {
      const { value, tag, hidden, divided } = entry;
      const item = this.#describe(entry, this.items.length);
      const first = this.withKey(item.key);
      if (tag || divided) Object.assign(item, { tag, hidden, divided });
      this.items.push(item);
      if (value != null && value !== item.key) this.#byValue.set(identityOf(value), item);
      if (first) this.#addDuplicate(first, item);
      if (first && !repeats(first, item)) duplicateKey ??= item.key;
      this.#byKey.set(idOf(item), item);
    }
    if (duplicateKey)
      throw configError(this.#conversion.baseContext, 'setup.duplicateKey', { text: duplicateKey });
  }

  #addDuplicate(first: Item, item: Item): void {
    const duplicates = this.duplicatesOf(first);
    item.repeat = `${item.key}\0${duplicates.length}`;
    if (item.tag?.getAttribute('selected') == null) duplicates.push(item);
    else duplicates.unshift(item);
    this.#duplicates.set(item.key, duplicates);
  }

  /** Returns all items with this key. The first is shown: the last `selected` one, if any. */
  duplicatesOf(item: Item): Item[] {
    return this.#duplicates.get(item.key) ?? [item];
  }

  /** Stores how a source keys and labels its entries, to do the same for an assigned object. */
  setMapper(source: object, mapper: Mapper): void {
    this.#mappers.set(source, mapper);
  }

  /** Returns the first item with this key, or the item with this id. */
  withKey(key: string): Item | undefined {
    return this.#byKey.get(key);
  }

  /** Finds the item for an assigned value or key. */
  find(given: unknown): Item | undefined {
    if (typeof given !== 'string') return this.withValue(given);
    return this.withKey(given) ?? this.withValue(given) ?? this.withValue(this.#revive(given));
  }

  /** Finds the item in this list that corresponds to an item of another list. */
  match(item: Item): Item | undefined {
    const keyed = this.withKey(idOf(item)) ?? this.withKey(item.key);
    return (item.positional ? undefined : keyed) ?? this.withValue(item.value);
  }

  withValue(value: unknown): Item | undefined {
    const same = this.#byValue.get(identityOf(value));
    if (same) return same;
    try {
      const converter = this.#converterFor(value);
      const compare = converter?.compare;
      for (const entry of this.#mapped(value)) {
        const { key, positional } = this.#describe(entry, 0);
        const keyed = positional ? undefined : this.withKey(key);
        if (keyed?.key && (compare ? compare(keyed.value, value) === 0 : !keyed.positional))
          return keyed;
      }
      if (!compare && !isObject(value)) return undefined;
      if (!this.#finders.has(converter)) {
        const own = this.items.filter((it) => it.key && this.#converterFor(it.value) === converter);
        this.#finders.set(converter, compare ? indexByOrder(own, compare) : indexByContent(own));
      }
      return this.#finders.get(converter)!(value);
    } catch {
      // A value that the converter cannot handle matches no item.
      return undefined;
    }
  }

  /** The label index. It is built on first use, by which time all items must have been added. */
  get search(): LabelSearch<Item> {
    return (this.#search ??= new LabelSearch(this.items));
  }

  /** Finds the enabled items with this label: exactly, or else ignoring case and accents. */
  withLabel(text: string): Item[] {
    const all = this.search.named(text).filter((item) => !isDisabled(item));
    const exact = all.filter(({ label }) => label === text.trim());
    // Items that repeat a value are one choice.
    const keys = new Set<string>();
    return (exact.length ? exact : all).filter(({ key }) => !keys.has(key) && keys.add(key));
  }

  /** The key and label that a value would have as an item. */
  describeValue(value: unknown): Item {
    return this.#describe(this.#mapped(value)[0]!, '');
  }

  /** Returns a key as a number or boolean if the value, or its id, is that number or boolean. */
  typedKey(key: string, value: unknown): string | number | boolean {
    const raw = isObject(value) ? (this.#mapped(value)[0]!.key ?? value.id) : value;
    const fitsJson = typeof raw === 'boolean' || (typeof raw === 'number' && Number.isFinite(raw));
    return fitsJson && `${raw}` === key ? raw : key;
  }

  /** Creates an item for a value or key that the list lacks, so it can be shown and submitted. */
  stray(given: unknown): Item {
    const value = typeof given === 'string' ? this.#revive(given) : given;
    let item: Item = { value, key: ownText(given) ?? '', label: labelOf(given) };
    try {
      item = this.describeValue(value);
    } catch {
      // The converter cannot format the value, so it is shown as it was given.
    }
    return { ...item, key: typeof given === 'string' ? given : item.key, stray: true };
  }

  /** The field's converter, or else the one for an object's class. A primitive needs none. */
  #converterFor(value: unknown): BoundConverter | undefined {
    if (this.#converter || !isObject(value)) return this.#converter;
    const type = classOf(value);
    if (!this.#byClass.has(type.prototype)) {
      const converter = getConverter(type);
      const field = this.#conversion.baseContext;
      const baseContext = createBaseContext(converter?.params, [field.params], field);
      const bound = this.#byClass.get(converter) ?? boundConverter({ converter, baseContext });
      this.#byClass.set(type.prototype, bound).set(converter, bound);
    }
    return this.#byClass.get(type.prototype);
  }

  #describe(entry: Entry, position: number | ''): Item {
    const { value, disabled, group } = entry;
    if (entry.none || value == null || value === '') {
      const label = String(entry.label ?? labelOf(entry.source ?? value ?? ''));
      return { value: null, key: '', label, disabled, group };
    }
    const { baseContext } = this.#conversion;
    const converter = this.#converterFor(value);
    const constant = entry.constant ?? constantOf(value, baseContext);
    const own =
      converter?.serialize(value) ??
      constant?.name ??
      entry.key ??
      (isObject(value) ? (value.id ?? ownText(value)) : value);
    const key = String(own ?? position);
    const label =
      entry.label ??
      (constant && constantLabel(constant, baseContext)) ??
      converter?.getAsString(value) ??
      labelOf(entry.source ?? value, key);
    return { value, key, label: String(label), disabled, group, positional: own == null };
  }

  /** Applies the sources' mappers to an object that did not come from those sources. */
  #mapped(value: unknown): Entry[] {
    const entries = isObject(value) ? [...this.#mappers.values()].map((map) => map(value)) : [];
    const keyed = entries.filter(({ key }) => key != null);
    return keyed.length ? keyed : [entries.find(({ label }) => label != null) ?? { value }];
  }
}
