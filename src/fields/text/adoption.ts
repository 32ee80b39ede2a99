import { ControlValue } from './control-value.js';
import { findAdoptable, TEXT_TYPES } from '../../markup/text/text-field.js';
import { writeAttribute } from '../../element/reflect.js';
import type { Config } from '../../state/config.js';
import { removeWrittenAttributes } from '../controllers/control-link.js';
import type { FieldController, ControllerHost } from '../controllers/field-controller.js';
import { AdoptedName } from '../controllers/adopted-name.js';
import { langOf } from '../../element/tree-lookup.js';
import type { ControlText, TextControl } from './control-text.js';

/** Uses the page's own `<input>` or `<textarea>` as the field's control. */
export class Adoption implements FieldController {
  control?: TextControl;
  /** The field's initial value, as read from the adopted control. */
  initial?: unknown;
  /** The language of the control's `value` attribute. Undefined if its type is not textual. */
  #valueLang?: string;
  #value?: ControlValue;
  readonly #text: ControlText;
  readonly #name = new AdoptedName();
  /** The `form` attribute that the field copied from its control. */
  #form: string | null = null;
  #wasConnected = false;
  /** Text that was typed into the control before the field adopted it. */
  #earlyText?: string;

  constructor(text: ControlText) {
    this.#text = text;
  }

  /** A script may have set the control's value, which fires no event. */
  flush(field: ControllerHost): void {
    if (this.control && this.#text.hasNewText(this.control))
      this.#text.readSilent(field, this.control);
  }

  beforeRefresh(field: ControllerHost): void {
    const control = findAdoptable<Element>(field) as TextControl | undefined;
    if (control !== this.control) this.#replaceControl(field, control);
    // Outside the document, the language is not known yet.
    else if (!this.#wasConnected && this.#valueLang !== undefined) this.#valueLang = langOf(field);
    this.#wasConnected ||= field.isConnected;
    if (control && this.#text.hasNewText(control)) this.#keepAssigned(field, control);
    this.#value?.findEcho(field, control!);
    this.#name.take(control, field);
  }

  extendConfig(config: Config, field: ControllerHost): void {
    this.initial = this.#value?.read(field, this.control!, config, this.#valueLang);
  }

  afterRefresh(field: ControllerHost): void {
    const earlyText = this.#earlyText;
    this.#earlyText = undefined;
    if (earlyText !== undefined) {
      if (this.#valueLang === undefined) field.fieldState.assign(earlyText);
      else this.#text.readSilent(field, this.control!, earlyText);
    }
    this.#name.giveTo(field);
    // The field copies its control's `form`, unless it has one of its own.
    const form = this.control?.getAttribute('form') ?? null;
    if (field.getAttribute('form') !== this.#form) return;
    if (form !== this.#form) writeAttribute(field, 'form', form);
    this.#form = form;
  }

  /** Keeps what a script has assigned to the control from being overwritten by new markup. */
  #keepAssigned(field: ControllerHost, control: TextControl): void {
    if (field.fieldState.config.converter && !TEXT_TYPES.test(control.type)) {
      // A morph has restored the control's type, and with it a serialized or empty value.
      this.#earlyText = control.value || undefined;
      this.#text.clearCache();
    } else if (field.fieldState.touched || control.value !== control.defaultValue)
      this.flush(field);
  }

  #replaceControl(field: ControllerHost, control?: TextControl): void {
    this.#name.restore(this.control);
    field.link?.write({});
    field.link = undefined;
    this.#text.clearCache();
    this.control = control;
    this.#value = control && new ControlValue();
    if (control) removeWrittenAttributes(control);
    this.#valueLang = control && TEXT_TYPES.test(control.type) ? langOf(field) : undefined;
    if (control && control.value !== control.defaultValue) this.#earlyText = control.value;
  }
}
