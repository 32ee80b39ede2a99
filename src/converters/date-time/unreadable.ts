import type { Params } from '../../core/contracts.js';

/** Why text gives no value. It becomes a message where the label and the example are known. */
export class Unreadable {
  constructor(
    /** The message key, less `date.`. */
    readonly cause: string,
    readonly params?: Params,
  ) {}
}

export function refuse(cause: string, params?: Params): never {
  throw new Unreadable(cause, params);
}
