import type { FieldMessage } from '../core/messages/field-message.js';
import { createMessage } from '../core/messages/messages.js';
import { sameContent } from '../core/values/same-content.js';
import { isEmpty } from '../core/values/values.js';
import { idOf, type Item } from '../items/item-list.js';
import { FieldState } from './field-state.js';
import { keepIfSame, malformedMessage, membersIn, withoutEmpty } from './listed.js';
import { parseErrorMessage } from './message-overrides.js';
import type { Config } from './config.js';

/** The message for text or a value that matches no item. */
export const notAChoiceMessage = ({ baseContext }: Config, text: string): FieldMessage =>
  createMessage(baseContext, 'choice.missing', { text }, [
    'component.UISelectOne.INVALID component.UISelectMany.INVALID',
  ]);

/** Items that a script selected directly, as a user would, rather than by assigning values. */
class Selection {
  constructor(readonly items: Item[]) {}
}

/** The source of one chosen value: an assigned value, or a picked item. */
interface ChoiceSource {
  given?: unknown;
  /** The item that the assigned value last matched. */
  matched?: Item;
  picked?: Item;
  byScript?: boolean;
  /** Whether the choice is kept out of the value, because it is from an outdated list. */
  withheld?: boolean;
}

/** Keeps one item for each value. */
const distinct = (items: Item[]) => [...new Map(items.map((it) => [it.key || it, it])).values()];

/** The state of a select. */
export class ChoiceState extends FieldState {
  /** Whether the value is an array. */
  many = false;
  /** Whether the user controls the order of that array. */
  ordered = false;
  chosen: Item[] = [];
  #sources: ChoiceSource[] = [];
  /** The item of each source, including those that are withheld. */
  #items: Item[] = [];
  #malformed?: string;
  /** The id of the picked no-selection item; null if a script deselected every item. */
  #blank?: string | null;

  /** The items that show as selected: the chosen ones, else a no-selection item. */
  get selected(): Item[] {
    const { list } = this.config.choices!;
    if (this.chosen.length || this.many || this.#blank === null) return this.chosen;
    const first = list.withKey('');
    return first ? [list.withKey(this.#blank!) ?? list.duplicatesOf(first)[0]!] : [];
  }

  /** Applies the user's selection. */
  pick(items: Item[]): void {
    this.#setSources(items);
    this.edited();
  }

  /** Applies a script's selection. Unlike an assigned value, it is dropped with its item. */
  select(items: Item[]): void {
    this.assign(new Selection(items));
  }

  /** Treats assigned values that matched an item as picked, so they are dropped with that item. */
  treatAsPicked(): boolean {
    const matched = this.#sources.filter((it) => it.matched && !it.picked);
    for (const source of matched) source.picked = source.matched;
    return matched.length > 0;
  }

  #setSources(items: Item[], byScript?: boolean): void {
    const { list } = this.config.choices!;
    this.#malformed = undefined;
    this.#blank = items[0] ? idOf(items[0]) : byScript ? null : undefined;
    // An item that was already chosen keeps its source: assigned or picked.
    const held = this.chosen.length
      ? new Map(this.#items.map((item, at) => [idOf(item), this.#sources[at]]))
      : undefined;
    this.#sources = items
      .filter(({ value }) => value !== null)
      .map(
        (item) =>
          (held && list.duplicatesOf(item).length < 2 && held.get(item.key)) ||
          (item.stray ? { given: item.key } : { picked: item, byScript }),
      );
  }

  /** Applies the user's selection, given as item keys or ids. */
  pickKeys(keys: string[]): void {
    const { list } = this.config.choices!;
    this.pick(keys.map((key) => list.withKey(key) ?? { value: key, key, label: key, stray: true }));
  }

  /** Selects items by their labels. */
  override enter(text: string): void {
    const { list } = this.config.choices!;
    const labels = this.many && !list.withLabel(text).length ? text.split(', ') : [text];
    this.pickKeys(labels.filter(Boolean).map((label) => list.withLabel(label)[0]?.key ?? label));
  }

  holds(given: unknown): boolean {
    if (given instanceof Selection) return false;
    const chosen = distinct(this.#items);
    const { list } = this.config.choices!;
    const members = this.#members(given);
    if (!members || this.#malformed) return given === this.#malformed;
    if (!this.many && given === (chosen[0]?.value ?? null)) return true;
    const keys = new Map(chosen.map(({ key }, at) => [key, at]));
    const positions = members.flatMap((member) => {
      const { key, value, stray } = list.find(member) ?? list.stray(member);
      if (value === null && !stray) return [];
      return key ? (keys.get(key) ?? -1) : chosen.findIndex((it) => sameContent(it.value, value));
    });
    return (
      new Set(positions).size === chosen.length &&
      positions.every((position, at) => (this.ordered ? position === at : position >= 0))
    );
  }

  /** The values or keys in an assigned value; undefined for malformed JSON. */
  #members(given: unknown): unknown[] | undefined {
    return this.many ? membersIn(given) : withoutEmpty([given]);
  }

  protected setSource(given: unknown): void {
    if (given instanceof Selection) return this.#setSources(given.items, true);
    this.#blank = undefined;
    const members = this.#members(given);
    this.#malformed = members ? undefined : (given as string);
    this.#sources = (members ?? []).map((member) => ({ given: member }));
  }

  protected convert(): void {
    const { config, many } = this;
    const { list, loading, complete, outdated } = config.choices!;
    const chosen = new Map<unknown, Item>();
    this.#sources = this.#sources.filter((source) => {
      const { given, picked, byScript } = source;
      let item = picked ? list.match(picked) : list.find(given);
      if (item && !picked)
        item = list.duplicatesOf(item).find((it) => !chosen.has(idOf(it))) ?? item;
      if (item) source.matched = item;
      const gone = !item && picked && !loading && (outdated || !config.configErrors.length);
      if (gone && !byScript) this.dropped = this.touched = true;
      // An assigned value may be meant for the list that is loading.
      source.withheld = outdated && !item && !!(picked ?? (!loading && source.matched));
      if (!gone) item ??= picked ? { ...picked, stray: true } : list.stray(given);
      if (!item || (item.value === null && !item.stray) || chosen.has(idOf(item))) return false;
      chosen.set(idOf(item) || item, item);
      return true;
    });
    this.#items = [...chosen.values()];
    const items = (this.chosen = this.#items.filter((_, at) => !this.#sources[at]!.withheld));
    if (many) this.#setMany(items);
    else this.#setOne(items[0]);
    const missing = complete && items.find(({ stray }) => stray);
    this.parseError = missing
      ? parseErrorMessage(notAChoiceMessage(config, missing.label), config)
      : undefined;
    if (this.#malformed) {
      this.formValue = this.#malformed;
      this.parseError = malformedMessage(config, this.#malformed);
    }
    // A withheld choice may return, so a submit waits for the list instead of failing at once.
    this.validate(isEmpty(this.value) && items.length === this.#items.length);
  }

  #setOne(item?: Item): void {
    this.value = item?.value ?? null;
    this.formValue = item?.key ?? '';
    this.text = item?.label ?? '';
  }

  #setMany(items: Item[]): void {
    const values = distinct(items).map(({ value }) => value);
    this.value = keepIfSame(this.value, values);
    this.formValue = items.map(({ key }) => key);
    this.text = items.map(({ label }) => label).join(', ');
  }
}
