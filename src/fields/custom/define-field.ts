import { unsafeCSS, type CSSResultOrNative } from '@lit/reactive-element';
import type { FieldKind } from '../../core/contracts.js';
import { invalidateAll } from '../../element/observers.js';
import { registerField, customKind } from '../../kinds/custom.js';
import { spellingsOf } from '../../markup/attributes.js';
import { INDEX_TOKEN } from '../../markup/form/index-token.js';
import { enclosingRowPrefixes, nameInRow } from '../../markup/form/row-markup.js';
import { defineFieldTag } from '../define-field-tag.js';
import { fieldStyles } from '../field-styles.js';
import { Field } from '../field.js';
import { badInputCheck } from './bad-input.js';
import { checkClass, checkInstance } from './member-names.js';
import { TEMPLATE_CONTROL } from './template-control.js';

/** A field copies its styles into each document that it is moved to, and so needs their text. */
const withText = (style: CSSResultOrNative) =>
  'cssText' in style ? style : unsafeCSS([...style.cssRules].map((rule) => rule.cssText).join(''));

/** A row that was created before the tag was defined did not know to prefix the field's name. */
function completeNameInRow(field: Field): void {
  const [prefix] = enclosingRowPrefixes(field);
  if (!prefix || !field.name || field.closest(`f-repeat[${INDEX_TOKEN}]`)) return;
  if (!field.name.startsWith(prefix)) field.name = nameInRow(prefix, field.name);
}

/**
 * Defines the element of a custom field, and registers its kind.
 * @throws TypeError if the kind cannot work, or if the class replaces an internal member of `Field`.
 */
export function defineField(kind: FieldKind, elementClass: new () => Field): void {
  const type = elementClass as unknown as typeof Field;
  if (!(type.prototype instanceof Field))
    throw new TypeError(
      `The class of <${kind.tag}> must extend the Field beside this defineField.`,
    );
  // Reading this makes Lit collect the class's properties and styles.
  void type.observedAttributes;
  checkClass(kind.tag, type);
  registerField(kind);
  const record = customKind(kind);
  type.fieldKind = {
    ...record,
    readConfig(node, markupContext) {
      const raw = record.readConfig(node, markupContext);
      raw.validators.unshift([badInputCheck, {}]);
      return raw;
    },
  };
  type.attributeNames = [
    ...type.attributeNames,
    'text',
    ...Object.keys(kind.params ?? {}).flatMap((name) => spellingsOf(name)),
  ];
  // In Lit a subclass's styles replace those of its base, but the label and the hint need theirs.
  type.elementStyles = [...new Set([fieldStyles, ...type.elementStyles.map(withText)])];
  Object.defineProperties(type.prototype, Object.getOwnPropertyDescriptors(TEMPLATE_CONTROL));
  type.addInitializer((element) => {
    const field = element as Field;
    const hostConnected = () => {
      if (field.hasUpdated) return;
      checkInstance(field);
      completeNameInRow(field);
    };
    field.addController({ hostConnected });
  });
  defineFieldTag(kind.tag, elementClass);
  // A repeat may have read its template while the tag was unknown.
  invalidateAll();
}
