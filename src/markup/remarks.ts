import type { FieldDescription } from '../state/description.js';

/** Notes that a field does not do what some markup asks, and what to write instead. */
export function remark({ demands }: FieldDescription, markup: string, advice: string): void {
  (demands.remarks ??= []).push(`${markup} is ignored. ${advice}`);
}

/** Notes each of a field's attributes that has an entry in `advice`. */
export function remarkOnAttributes(
  description: FieldDescription,
  advice: Record<string, string>,
): void {
  for (const name of description.written) {
    if (Object.hasOwn(advice, name)) remark(description, `“${name}”`, advice[name]!);
  }
}
