/** What a submit and `validateForm` do with all of their fields. */
import { refreshRules } from '../element/followers.js';
import type { PageField } from './page-field.js';

export function showAll(fields: PageField[]): void {
  for (const { fieldState } of fields) fieldState.show();
  refreshRules();
}

/** Those whose verdict is still to come. */
export function pendingAmong(fields: PageField[]): PageField[] {
  refreshRules();
  return fields.filter((field) => field.upToDate().pending && !field.matches(':disabled'));
}
