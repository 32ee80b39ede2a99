import { idleContext } from '../core/bind-converter.js';
import type { Finding } from '../core/findings.js';
import {
  createMapper,
  enumEntries,
  mapEntries,
  type Entry,
  type Group,
} from '../core/item-entries.js';
import { ItemList, type Choices } from '../core/item-list.js';
import { explainItems } from '../core/item-request.js';
import { findText, languageOf } from '../core/messages.js';
import { boundConverter, sameFormat, type Description, type Setup } from '../core/setup.js';
import { registrations } from '../core/shared.js';
import { alike, isPromise } from '../core/values.js';
import type { FSelectItem } from '../tags/f-select-item.js';
import type { FSelectItems } from '../tags/f-select-items.js';
import { roleOf, type Owner } from '../tags/followers.js';

/** OmniFaces' converters for items and enums do what a select does anyway. */
const NEEDLESS = /^omnifaces\.((SelectItems|List)(Index)?|GenericEnum)Converter$/i;

/** A choice field has only the converter that it is given: each item's class finds its own. */
export function forChoices(description: Description, valueClass: Description['valueClass'] | null) {
  const { converter } = description;
  const needless = typeof converter === 'string' && NEEDLESS.test(converter);
  return {
    ...description,
    converter: needless ? undefined : converter,
    valueClass: valueClass ?? undefined,
  };
}

/** Reads a field's items from the tags inside it, again only when something they rest on changes. */
export class ItemReader {
  stale = true;
  readonly #field: Owner;
  #setup?: Setup;
  #registrations?: number;
  #choices!: Choices;
  #problems: Finding[] = [];
  #sources: FSelectItems[] = [];
  /** What an async converter has answered, by serialized value. Unanswered ones are null. */
  #answers = new Map<string, (() => unknown) | null>();

  constructor(field: Owner) {
    this.#field = field;
  }

  /** The first `<f-select-items>`. */
  get source(): FSelectItems | undefined {
    return this.#sources[0];
  }

  /** Adds the items to a set-up, and what is wrong with them. */
  complete(setup: Setup): Setup {
    const before = this.#setup;
    const sameConverter = before && (setup.broken || sameFormat(before, setup));
    const sameWords = before && (setup.broken || alike(before.setting, setup.setting));
    if (!sameConverter) this.#answers = new Map();
    if (this.stale || !sameConverter || !sameWords || this.#registrations !== registrations.count) {
      this.stale = false;
      this.#registrations = registrations.count;
      this.#read((this.#setup = setup));
    }
    setup.choices = this.#choices;
    setup.mistakes.push(...this.#problems);
    return setup;
  }

  /** Repeats the requests that failed. */
  retry(): void {
    for (const source of this.#sources) if (source.failed) source.reload();
    if (!this.#problems.length) return;
    this.#answers = new Map();
    this.#field.contentChanged();
  }

  /** The value of a serialized string; the string itself while an async converter is at it. */
  #revive(serialized: string, setup: Setup): unknown {
    const answers = this.#answers;
    if (answers.has(serialized)) return answers.get(serialized)?.() ?? serialized;
    const value = setup.converter ? boundConverter(setup)!.deserialize(serialized) : serialized;
    if (!isPromise(value)) return value;
    const note = (answer: () => unknown) => {
      answers.set(serialized, answer);
      this.#field.contentChanged();
    };
    answers.set(serialized, null);
    value.then(
      (result) => note(() => result),
      (error: unknown) =>
        note(() => {
          throw error;
        }),
    );
    return serialized;
  }

  #read(setup: Setup): void {
    const { setting } = setup;
    const context = idleContext(setting);
    const list = new ItemList(setup, (serialized) => {
      try {
        return this.#revive(serialized, setup);
      } catch {
        return serialized;
      }
    });
    const groups = new Map<Element | null, Group>();
    const problems: Finding[] = (this.#problems = []);
    const labelOf = ({ labelKey, label }: FSelectItem) =>
      (labelKey && findText(labelKey, languageOf(setting))) || label || labelKey || undefined;
    let loading = false;
    let answered = false;
    let awaited = false;
    this.#sources = [];

    const fromCollection = (tag: FSelectItems): [Entry[], boolean?] => {
      const supply = tag.supply;
      this.#sources.push(tag);
      list.mappers.set(tag, createMapper(tag, context));
      if (tag.enum) return [mapEntries(null, tag, context, enumEntries(tag.enum, context))];
      loading ||= !!supply.request;
      answered ||= !!supply.answered;
      awaited ||= supply.items == null;
      if (supply.error) throw supply.error;
      return [mapEntries(supply.items ?? [], tag, context), supply.serialized];
    };
    const fromItem = (tag: FSelectItem): [Entry[], boolean] => {
      const value = tag.noSelection || tag.noSelectionOption ? null : (tag.value ?? tag.itemValue);
      const label = labelOf(tag) ?? tag.itemLabel ?? (tag.textContent.trim() || undefined);
      return [[{ value, label, disabled: tag.disabled || tag.itemDisabled }], true];
    };

    for (const tag of this.#field.querySelectorAll<FSelectItem>('*')) {
      const role = tag.localName === 'option' ? 'item' : roleOf(tag);
      const group = groups.get(tag.parentElement);
      if (role === 'group' || tag.localName === 'optgroup') {
        groups.set(tag, { label: labelOf(tag) ?? '', disabled: tag.disabled });
      } else if (group) groups.set(tag, group);
      if (role !== 'item' && role !== 'items') continue;
      try {
        const [entries, serialized] =
          role === 'item' ? fromItem(tag) : fromCollection(tag as Element as FSelectItems);
        list.add(
          entries.filter((entry) => {
            const { value } = entry;
            entry.group ??= group;
            if (!serialized || typeof value !== 'string' || !value) return true;
            entry.value = this.#revive(value, setup);
            const unanswered = this.#answers.get(value) === null;
            loading ||= unanswered;
            return !unanswered;
          }),
        );
      } catch (error) {
        const failed = (tag as Element as FSelectItems).failed;
        problems.push({ ...explainItems(error, setting), mistake: !failed, retry: false });
      }
    }
    const came = answered || list.items.some(({ key }) => key);
    this.#choices = { list, loading, complete: came && !loading && !awaited && !problems.length };
  }
}
