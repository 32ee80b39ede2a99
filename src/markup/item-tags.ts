import { MAPPING, type Entry, type Group, type Mapping } from '../items/item-entries.js';
import type { ItemTagInfo } from '../items/item-list.js';
import { flagOf, has, propertyOf } from './attributes.js';
import { localizedAttribute } from './field.js';
import { collapse, textIn, type MarkupNode, type Role } from './node.js';

/** The current data and loading state of an `<f-select-items>`. */
export interface ItemSupply {
  items?: unknown;
  /** Whether the items came as JSON, so that their strings are serialized values. */
  serialized?: boolean;
  /** Whether the server has responded, so that even an empty list is final. */
  responded?: boolean;
  /** Whether the server has more items but gave no link to them. */
  partial?: boolean;
  /** The URL that was last requested. */
  url?: string;
  /** Whether the items were removed because the URL changed, and no others have come yet. */
  outdated?: boolean;
  request?: AbortController;
  error?: unknown;
}

/** An `<f-select-items>`, as its field sees it. */
export interface ItemSource extends MarkupNode {
  readonly supply: ItemSupply;
  /** Whether the last request failed. */
  readonly failed: boolean;
  reload(): void;
}

const NATIVE_ROLES: Record<string, Role> = { option: 'item', optgroup: 'group' };

export const itemRoleOf = (tag: MarkupNode): Role | undefined =>
  tag.facesRole ?? NATIVE_ROLES[tag.localName];

/** A tag's text, excluding item tags that were nested in it because it was written self-closing. */
const textOf = (tag: MarkupNode) => textIn(tag, itemRoleOf);

export const optionText = (option: MarkupNode): string => collapse(textOf(option));

/** A single select's `<option selected disabled>Choose…</option>` stands for no choice. */
function isPrompt(option: MarkupNode): boolean {
  const select = option.parentElement;
  return (
    has(option, 'selected') &&
    has(option, 'disabled') &&
    select?.firstElementChild === option &&
    /^(f-select-one|select)$/.test(select.localName) &&
    !has(select, 'multiple')
  );
}

/** An option's `value` attribute, else its text, as recorded before any page translation. */
export const optionValue = (option: MarkupNode): string =>
  option.getAttribute('value') ??
  (isPrompt(option) ? '' : (propertyOf<string>(option, 'value') ?? optionText(option)));

/** Scripts that filter options use either `hidden` or `display: none`. */
const isHidden = (tag: MarkupNode) =>
  has(tag, 'hidden') || /display: *none/.test(tag.getAttribute('style') ?? '');

/** On a native element, even `disabled="false"` disables. */
const isDisabled = (tag: MarkupNode) =>
  tag.facesRole ? flagOf(tag, 'disabled') : has(tag, 'disabled');

/** Reads an `<f-select-item>` or an `<option>`. */
export function readItem(tag: MarkupNode, lang: string): Entry & ItemTagInfo {
  const label = localizedAttribute(tag, 'label', lang);
  const disabled = isDisabled(tag);
  if (!tag.facesRole) {
    const parent = tag.parentElement!;
    return {
      value: optionValue(tag),
      label: label || optionText(tag) || undefined,
      disabled,
      tag,
      hidden: isHidden(tag) || (parent.localName === 'optgroup' && isHidden(parent)),
    };
  }
  return {
    value: propertyOf(tag, 'value') ?? propertyOf(tag, 'itemValue'),
    label:
      (label || propertyOf(tag, 'label') || undefined) ??
      propertyOf(tag, 'itemLabel') ??
      (textOf(tag).trim() || undefined),
    disabled: disabled || flagOf(tag, 'itemDisabled'),
    tag,
    none: flagOf(tag, 'noSelection') || flagOf(tag, 'noSelectionOption'),
  };
}

/** Reads an `<f-select-item-group>` or an `<optgroup>`. */
export const readItemGroup = (tag: MarkupNode, lang: string, outer?: Group): Group => ({
  label: localizedAttribute(tag, 'label', lang),
  disabled: isDisabled(tag) || outer?.disabled,
});

/** Reads the `item-…` attributes of a tag that maps a collection. */
export const readMapping = (tag: MarkupNode): Mapping =>
  Object.fromEntries(
    [...Object.keys(MAPPING), 'itemChildren'].map((name) => [name, propertyOf(tag, name)]),
  );
