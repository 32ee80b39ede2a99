/** The steps that a submit and `validateForm` both run on all of their fields. */
import { dueRules } from '../element/observers.js';
import { settleAll } from '../model/form-model.js';
import type { FieldState } from '../state/field-state.js';
import type { PageField } from './page-field.js';
import { flush } from './page-watch.js';

export function showAll(fields: PageField[]): void {
  for (const { fieldState } of fields) fieldState.show();
  flush();
}

/** The states of the enabled fields whose validation is still pending. */
export const pendingAmong = (fields: PageField[]): FieldState[] =>
  fields
    .filter((field) => field.upToDate().pending && !field.matches(':disabled'))
    .map(({ fieldState }) => fieldState);

/** Resolves once none of the fields is pending. They are listed again after each wait. */
export const fieldsSettled = (fields: () => PageField[]): Promise<void> =>
  settleAll(dueRules, () => pendingAmong(fields()));
