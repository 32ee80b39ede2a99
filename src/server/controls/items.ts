/** Reads the items of choice fields, from the markup and from the caller. */
import { idleContext } from '../../core/registry/params.js';
import { createMapper, MAPPING } from '../../items/item-entries.js';
import { mappingOf } from '../../kinds/autocomplete.js';
import { parseJson } from '../../requests/json.js';
import { assignedProperties, has } from '../../markup/attributes.js';
import { nameOfControl } from '../../markup/form/controls.js';
import { ItemReader } from '../../markup/item-reader.js';
import type { ItemSupply } from '../../markup/item-tags.js';
import { tagsIn } from '../../markup/node.js';
import type { Config } from '../../state/config.js';
import type { ItemsByName } from '../contracts.js';
import { isItemTag, Tag } from '../tree/tag.js';
import type { ControlDefinition, LocalizedControl } from './control.js';

const isSource = (tag: Tag) => tag.facesRole === 'items';

/** Whether an `<f-select-items>` gets its items from a server or a script. */
const isExternal = (tag: Tag) =>
  isSource(tag) && !tag.getAttribute('enum') && (has(tag, 'src') || !has(tag, 'items'));

/** Whether a field's key cannot be checked by the markup alone. */
export function needsItems(definition: ControlDefinition): boolean {
  const { kind, field, tag, disabled, readonly, editable } = definition;
  if (!kind.hasItems || disabled || readonly || editable || !nameOfControl(tag)) return false;
  const tags = tagsIn<Tag>(field);
  return has(field, 'src') || tags.some(isExternal) || !tags.some(isItemTag);
}

/** The names under which the caller may pass a field's items, the preferred name first. */
export function namesOf({ tag }: ControlDefinition): string[] {
  const name = nameOfControl(tag);
  return tag === tag.origin ? [name] : [name.replaceAll('[0]', '[]'), nameOfControl(tag.origin)];
}

export function itemsGivenFor(
  definition: ControlDefinition,
  items?: ItemsByName,
): ItemsByName[string] | undefined {
  const name =
    items && definition.kind.hasItems && namesOf(definition).find((it) => Object.hasOwn(items, it));
  return name ? items[name] : undefined;
}

function supplyFromMarkup(source: Tag): ItemSupply {
  const json = source.getAttribute('items');
  try {
    return { items: json?.trim() ? parseJson(json) : null, serialized: true };
  } catch (error) {
    return { error };
  }
}

/** Copies a field, with `given` as the items of its external source, or else as its only items. */
function copyWithItems(original: Tag, given: unknown): Tag {
  const keepsOwn = given === undefined || tagsIn(original).some(isExternal);
  const field = original.copy((child) => keepsOwn || !isItemTag(child));
  const sources = tagsIn(field).filter(isSource);
  for (const source of sources) source.supply = isExternal(source) ? {} : supplyFromMarkup(source);
  if (given === undefined) return field;
  const source = sources.find(isExternal) ?? new Tag('f-select-items');
  if (!source.parentElement) field.append(source);
  const mapping = mappingOf(original, tagsIn(original).find(isSource));
  const mapsItself = Object.keys(MAPPING).some((name) => mapping[name as keyof typeof MAPPING]);
  if (mapsItself) assignedProperties.set(source, { ...mapping });
  source.supply = { items: given, serialized: true };
  return field;
}

export function readItems(
  { field, kind }: ControlDefinition,
  bareConfig: Config,
  given?: unknown,
): Pick<LocalizedControl, 'config' | 'later'> {
  let onItemsLoaded = () => {};
  const reader = new ItemReader(copyWithItems(field, given), () => onItemsLoaded());
  const read = () => {
    const config = { ...bareConfig, configErrors: [...bareConfig.configErrors] };
    reader.outdated = true;
    reader.complete(config);
    const { list, loading } = config.choices!;
    const mapping = kind.mappingOf?.(field, reader.sources[0]);
    if (mapping) list.setMapper(field, createMapper(mapping, idleContext(config.baseContext)));
    // No more items will arrive, so a key that is not in the list is rejected.
    return [{ ...config, choices: { list, loading: false, complete: true } }, loading] as const;
  };
  const [config, loading] = read();
  if (!loading) return { config, later: undefined };
  return { config, later: new Promise((resolve) => (onItemsLoaded = () => resolve(read()[0]))) };
}
