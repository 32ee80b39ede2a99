import type { Message, ValidatorContext } from '../core/contracts.js';
import { isObject } from '../core/values/values.js';

/** Judges a value, or each item of a many-valued one, up to the first that fails. */
export function judgeItems(
  value: unknown,
  judge: (item: unknown) => Message | undefined,
): Message | undefined {
  if (!Array.isArray(value)) return judge(value);
  for (const item of value) {
    const message = judge(item);
    if (message) return message;
  }
  return undefined;
}

/** What a rule about text judges: a primitive's own text, or an object's serialized form. */
export function textOf(item: unknown, { converter }: ValidatorContext): string {
  try {
    if (converter && isObject(item)) return converter.serialize(item);
  } catch {
    // A list's converter takes the whole list, not one item.
  }
  return String(item ?? '');
}
