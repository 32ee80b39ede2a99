/** A half-typed date, time or number has no value and fires no `input`, yet must block a submit. */
import type { Validator } from '../../core/contracts.js';
import { createMessage } from '../../core/messages/messages.js';

export const badInputsOf = (field?: Element) =>
  [...(field?.shadowRoot?.querySelectorAll('input') ?? [])].filter((it) => it.validity.badInput);

export const badInputCheck: Validator = {
  handlesEmpty: true,
  validate: (_, context) =>
    !badInputsOf(context.field).length || {
      ...createMessage(context, 'validator.invalid'),
      flag: 'badInput',
    },
};
