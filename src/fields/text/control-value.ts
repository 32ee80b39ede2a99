import { invalidate } from '../../element/observers.js';
import { inheritedAttribute } from '../../element/tree-lookup.js';
import { attributeOf } from '../../markup/attributes.js';
import { INHERITED_VALUE_AS, readAdoptedValue } from '../../markup/text/adopted-value.js';
import { isAspNetForm } from '../../page/asp-net.js';
import { findEcho } from '../../page/echoes.js';
import type { Config } from '../../state/config.js';
import { TypedText } from '../../state/text-state.js';
import type { ControllerHost } from '../controllers/field-controller.js';
import type { TextControl } from './control-text.js';

/** Reads an adopted control's `value` attribute, which may be text or a serialized value. */
export class ControlValue {
  /** The attribute when its echo was looked up. A later submit must not change its meaning. */
  #written?: string;
  #echo?: string | TypedText;

  findEcho(field: ControllerHost, { form, name, defaultValue }: TextControl): void {
    const owner = form ?? field.form;
    if (!owner || !field.isConnected || defaultValue === this.#written) return;
    this.#written = defaultValue;
    this.#echo = findEcho(owner, field.name || name, defaultValue);
  }

  /** `valueLang` is the language of the attribute, if the control's type is textual. */
  read(field: ControllerHost, control: TextControl, config: Config, valueLang?: string): unknown {
    const origin = {
      lang: valueLang,
      valueAs:
        control.getAttribute(INHERITED_VALUE_AS) ||
        attributeOf(field, 'valueAs') ||
        inheritedAttribute(field, INHERITED_VALUE_AS),
      echo: this.#echo,
      localizesNumbers() {
        // ASP.NET writes its token at the end of the form, which the parser may not have reached.
        if (document.readyState === 'loading')
          document.addEventListener('readystatechange', () => invalidate(field), { once: true });
        return field.submitAs !== 'text' && isAspNetForm(control.form ?? field.form);
      },
    };
    return readAdoptedValue(field, control, origin, config, field.fieldState.runner);
  }
}
