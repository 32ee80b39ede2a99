/** Reports a member of a custom field that would silently replace one that the library relies on. */
import type { ReactiveElement } from '@lit/reactive-element';
import { ChangeTracker } from '../controllers/change-tracker.js';
import { ControlLink } from '../controllers/control-link.js';
import { Field } from '../field.js';
import { TEMPLATE_CONTROL } from './template-control.js';

/** The internal members. They are keys, so that the build renames them as it does the members. */
const INTERNAL = Object.keys({
  adopted: true,
  assign: true,
  changes: true,
  clicked: true,
  contentChanged: true,
  controllers: true,
  createConfig: true,
  enter: true,
  entries: true,
  extraEntry: true,
  facesRole: true,
  fieldState: true,
  handleEvent: true,
  initial: true,
  labelPosition: true,
  link: true,
  listedIn: true,
  ownControllers: true,
  rebase: true,
  refresh: true,
  resetEarly: true,
  retry: true,
  stateChanged: true,
  syncText: true,
  upToDate: true,
  valueChanged: true,
}).concat(Object.keys(TEMPLATE_CONTROL));

function reject(tag: string, name: PropertyKey | undefined): void {
  if (name)
    throw new TypeError(`<${tag}> cannot declare “${String(name)}”: Field has that member.`);
}

/** Checks the methods, accessors and Lit properties of a class, and of its bases below `Field`. */
export function checkClass(tag: string, type: typeof ReactiveElement): void {
  const properties = [...type.elementProperties.keys()];
  reject(
    tag,
    properties.find((name) => Object.hasOwn(Field.prototype, name)),
  );
  // A base that is itself a defined field was checked before it was given the template's members.
  const isChecked = (base: object) => base === Field || Object.hasOwn(base, 'fieldKind');
  for (let base = type; !isChecked(base); base = Object.getPrototypeOf(base) as typeof type)
    reject(
      tag,
      INTERNAL.find((name) => Object.hasOwn(base.prototype, name)),
    );
}

/** Checks the class fields of a new element, which its class does not reveal. */
export function checkInstance(field: Field): void {
  const isReplaced = {
    link: field.link !== undefined && !(field.link instanceof ControlLink),
    changes: !(field.changes instanceof ChangeTracker),
    controllers: !field.fieldState.config && field.controllers !== field.ownControllers,
  };
  const isShadowed = (name: string) =>
    Object.hasOwn(field, name) && name in Object.getPrototypeOf(field);
  reject(
    field.localName,
    Object.entries(isReplaced).find(([, is]) => is)?.[0] ?? INTERNAL.find(isShadowed),
  );
}
