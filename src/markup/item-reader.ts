import type { Context } from '../core/contracts.js';
import type { FieldMessage } from '../core/messages/field-message.js';
import { createMessage, languageOf } from '../core/messages/messages.js';
import { shared } from '../core/shared.js';
import { idleContext } from '../core/registry/params.js';
import { registrations } from '../core/registry/registrations.js';
import { checkCount, type Entry, type Group, type Mapper } from '../items/item-entries.js';
import { ItemList, type Choices, type ItemTagInfo } from '../items/item-list.js';
import { itemsErrorMessage } from '../items/item-errors.js';
import { ItemValues } from '../items/item-values.js';
import { sameFormat, sameBaseContext, type Config } from '../state/config.js';
import { itemRoleOf, readItemGroup, readItem, type ItemSource } from './item-tags.js';
import { tagsIn, type MarkupNode } from './node.js';

interface Collections {
  mapperOf(tag: ItemSource, context: Context): Mapper;
  /** The entries of the tag's enum, or else of `items`. */
  entriesOf(tag: ItemSource, items: unknown, context: Context): Entry[];
}

/** Functions that read an `<f-select-items>`. The module that defines that tag installs them. */
export const collectionReaders = shared('collections', () => ({}) as Collections);

/** Reads a field's items from the tags inside it, and caches them until a dependency changes. */
export class ItemReader {
  /** Whether the tags have changed since they were last read. */
  outdated = true;
  /** The `<f-select-items>` tags. */
  sources: ItemSource[] = [];
  /** The first error or warning about the items. */
  problem?: FieldMessage;
  choices?: Choices;
  readonly #field: MarkupNode;
  readonly #onResolved: () => void;
  #config?: Config;
  #registrations?: number;
  #values!: ItemValues;

  /** `onResolved` is called when an async converter has returned the items' values. */
  constructor(field: MarkupNode, onResolved: () => void) {
    this.#field = field;
    this.#onResolved = onResolved;
  }

  /** Adds the items, and any problem with them, to a configuration. */
  complete(config: Config): void {
    const before = this.#config;
    const sameConverter = before && (config.broken || sameFormat(before, config));
    const sameContext = before && (config.broken || sameBaseContext(before, config));
    if (!sameConverter) this.clearValues();
    const sameRegistry = this.#registrations === registrations.count;
    if (this.outdated || !sameConverter || !sameContext || !sameRegistry) {
      this.outdated = false;
      this.#registrations = registrations.count;
      this.#read((this.#config = config));
    }
    config.choices = this.choices;
    if (this.problem) config.configErrors.push(this.problem);
  }

  /** Discards the cached item values, so that an async converter is called again. */
  clearValues(): void {
    const values = new ItemValues(() => values === this.#values && this.#onResolved());
    this.#values = values;
  }

  #read(config: Config): void {
    const { baseContext } = config;
    const context = idleContext(baseContext);
    const lang = languageOf(baseContext);
    const list = new ItemList(config, (serialized) => {
      try {
        return this.#values.revive(serialized, config);
      } catch {
        return serialized;
      }
    });
    const groups = new Map<MarkupNode | null, Group>();
    const all: (Entry & ItemTagInfo)[] = [];
    /** Caches deserialized values, so that a value written twice gives one object. */
    const revived = new Map<string, unknown>();
    /** The positions of the items that follow an `<hr>`. */
    const divided = new Set<number>();
    let loading = false;
    let outdated = false;
    let responded = false;
    let awaitsItems = false;
    this.sources = [];
    this.problem = undefined;

    const fromCollection = (tag: ItemSource): [Entry[], serialized?: boolean] => {
      const { supply } = tag;
      this.sources.push(tag);
      list.setMapper(tag, collectionReaders.mapperOf(tag, context));
      if (tag.getAttribute('enum')) return [collectionReaders.entriesOf(tag, null, context)];
      loading ||= !!supply.request;
      outdated ||= !!supply.outdated;
      responded ||= !!supply.responded;
      awaitsItems ||= supply.items == null;
      if (supply.error) throw supply.error;
      return [collectionReaders.entriesOf(tag, supply.items ?? [], context), supply.serialized];
    };
    const collect = (tag: MarkupNode, group?: Group) => {
      const item = tag.facesRole === 'items' ? undefined : readItem(tag, lang);
      const [entries, serialized] = item ? [[item], !item.none] : fromCollection(tag as ItemSource);
      for (const entry of entries) {
        const { value } = entry;
        const revives = serialized && config.converter && typeof value === 'string' && value;
        entry.group ??= group;
        if (revives) {
          entry.value = revived.get(value) ?? this.#values.revive(value, config);
          revived.set(value, entry.value);
        }
        if (revives && this.#values.awaits(value)) loading = true;
        else all.push(entry);
      }
    };
    const attempt = (step: () => void, source?: Partial<ItemSource>) => {
      try {
        step();
      } catch (error) {
        const message = itemsErrorMessage(error, baseContext);
        this.problem ??= { ...message, isConfigError: !source?.failed, retry: false };
      }
    };

    for (const tag of tagsIn(this.#field)) {
      const role = itemRoleOf(tag);
      const group = groups.get(tag.parentElement);
      if (role === 'group') groups.set(tag, readItemGroup(tag, lang, group));
      else if (group) groups.set(tag, group);
      if (tag.localName === 'hr') divided.add(all.length);
      if (role === 'item' || role === 'items') attempt(() => collect(tag, group), tag);
    }
    for (const at of divided) if (all[at]) all[at].divided = true;
    attempt(() => {
      checkCount(all.length);
      list.add(all);
    });
    if (!this.problem && this.sources.some(({ supply }) => supply.partial)) {
      const message = createMessage(baseContext, 'items.partial');
      this.problem = { ...message, severity: 'warn', urgent: true };
    }
    const hasLoaded = responded || list.items.some(({ key }) => key);
    const complete = hasLoaded && !loading && !awaitsItems && !this.problem;
    this.choices = { list, loading, complete, outdated };
  }
}
