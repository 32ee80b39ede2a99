import type { Validator } from '../core/contracts.js';
import { badParameter, createMessage } from '../core/messages/messages.js';
import { compareDecimals } from '../core/values/decimal.js';
import { isEmpty } from '../core/values/values.js';
import { comparerOf, equalValues, holdsList } from '../state/equality.js';
import type { FieldState } from '../state/field-state.js';
import { sameFormat } from '../state/config.js';

type Order = (difference: number) => boolean;

const plainOrder = (a: unknown, b: unknown) => +(a! > b!) - +(a! < b!);

/** An unchecked checkbox has no value. */
const isFilled = ({ value }: FieldState) => !isEmpty(value) && value !== false;

function areEqual(a: FieldState, b: FieldState): boolean {
  const same = (x: unknown, y: unknown) => [a, b].some(({ config }) => equalValues(x, y, config));
  if (!holdsList(a) || !holdsList(b)) return same(a.value, b.value);
  const [own, other] = [a.value, b.value] as [unknown[], unknown[]];
  return own.length === other.length && own.every((it, at) => same(it, other[at]));
}

/** Returns NaN if the values have no order. */
function compareFields(a: FieldState, b: FieldState): number {
  const compare = comparerOf(a) ?? comparerOf(b);
  const difference = (compare ?? compareDecimals)(a.value, b.value);
  return compare || !isNaN(difference) ? difference : plainOrder(a.value, b.value);
}

function areUnique(fields: FieldState[]): boolean {
  const compare = fields[0] && comparerOf(fields[0]);
  const isSortable = ({ config, value }: FieldState) =>
    sameFormat(config, fields[0]!.config) && (compare || typeof value === 'string');
  // Comparing every pair is the last resort: a rule may span a long table's rows.
  if (!fields.every(isSortable))
    return fields.every((a, at) => fields.findIndex((b) => areEqual(a, b)) === at);
  fields.sort((a, b) => (compare ?? plainOrder)(a.value, b.value));
  return fields.slice(1).every((next, at) => !areEqual(next, fields[at]!));
}

const areOrdered = (fields: FieldState[], order: Order) =>
  fields.slice(1).every((next, at) => order(compareFields(fields[at]!, next)));

/** The rules of `<f-validate-fields>`, by name. */
const RULES = new Map<string, (all: FieldState[], filled: FieldState[], order: Order) => boolean>([
  ['all', (all, filled) => filled.length === all.length],
  ['all-or-none', (all, filled) => !filled.length || filled.length === all.length],
  ['one', (_, filled) => filled.length === 1],
  ['one-or-more', (_, filled) => filled.length > 0],
  ['one-or-none', (_, filled) => filled.length < 2],
  ['equal', (all) => all.every((field) => areEqual(field, all[0]!))],
  ['unique', (_, filled) => areUnique(filled)],
  ['order', (_, filled, order) => areOrdered(filled, order)],
]);

/** How each value must compare with the next, by the `type` of an `order` rule. */
const ORDERS = new Map<string, Order>([
  ['lt', (difference) => difference < 0],
  ['lte', (difference) => difference <= 0],
  ['gt', (difference) => difference > 0],
  ['gte', (difference) => difference >= 0],
]);

/** Creates the validator that runs the built-in cross-field rules on the given fields. */
export const builtInRule = (members: () => FieldState[]): Validator => ({
  prepare(context) {
    const { rule, type = 'lt' } = context.params as Record<string, string>;
    if (!RULES.has(rule!)) throw badParameter(context, 'rule', rule);
    if (!ORDERS.has(type)) throw badParameter(context, 'type', type);
  },
  validate(_, context) {
    const { rule, type = 'lt' } = context.params as Record<string, string>;
    const all = members();
    return (
      RULES.get(rule!)!(all, all.filter(isFilled), ORDERS.get(type)!) ||
      createMessage(context, `fields.${rule === 'order' ? type : rule}`)
    );
  },
});
