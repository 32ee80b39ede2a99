import { isObject } from '../core/values/values.js';
import { notifyOwner } from '../element/observers.js';
import { reflect } from '../element/reflect.js';
import { checkCount, MAPPING, membersOf, type Accessor } from '../items/item-entries.js';
import type { ItemSupply } from '../markup/item-tags.js';
import { parseJson } from '../requests/json.js';
import { fetchList } from '../requests/lists.js';
import { Tag } from './tag.js';

/** Fills control values into a `src`: `''` if a control is empty, undefined if one may yet load. */
interface SrcResolver {
  resolve(src: string): string | undefined;
}

/**
 * Supplies items from a collection, an enum or a server to the enclosing select or autocomplete.
 * Each `item-…` is a property path or, set as a property, a function of the entry and the context.
 *
 * @tag f-select-items
 */
export class FSelectItems extends Tag {
  /**
   * Any iterable; a Map or plain object is label → value. The attribute is JSON.
   * @attr items
   */
  declare items: Iterable<unknown> | object | null;
  /**
   * The name of a registered enum.
   * @attr enum
   */
  declare enum: string;
  /**
   * The URL of a JSON list. All pages are loaded. `{name}` in the URL is replaced by the value of
   * the control with that name. If both `src` and `items` are set, the one set last applies.
   * @attr src
   */
  declare src: string;
  /**
   * The property path of the list in the response, if the response has an uncommon shape.
   * @attr items-path
   */
  declare itemsPath: string;
  /**
   * An entry's value. Default: the entry itself.
   * @attr item-value
   */
  declare itemValue: Accessor;
  /**
   * An entry's label.
   * @attr item-label
   */
  declare itemLabel: Accessor;
  /**
   * The key that is submitted for an entry, and that assigned values match. Default: its `id`.
   * @attr item-key
   */
  declare itemKey: Accessor;
  /**
   * The heading that an entry goes under.
   * @attr item-group
   */
  declare itemGroup: Accessor;
  /**
   * Whether an entry is disabled.
   * @attr item-disabled
   */
  declare itemDisabled: Accessor;
  /**
   * An entry's child entries. An entry with children becomes a group.
   * @attr item-children
   */
  declare itemChildren: Accessor;

  static observedAttributes = ['src'];

  /** @internal Injected when the tag is defined, since this layer cannot import the fields. */
  static createResolver?: (tag: Element) => SrcResolver;

  static {
    reflect(this, {
      items: null,
      enum: '',
      src: '',
      itemsPath: '',
      itemChildren: null,
      ...MAPPING,
    });
  }

  #supply: ItemSupply = {};
  #items: unknown = null;
  #src = '';
  /** `src` with its placeholders filled in. */
  #url?: string;
  #resolver?: SrcResolver;
  #itemsPath = '';

  /** @internal */
  get facesRole() {
    return 'items' as const;
  }

  /** @internal Setting the same `src` again retries a failed request. */
  attributeChangedCallback(): void {
    if (this.failed) this.#src = '';
  }

  /** Fetches the items from `src` again. */
  reload(): void {
    this.#url = this.#resolve();
    if (this.src) this.#load();
    notifyOwner(this);
  }

  /** @internal */
  get supply(): ItemSupply {
    const { items, src, itemsPath } = this;
    const newItems = items !== this.#items;
    const url = this.#resolve();
    const newSrc = src !== this.#src || url !== this.#url || itemsPath !== this.#itemsPath;
    this.#url = url;
    this.#itemsPath = itemsPath;
    this.#items = items;
    this.#src = src;
    if (src && (newItems ? items == null : newSrc)) this.#load();
    else if (newItems || newSrc) this.#setItems(items);
    return this.#supply;
  }

  /** @internal Whether the last request failed. */
  get failed(): boolean {
    return !!this.#supply.error && !!this.#supply.responded;
  }

  #resolve(): string | undefined {
    const { src } = this;
    if (src.includes('{')) this.#resolver ??= FSelectItems.createResolver?.(this);
    return this.#resolver ? this.#resolver.resolve(src) : src;
  }

  #setItems(items: unknown): void {
    this.#supply.request?.abort();
    try {
      // An iterator can be read only once, but items are read again whenever the language changes.
      const once = isObject(items) && typeof items.next === 'function';
      this.#supply =
        typeof items === 'string'
          ? { items: items.trim() ? parseJson(items) : null, serialized: true }
          : { items: once ? membersOf(items as unknown as Iterable<unknown>) : items };
    } catch (error) {
      this.#supply = { error };
    }
  }

  /** Fetches the items. Old items stay until the response arrives, unless the URL has changed. */
  #load(): void {
    const request = new AbortController();
    const url = this.#url;
    const finish = (supply: ItemSupply) => {
      if (request.signal.aborted) return;
      this.#supply = { ...supply, url, serialized: true, responded: true };
      notifyOwner(this);
    };
    this.#supply.request?.abort();
    if (url && url !== this.#supply.url) this.#supply = { url, outdated: true };
    this.#supply = { ...this.#supply, error: undefined, request };
    if (url === '') this.#supply = { items: [], responded: true };
    if (!url) return;
    fetchList(url, request.signal, this.itemsPath, checkCount).then(finish, (error: unknown) =>
      finish({ error, outdated: this.#supply.outdated }),
    );
  }
}
