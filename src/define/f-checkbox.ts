import { defineField } from '../fields/define-field.js';
import { FCheckbox } from '../fields/f-checkbox.js';

defineField('f-checkbox', FCheckbox);

declare global {
  interface HTMLElementTagNameMap {
    'f-checkbox': FCheckbox;
  }
}
