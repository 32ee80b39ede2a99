import { nothing, render, type RootPart } from 'lit/html.js';
import { isEmpty } from '../../core/values/values.js';
import { create } from '../../element/nodes.js';
import { writeAttribute } from '../../element/reflect.js';
import { isCheckable } from '../../markup/form/controls.js';
import { customKinds } from '../../markup/form/field-traits.js';
import type { FieldState } from '../../state/field-state.js';
import type { ValueListState } from '../../state/value-list-state.js';
import type { ValueState } from '../../state/value-state.js';
import type { TrackedField } from '../controllers/change-tracker.js';
import type { ViewHost } from '../controllers/field-view.js';
import type { Field } from '../field.js';
import { badInputsOf } from './bad-input.js';

/** A custom field, with the protected members that its author writes made visible. */
export type CustomField = Omit<Field, 'fieldState' | 'upToDate'> & {
  fieldState: ValueState | ValueListState;
  upToDate(): FieldState;
  readonly innerControl?: HTMLElement;
  render?(): unknown;
  readInput?(control: Element): unknown;
};

const FOCUSABLE = ':is(input,select,textarea,button):enabled,[tabindex]:not([tabindex^="-"])';

/** The element into which each field renders its template, and Lit's handle on the template. */
const templates = new WeakMap<Element, { container: HTMLElement; root?: RootPart }>();

function createTemplate(field: CustomField) {
  const template: { container: HTMLElement; root?: RootPart } = { container: create('div') };
  template.container.addEventListener('click', (event) => {
    // Checkboxes and radios ignore `readonly`.
    if (field.readonly && isCheckable(event.target as Element)) event.preventDefault();
  });
  template.container.addEventListener('input', (event) => {
    // A slider ignores `readonly` too. The field undoes that edit, so the page needs no event.
    if (field.readonly) event.stopPropagation();
  });
  // A key can make an input half-typed, or empty again, without an `input` event.
  template.container.addEventListener('keyup', () => {
    const isReported = field.fieldState.ownMessages.some(({ flag }) => flag === 'badInput');
    if (isReported !== !!badInputsOf(field).length) field.retry();
  });
  // Async directives stop while their template is outside the document.
  field.addController({
    hostConnected: () => template.root?.setConnected(true),
    hostDisconnected: () => template.root?.setConnected(false),
  });
  templates.set(field, template);
  return template;
}

/** Gives the state what the user entered. Returns whether that changed the state. */
function applyEdit(field: CustomField, given: unknown): boolean {
  const state = field.fieldState;
  if (given === undefined) return false;
  // Rendering again lets the template undo what the user did to a read-only control.
  field.requestUpdate();
  if (state.config.skipsValidation) return false;
  const isText = typeof given === 'string' && customKinds.get(field.localName)!.editsText;
  // A state without a value may still hold text that its converter rejected.
  const isSame = isText ? given === state.text : isEmpty(given) ? !state.text : state.holds(given);
  if (isSame) return false;
  if (isText) state.enter(given);
  else state.choose(given);
  return true;
}

/** The members that a built-in field writes for itself, here in terms of `render` and `readInput`. */
export const TEMPLATE_CONTROL: Partial<ViewHost & TrackedField & Pick<Field, 'clearInput'>> &
  ThisType<CustomField> & { edit(value: unknown): void } = {
  renderControl() {
    const template = templates.get(this) ?? createTemplate(this);
    const { container } = template;
    const options = { host: this, isConnected: this.isConnected };
    template.root = render(this.render?.() ?? nothing, container, options);
    // If the template marks no element as the control, its container is a group of controls.
    const isControl = !this.innerControl;
    writeAttribute(container, 'part', isControl ? 'control' : null);
    writeAttribute(container, 'role', isControl ? 'group' : null);
    container.style.display = isControl ? '' : 'contents';
    if (!isControl && this.link?.control === container) this.link.write({});
    return container;
  },

  get innerControl() {
    return (
      templates.get(this)?.container.querySelector<HTMLElement>('[part~=control]') ?? undefined
    );
  },

  get anchor() {
    const control = this.link?.control;
    if (!control || control.matches(FOCUSABLE)) return control;
    const find = (selector: string) => control.querySelector<HTMLElement>(selector);
    return find('[type=radio]:checked:enabled') ?? find(FOCUSABLE) ?? control;
  },

  syncControl() {},

  // A template cannot clear a half-typed input, because its `value` is already empty.
  clearInput() {
    for (const input of badInputsOf(this)) input.value = '';
  },

  setAttributes(attributes, { control }) {
    const isGroup = control.matches('[role=group],fieldset:not([role])');
    if (!control.matches('input,select,textarea,button,fieldset'))
      attributes['aria-disabled'] = attributes.disabled && 'true';
    // ARIA allows neither `aria-required` nor `aria-readonly` on a plain group or a button.
    if (isGroup || control.matches('button:not([role])')) attributes['aria-required'] = false;
    else attributes['aria-readonly'] = this.readonly && 'true';
    if (control.matches('input,textarea')) attributes.readonly = this.readonly;
  },

  readControl(origin) {
    return applyEdit(this, this.readInput?.(origin));
  },

  edit(value) {
    this.upToDate();
    this.changes.editAndFinish(() => applyEdit(this, value));
  },
};
