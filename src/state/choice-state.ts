import { asMistake, type FieldMessage } from '../core/messages/field-message.js';
import { badParameter, createMessage } from '../core/messages/messages.js';
import { sameContent } from '../core/values/same-content.js';
import { idOf, type Item } from '../items/item-list.js';
import { FieldState } from './field-state.js';
import { keepIfSame, membersIn, withoutEmpty } from './listed.js';
import { wordRefusal } from './message-overrides.js';
import type { Setup } from './setup.js';

/** The message for text or a value that is none of the items. */
export const notAChoice = ({ setting }: Setup, text: string): FieldMessage =>
  createMessage(setting, 'choice.missing', { text }, [
    'component.UISelectOne.INVALID component.UISelectMany.INVALID',
  ]);

/** Items that a script has selected as a person would, rather than by their values. */
class Selection {
  constructor(readonly items: Item[]) {}
}

/** What was assigned, or the item that was picked, for a chosen value. */
interface Wanted {
  given?: unknown;
  /** The item that the assigned value has last been. */
  matched?: Item;
  picked?: Item;
  byScript?: boolean;
}

/** One item for each value. */
const distinct = (items: Item[]) => [...new Map(items.map((it) => [it.key || it, it])).values()];

/** The state of a select. */
export class ChoiceState extends FieldState {
  /** Whether the value is an array. */
  many = false;
  /** Whether the order of that array is the person's to choose. */
  ordered = false;
  chosen: Item[] = [];
  #wanted: Wanted[] = [];
  #malformed?: string;
  /** The id of the no-selection item that was picked; null where a script selected none at all. */
  #blank?: string | null;

  /** The items that show as selected: the chosen ones, else a no-selection item. */
  get selected(): Item[] {
    const { list } = this.setup.choices!;
    if (this.chosen.length || this.many || this.#blank === null) return this.chosen;
    const first = list.withKey('');
    return first ? [list.withKey(this.#blank!) ?? list.twinsOf(first)[0]!] : [];
  }

  /** Follows the person's choice. */
  pick(items: Item[]): void {
    this.#want(items);
    this.edited();
  }

  /** Follows a script's choice. Unlike an assigned value, it goes when its item does. */
  select(items: Item[]): void {
    this.assign(new Selection(items));
  }

  /** Lets assigned values that have been items go with those items from now on, as picks do. */
  treatAsPicked(): boolean {
    const matched = this.#wanted.filter((it) => it.matched && !it.picked);
    for (const wanted of matched) wanted.picked = wanted.matched;
    return matched.length > 0;
  }

  #want(items: Item[], byScript?: boolean): void {
    const { list } = this.setup.choices!;
    this.#malformed = undefined;
    this.#blank = items[0] ? idOf(items[0]) : byScript ? null : undefined;
    // What was chosen already stays what it was: assigned, or picked.
    const held = this.chosen.length
      ? new Map(this.chosen.map((item, at) => [idOf(item), this.#wanted[at]]))
      : undefined;
    this.#wanted = items
      .filter(({ value }) => value !== null)
      .map(
        (item) =>
          (held && list.twinsOf(item).length < 2 && held.get(item.key)) ||
          (item.stray ? { given: item.key } : { picked: item, byScript }),
      );
  }

  /** Follows the person's choice, by its keys or ids. */
  pickKeys(keys: string[]): void {
    const { list } = this.setup.choices!;
    this.pick(keys.map((key) => list.withKey(key) ?? { value: key, key, label: key, stray: true }));
  }

  /** Text names its items by their labels. */
  override enter(text: string): void {
    const { list } = this.setup.choices!;
    const labels = this.many && !list.withLabel(text).length ? text.split(', ') : [text];
    this.pickKeys(labels.filter(Boolean).map((label) => list.withLabel(label)[0]?.key ?? label));
  }

  holds(given: unknown): boolean {
    if (given instanceof Selection) return false;
    const chosen = distinct(this.chosen);
    const { list } = this.setup.choices!;
    const members = this.#members(given);
    if (!members || this.#malformed) return given === this.#malformed;
    if (!this.many && given === this.value) return true;
    const keys = new Map(chosen.map(({ key }, at) => [key, at]));
    const places = members.flatMap((member) => {
      const { key, value, stray } = list.find(member) ?? list.stray(member);
      if (value === null && !stray) return [];
      return key ? (keys.get(key) ?? -1) : chosen.findIndex((it) => sameContent(it.value, value));
    });
    return (
      new Set(places).size === chosen.length &&
      places.every((place, at) => (this.ordered ? place === at : place >= 0))
    );
  }

  /** The values or keys in what was assigned; nothing for JSON that cannot be read. */
  #members(given: unknown): unknown[] | undefined {
    return this.many ? membersIn(given) : withoutEmpty([given]);
  }

  protected take(given: unknown): void {
    if (given instanceof Selection) return this.#want(given.items, true);
    this.#blank = undefined;
    const members = this.#members(given);
    this.#malformed = members ? undefined : (given as string);
    this.#wanted = (members ?? []).map((member) => ({ given: member }));
  }

  protected convert(): void {
    const { setup, many } = this;
    const { list, complete } = setup.choices!;
    const chosen = new Map<unknown, Item>();
    this.#wanted = this.#wanted.filter((wanted) => {
      const { given, picked, byScript } = wanted;
      let item = picked ? list.match(picked) : list.find(given);
      if (item && !picked) item = list.twinsOf(item).find((it) => !chosen.has(idOf(it))) ?? item;
      if (item) wanted.matched = item;
      const gone = !item && picked && !setup.choices!.loading && !setup.mistakes.length;
      if (gone && !byScript) this.dropped = this.touched = true;
      if (!gone) item ??= picked ? { ...picked, stray: true } : list.stray(given);
      if (!item || (item.value === null && !item.stray) || chosen.has(idOf(item))) return false;
      chosen.set(idOf(item) || item, item);
      return true;
    });
    const items = (this.chosen = [...chosen.values()]);
    if (many) this.#holdAll(items);
    else this.#holdOne(items[0]);
    if (this.#malformed) this.posted = this.#malformed;
    const missing = complete && items.find(({ stray }) => stray);
    this.fault = missing ? wordRefusal(notAChoice(setup, missing.label), setup) : undefined;
    if (this.#malformed) {
      const { facesMessage } = badParameter(setup.setting, 'value', this.#malformed);
      this.fault = asMistake(facesMessage);
    }
    this.validate();
  }

  #holdOne(item?: Item): void {
    this.value = item?.value ?? null;
    this.posted = item?.key ?? '';
    this.text = item?.label ?? '';
  }

  #holdAll(items: Item[]): void {
    this.value = keepIfSame(
      this.value,
      distinct(items).map(({ value }) => value),
    );
    this.posted = items.map(({ key }) => key);
    this.text = items.map(({ label }) => label).join(', ');
  }
}
