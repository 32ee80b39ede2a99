import type { Message } from './contracts.js';
import { blocks } from './errors.js';
import { customMessage, type Finding } from './findings.js';
import { createMessage, findText, languageOf } from './messages.js';
import type { Rule, Setup } from './setup.js';

/** A validator's message as its tag, or else the field's `validator-message`, wants it. */
export function ruleVerdict(found: Message, rule: Rule, setup: Setup): Finding {
  const { setting, messageKey, message } = rule;
  const severity = rule.severity ?? found.severity;
  const own = message || (blocks({ ...found, severity }) && setup.validatorMessage);
  const worded =
    messageKey && !(own && findText(messageKey, languageOf(setting)) === undefined)
      ? createMessage(setting, messageKey, setting.params)
      : own
        ? customMessage(own, setting)
        : found;
  return { ...worded, severity, flag: found.flag };
}

/** The message for a required field that is empty. */
export const missingVerdict = ({ requiredMessage, setting }: Setup): Finding => ({
  ...(requiredMessage
    ? customMessage(requiredMessage, setting)
    : createMessage(setting, 'required', {}, ['component.UIInput.REQUIRED'])),
  flag: 'valueMissing',
});

/** A converter's message, or the field's `converter-message`. Without a value it always blocks. */
export function conversionVerdict(found: Finding, { converterMessage, setting }: Setup): Finding {
  if (found.mistake) return found;
  const worded =
    converterMessage && !found.urgent ? customMessage(converterMessage, setting) : found;
  return {
    ...worded,
    severity: blocks(found) ? found.severity : 'error',
    flag: 'badInput',
    retry: found.retry,
  };
}
