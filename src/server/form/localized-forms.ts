import { localZone, zoneId } from '../../converters/date-time/zones.js';
import type { MaybePromise } from '../../core/contracts.js';
import { memoize } from '../../core/memoize.js';
import { canonicalLocale } from '../../core/messages/locale.js';
import { registrations } from '../../core/registry/registrations.js';
import { isObject } from '../../core/values/values.js';
import type { FillOptions, ItemLookup, ItemsByName } from '../contracts.js';
import type { LocalizedControl, ControlDefinition } from '../controls/control.js';
import { itemsGivenFor, namesOf, needsItems } from '../controls/items.js';
import { localizeControl, withItems, type UserLocale } from '../controls/localized-control.js';
import {
  markupErrorsOf,
  throwMarkupErrors,
  type MarkupError,
} from '../markup-errors/markup-error.js';

/** Limits the cache: each entry configures a whole form, and its locale may be untrusted input. */
const MAX_CACHED_FORMS = 64;

/** A form's controls, configured for one locale and time zone. */
export interface LocalizedForm {
  user: UserLocale;
  /** Indexed by the `index` of the control's definition. */
  controls: LocalizedControl[];
  lookups: (ItemLookup | undefined)[];
}

/** The `timeZone` option that stands for the zone which the page submits. */
export const CLIENT_ZONE = 'client';

/** No zone has a longer id. The limit keeps the cache of zones small. */
const MAX_ZONE_LENGTH = 64;

const knownZone = memoize((id: string) => zoneId(id) ?? '');

/** The zone that an untrusted entry names, if any. */
export const zoneIn = (entry: unknown): string | undefined =>
  (typeof entry === 'string' && entry.length <= MAX_ZONE_LENGTH && knownZone(entry)) || undefined;

/** Copies an iterator to an array, since the items are read again for each language. */
const rereadable = (given: unknown) =>
  isObject(given) && typeof given.next === 'function'
    ? [...(given as unknown as Iterable<unknown>)]
    : given;

/** Configures a form once for each locale and time zone, and caches the result. */
export class LocalizedForms {
  readonly #definitions: ControlDefinition[];
  /** The item lists and lookup functions that were passed to `compileForm`. */
  readonly #givenItems: unknown[];
  /** The fields whose items must be passed to each check. */
  readonly #needingItems: ControlDefinition[];
  readonly #cache = new Map<string, LocalizedForm>();
  readonly #verified = new WeakSet<LocalizedForm>();
  readonly #machineZone = localZone();
  #registrations = registrations.count;

  constructor(definitions: ControlDefinition[], items?: ItemsByName) {
    this.#definitions = definitions;
    this.#givenItems = definitions.map((it) => rereadable(itemsGivenFor(it, items)));
    this.#needingItems = definitions.filter(
      (it) => needsItems(it) && this.#givenItems[it.index] == null,
    );
  }

  /** @throws RangeError for an unknown time zone. A malformed locale is ignored, as in `lang`. */
  for({ locale, timeZone }: FillOptions): LocalizedForm {
    const zone = timeZone && timeZone !== CLIENT_ZONE ? knownZone(timeZone) : this.#machineZone;
    if (!zone) throw new RangeError(`“${timeZone}” is not a time zone.`);
    const user = { locale: locale ? canonicalLocale(locale) : '', localZone: zone };
    const key = user.locale ? `${user.locale} ${zone}` : zone;
    if (this.#registrations !== registrations.count) this.#cache.clear();
    this.#registrations = registrations.count;
    let form = this.#cache.get(key);
    if (form) return form;
    if (this.#cache.size >= MAX_CACHED_FORMS) this.#cache.delete(this.#cache.keys().next().value!);
    this.#cache.set(key, (form = this.#create(user)));
    return form;
  }

  /**
   * Returns the localized form for one check, with all of its items.
   * @throws SetupError if items are missing or invalid.
   */
  complete(options: FillOptions & { items?: ItemsByName }): MaybePromise<LocalizedForm> {
    const { items } = options;
    const shared = this.for(options);
    if (this.#needingItems.length) throwMarkupErrors(this.#missingFrom(items));
    const form = items ? this.#withItems(shared, items) : shared;
    if (this.#verified.has(form)) return form;
    if (!form.controls.some(({ later }) => later)) return this.#verify(form);
    const awaited = form.controls.map(async (it) => {
      if (it.later) Object.assign(it, { config: await it.later, later: undefined });
    });
    return Promise.all(awaited).then(() => this.#verify(form));
  }

  #create(user: UserLocale): LocalizedForm {
    const lookups = this.#givenItems.map((it) =>
      typeof it === 'function' ? (it as ItemLookup) : undefined,
    );
    const listOf = ({ index }: ControlDefinition) =>
      lookups[index] ? [] : (this.#givenItems[index] ?? undefined);
    const controls = this.#definitions.map((it) => localizeControl(it, user, listOf(it)));
    return { user, lookups, controls };
  }

  #withItems({ user, controls, lookups }: LocalizedForm, items: ItemsByName): LocalizedForm {
    const form = { user, controls: [...controls], lookups: [...lookups] };
    for (const definition of this.#definitions) {
      const { index } = definition;
      const given = itemsGivenFor(definition, items);
      if (given == null) continue;
      const lookup = typeof given === 'function' ? given : undefined;
      form.lookups[index] = lookup;
      form.controls[index] = withItems(definition, controls[index]!, lookup ? [] : given);
    }
    return form;
  }

  #missingFrom(items?: ItemsByName): MarkupError[] {
    return this.#needingItems
      .filter((it) => itemsGivenFor(it, items) == null)
      .map((it) => {
        const name = JSON.stringify(namesOf(it)[0]);
        const text = `The markup does not hold the items of ${name}. Pass items: { ${name}: … }.`;
        return [it.tag, text];
      });
  }

  #verify(form: LocalizedForm): LocalizedForm {
    const errors = this.#definitions.flatMap((it) =>
      markupErrorsOf(it.tag, form.controls[it.index]!.config),
    );
    // Failures are not cached, since an async converter may succeed the next time.
    if (errors.length) this.#cache.clear();
    throwMarkupErrors(errors);
    this.#verified.add(form);
    return form;
  }
}
