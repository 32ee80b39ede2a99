import { canonicalLocale } from '../../core/messages/locale.js';
import { attributeOf, flagOf, has } from '../../markup/attributes.js';
import { holdsValue, isControl, nameOfControl, typeOf } from '../../markup/form/controls.js';
import { INHERITED_VALUE_AS } from '../../markup/text/adopted-value.js';
import { adoptedBy, adopterOf, belongsTo } from '../form/page.js';
import { kindOf } from '../kinds/kind-of.js';
import { valueless } from '../kinds/valueless.js';
import type { Tag } from '../tree/tag.js';
import type { ControlDefinition } from './control.js';
import { createLabelReader, legendOf } from './labels.js';
import { asField, limitsOfNative } from './native.js';

/** Whether a tag is the child of a disabled fieldset, other than that fieldset's legend. */
const isDisabledByParent = (tag: Tag, parent = tag.parentElement) =>
  parent?.localName === 'fieldset' && has(parent, 'disabled') && tag !== legendOf(parent);

const isDisabled = (tag: Tag) => has(tag, 'disabled') || !!tag.closest(isDisabledByParent);

/** A disabled radio still counts in its group: it can be required, and it can be the choice. */
function namesOfRequiredRadios(tags: Tag[], form: Tag): Set<string> {
  const radios = tags.filter((it) => typeOf(it) === 'radio' && belongsTo(it, form));
  const checked = radios.filter((it) => has(it, 'checked'));
  const isMet = new Map(checked.map((it) => [nameOfControl(it), isDisabled(it)]));
  const names = radios.filter((it) => has(it, 'required')).map(nameOfControl);
  return new Set(names.filter((name) => !isMet.get(name)));
}

export function langAt(tag: Tag, form: Tag): ControlDefinition['lang'] {
  const langTag = tag.closest((it) => has(it, 'lang'));
  if (!langTag) return ['', false];
  return [canonicalLocale(langTag.getAttribute('lang')!), !form.closest((it) => it === langTag)];
}

/** Defines each control of a form. `tags` are those of the whole page. */
export function defineControls(form: Tag, tags: Tag[], byId: ReadonlyMap<string | null, Tag>) {
  const labelOf = createLabelReader(tags, byId);
  const requiredRadios = namesOfRequiredRadios(tags, form);
  const controls = tags.filter((tag) => isControl(tag) && belongsTo(tag, form) && !adopterOf(tag));
  return controls.map((tag, index): ControlDefinition => {
    const isRadio = typeOf(tag) === 'radio';
    const isRequired = isRadio ? requiredRadios.has(nameOfControl(tag)) : undefined;
    const field = tag.facesRole || !holdsValue(tag) ? tag : asField(tag, isRequired);
    const fieldKind = kindOf(field) ?? valueless;
    const kind = field === tag ? fieldKind : { ...fieldKind, ...fieldKind.native };
    const adopted = adoptedBy(tag);
    const definition: ControlDefinition = {
      index,
      kind,
      isRepeat: tag.facesRole === 'repeat',
      checkable: !!kind.checkable,
      tag,
      field,
      adopted,
      label: labelOf(tag, adopted),
      lang: langAt(tag, form),
      disabled: isDisabled(tag) || (!!adopted && has(adopted, 'disabled')),
      readonly: flagOf(field, 'readonly'),
      many: !!kind.multiple,
      token: undefined,
      isRadio,
      editable: false,
      submitsText: attributeOf(field, 'submitAs') === 'text',
      valueAs: adopted && valueAsOf(tag, adopted),
      nativeLimits: limitsOfNative(tag),
    };
    return Object.assign(definition, kind.describe?.(definition));
  });
}

const valueAsOf = (field: Tag, adopted: Tag) =>
  adopted.getAttribute(INHERITED_VALUE_AS) ||
  attributeOf(field, 'valueAs') ||
  field.closest((it) => has(it, INHERITED_VALUE_AS))?.getAttribute(INHERITED_VALUE_AS);
