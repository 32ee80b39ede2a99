import { bindConverter, idleContext } from './bind-converter.js';
import { foldLetters } from './characters.js';
import type { BoundConverter } from './contracts.js';
import { constantLabel, constantOf } from './enums.js';
import {
  checkCount,
  labelOf,
  ownText,
  type Entry,
  type Group,
  type Mapper,
} from './item-entries.js';
import { mistake } from './messages.js';
import { createSetting } from './params.js';
import { classOf, getConverter } from './registry.js';
import { boundConverter, type Setup } from './setup.js';
import { alike, isObject } from './values.js';

/** One thing that can be chosen. The no-selection item has a null value and an empty key. */
export interface Item {
  value: unknown;
  /** What is posted, and what assigned values are matched by. */
  key: string;
  label: string;
  disabled?: boolean;
  group?: Group;
  /** Its key is only its position, which says nothing about an item of another list. */
  positional?: boolean;
  /** It stands for a value that the list does not have. */
  stray?: boolean;
}

/** A field's items, and how far they have come. */
export interface Choices {
  list: ItemList;
  loading: boolean;
  /** Whether all have come, so that a value which is not among them will not be. */
  complete: boolean;
}

/** The items of a field, and the one place that says which value is which item. */
export class ItemList {
  readonly items: Item[] = [];
  /** Each source's way to key and label its entries, which serves an assigned object too. */
  readonly mappers = new Map<object, Mapper>();
  readonly #setup: Setup;
  readonly #converter?: BoundConverter;
  readonly #revive: (serialized: string) => unknown;
  readonly #byKey = new Map<string, Item>();
  readonly #byClass = new Map<object, BoundConverter | undefined>();
  #byValue?: Map<unknown, Item>;

  /** `revive` gives the value of a serialized string, or the string while there is none. */
  constructor(setup: Setup, revive: (serialized: string) => unknown = String) {
    this.#setup = setup;
    this.#converter = boundConverter(setup);
    this.#revive = revive;
  }

  /** Adds entries. Throws a `SetupError`, once all are in, if two have one key. */
  add(entries: Entry[]): void {
    let twice;
    checkCount(this.items.length + entries.length);
    for (const entry of entries) {
      const item = this.#describe(entry, this.items.length);
      this.items.push(item);
      if (!this.#byKey.has(item.key)) this.#byKey.set(item.key, item);
      else if (item.key) twice ??= item.key;
    }
    if (twice) throw mistake(this.#setup.setting, 'setup.duplicateKey', { text: twice });
  }

  withKey(key: string): Item | undefined {
    return this.#byKey.get(key);
  }

  /** The item of an assigned value or key. */
  find(given: unknown): Item | undefined {
    if (typeof given !== 'string') return this.withValue(given);
    return this.withKey(given) ?? this.withValue(given) ?? this.withValue(this.#revive(given));
  }

  /** The item in this list that is one of another. */
  match({ key, value, positional }: Item): Item | undefined {
    return (positional ? undefined : this.withKey(key)) ?? this.withValue(value);
  }

  withValue(value: unknown): Item | undefined {
    this.#byValue ??= new Map(this.items.map((item) => [item.value, item]));
    const same = this.#byValue.get(value);
    if (same) return same;
    try {
      const compare = this.#converterFor(value)?.compare;
      const { key, positional } = this.#describe(this.#mapped(value), 0);
      const keyed = positional ? undefined : this.withKey(key);
      const equal = (item: Item) =>
        item.value !== null &&
        (compare ? compare(item.value, value) === 0 : alike(item.value, value));
      if (keyed && (compare ? equal(keyed) : !keyed.positional)) return keyed;
      return compare || isObject(value) ? this.items.find(equal) : undefined;
    } catch {
      // A value that the converter cannot handle is none of its items.
      return undefined;
    }
  }

  /** The items that some text names: exactly, or else without regard to case and accents. */
  withLabel(text: string): Item[] {
    const wanted = foldLetters(text.trim());
    const all = this.items.filter(({ label }) => foldLetters(label) === wanted);
    return closest(all, text);
  }

  /** The key and label that a value would have as an item. */
  describeValue(value: unknown): Item {
    return this.#describe(this.#mapped(value), '');
  }

  /** Stands for a value or key that is not among the items, so that it can be shown and posted. */
  stray(given: unknown): Item {
    const value = typeof given === 'string' ? this.#revive(given) : given;
    let item: Item = { value, key: ownText(given) ?? '', label: labelOf(given) };
    try {
      item = this.describeValue(value);
    } catch {
      // The converter cannot print it, so it shows as it was given.
    }
    return { ...item, key: typeof given === 'string' ? given : item.key, stray: true };
  }

  /** The field's converter, or else the one for an object's class. A primitive needs none. */
  #converterFor(value: unknown): BoundConverter | undefined {
    if (this.#converter || !isObject(value)) return this.#converter;
    const type = classOf(value);
    if (!this.#byClass.has(type.prototype)) {
      const found = getConverter(type);
      const { setting } = this.#setup;
      const context = idleContext(createSetting(found?.params, [setting.params], setting));
      this.#byClass.set(type.prototype, found && bindConverter(found, context));
    }
    return this.#byClass.get(type.prototype);
  }

  #describe(entry: Entry, position: number | ''): Item {
    const { value, disabled, group } = entry;
    if (value == null || value === '') {
      return {
        value: null,
        key: '',
        label: String(entry.label ?? labelOf(entry.source ?? '')),
        disabled,
        group,
      };
    }
    const { setting } = this.#setup;
    const converter = this.#converterFor(value);
    const constant = entry.constant ?? constantOf(value, setting);
    const own =
      converter?.serialize(value) ??
      constant?.name ??
      entry.key ??
      (isObject(value) ? (value.id ?? ownText(value)) : value);
    const key = String(own ?? position);
    const label =
      entry.label ??
      (constant && constantLabel(constant, setting)) ??
      converter?.getAsString(value) ??
      labelOf(entry.source ?? value, key);
    return { value, key, label: String(label), disabled, group, positional: own == null };
  }

  /** What the sources would say of an object that did not come from them. */
  #mapped(value: unknown): Entry {
    const said = isObject(value) ? [...this.mappers.values()].map((map) => map(value)) : [];
    return said.find(({ key, label }) => (key ?? label) != null) ?? { value };
  }
}

/** Of items whose labels are alike, those that are spelled exactly like `text`, if any is. */
export function closest(items: Item[], text: string): Item[] {
  const exact = items.filter(({ label }) => label === text.trim());
  return exact.length ? exact : items;
}
