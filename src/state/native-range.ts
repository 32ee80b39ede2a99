import type { Params } from '../core/contracts.js';
import type { FieldMessage } from '../core/messages/field-message.js';
import type { Conversion } from '../core/registry/bind-converter.js';
import { judge } from '../core/registry/bind-validator.js';
import { getValidator } from '../core/registry/registry.js';
import { andThen } from '../core/values/values.js';
import type { NativeRange } from './description.js';
import { createRule, type Rule } from './rule.js';

const ATTRIBUTES = { minimum: 'min', maximum: 'max', step: 'step' };

/** A time outside a range that spans midnight is both too early and too late. */
const alsoTooLate = (rule: Rule): Rule => ({
  ...rule,
  validator: (value, context) =>
    andThen(judge(rule.validator, value, context), ([found]) =>
      (found as FieldMessage | undefined)?.flag === 'rangeUnderflow'
        ? ({ ...found, flag: 'rangeOverflow' } as FieldMessage)
        : true,
    ),
});

/**
 * Makes rules of the native `min`, `max` and `step`. One that is no value is no mistake: it is
 * ignored, as a browser ignores it, and remarked on.
 */
export function addNativeRange(
  setup: Conversion & { rules: readonly Rule[]; remarks?: string[] },
  given: NativeRange,
): void {
  const ruleOf = (params: Params) => {
    try {
      return createRule(setup, 'range', params, {}) ?? [];
    } catch {
      return [];
    }
  };
  const range = { ...given };
  for (const name of ['minimum', 'maximum', 'step'] as const) {
    const text = range[name];
    if (!text || [ruleOf({ [name]: text })].flat().length) continue;
    range[name] = null;
    const advice = getValidator('range')
      ? 'It is no value of this field.'
      : 'Load <f-validate-range>.';
    (setup.remarks ??= []).push(`${ATTRIBUTES[name]}="${text}" is ignored. ${advice}`);
  }
  const { minimum, maximum, step, stepBase } = range;
  if (!minimum && !maximum && !step) return;
  const whole = [ruleOf(range)].flat();
  // Natively a minimum above the maximum is allowed, and no value meets both.
  const rules = whole.length ? whole : [{ minimum, step }, { maximum }].flatMap(ruleOf);
  // A value that is out of range is off its step too, as far as the flags go.
  const steps = step ? [ruleOf({ step, stepBase: minimum || stepBase })].flat() : [];
  const overnight = minimum?.[2] === ':' && maximum && minimum > maximum;
  const flags = overnight ? steps.concat(whole.map(alsoTooLate)) : steps;
  setup.rules = [...rules, ...setup.rules, ...flags.map((rule) => ({ ...rule, silent: true }))];
}
