import type { Params } from '../core/contracts.js';
import { explain, type FieldMessage } from '../core/messages/field-message.js';
import { createMessage } from '../core/messages/messages.js';
import type { Setting } from '../core/registry/params.js';
import { RequestFault } from '../requests/fault.js';

/** Why there are no items. It is worded when it is shown, in the language of that moment. */
export class ItemsFault {
  constructor(
    readonly key: string,
    readonly params?: Params,
  ) {}
}

function word(error: unknown, setting: Setting) {
  if (error instanceof ItemsFault) return createMessage(setting, error.key, error.params);
  return error instanceof RequestFault
    ? createMessage(setting, `items.${error.reason}`, error.params)
    : explain(error, setting, 'items.failed');
}

/** What to tell a person, at once, about items that could not be had. */
export const explainItems = (error: unknown, setting: Setting): FieldMessage => ({
  ...word(error, setting),
  urgent: true,
});
