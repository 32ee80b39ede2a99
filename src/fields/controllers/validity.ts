import type { Message } from '../../core/contracts.js';
import { blocksSubmit } from '../../core/errors.js';
import { invalidates, offerMessage } from '../../core/messages/field-message.js';
import type { Internals } from '../../element/internals.js';
import { isCovered } from '../../page/message-routes.js';
import type { PageField } from '../../page/page-field.js';

/** Tells the browser whether a field is valid, and which `:state()` selectors match it. */
export class Validity {
  /** Whether an error shows. */
  showsError = false;
  readonly #internals: Internals;
  #hasStates = false;
  #reported = '';
  #anchor?: HTMLElement;

  constructor(internals: Internals) {
    this.#internals = internals;
  }

  setStates({ fieldState: { shownMessages, pending }, adopted }: PageField): void {
    this.showsError = shownMessages.some(blocksSubmit);
    // Most fields never have a state, and the browser creates the set on first access.
    this.#hasStates ||= this.showsError || pending || !!adopted;
    if (!this.#hasStates) return;
    const { states } = this.#internals;
    for (const [name, isOn] of Object.entries({ invalid: this.showsError, pending, adopted }))
      states[isOn ? 'add' : 'delete'](name);
  }

  /** The field's `anchor` is where the browser's bubble should point. */
  report(field: PageField & { anchor?: HTMLElement }): void {
    const { config, messages, ownMessages, custom } = field.fieldState;
    if (!messages.length && !this.#reported) return;
    const { anchor } = field;
    const errors = config.skipsValidation ? [] : messages.filter(invalidates);
    const [first] = errors;
    // Messages that are silent, or that duplicate another's text, still set their validity flags.
    const flagged = first ? errors.concat(ownMessages.filter(invalidates)) : [];
    const flags = flagged.map(({ flag }) => flag ?? 'customError');
    // `setValidity` throws for an invalid state without a message.
    const summary = first ? bubbleText(custom ?? first, field) || config.baseContext.label : '';
    if (flags + summary === this.#reported && (anchor === this.#anchor || !summary)) return;
    this.#reported = flags + summary;
    this.#anchor = anchor;
    const raised = Object.fromEntries(flags.map((flag) => [flag, true]));
    this.#internals.setValidity(raised, summary, anchor);
  }
}

/** The browser's bubble has no buttons, so it lists the offers if no list shows the message. */
function bubbleText({ summary, offers }: Message, field: PageField): string {
  if (!offers?.length || isCovered(field)) return summary;
  const { baseContext } = field.fieldState.config;
  return [summary, ...offers.map((offer) => offerMessage(offer, baseContext))].join('\n');
}
