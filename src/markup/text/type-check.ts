import type { ValidatorObject } from '../../core/contracts.js';
import { createMessage } from '../../core/messages/messages.js';

const DOMAIN_LABEL = '[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?';

/** HTML's rule for an address. */
const EMAIL = new RegExp(
  `^[\\w.!#$%&'*+/=?^\`{|}~-]+@${DOMAIN_LABEL}(?:\\.${DOMAIN_LABEL})*$`,
  'i',
);

/** Judges text as a native input of a type does, but lets every script's letters through. */
const checkType = (type: string, passes: (text: string) => boolean): ValidatorObject => ({
  immediate: true,
  validate(value, context) {
    if (typeof value !== 'string') return true;
    const parts = context.params.multiple ? value.split(',') : [value];
    const text = parts.find((part) => !passes(part.trim().replace(/[^\0-~\s]/gu, 'a')));
    return (
      text === undefined || {
        ...createMessage(context, type, { text: text || value }),
        flag: 'typeMismatch',
      }
    );
  },
});

/** The validators that `type="email"` and `type="url"` imply, as on a native input. */
export const TYPE_CHECKS = new Map([
  ['email', checkType('email', (text) => EMAIL.test(text))],
  ['url', checkType('url', (text) => URL.canParse(text))],
]);
