import { invalidate } from '../../element/observers.js';
import { ItemReader } from '../../markup/item-reader.js';
import { optionText, type ItemSource } from '../../markup/item-tags.js';
import { applyPageChanges } from '../../page/page-watch.js';
import type { Config } from '../../state/config.js';
import type { FieldController, ControllerHost } from '../controllers/field-controller.js';
import { untranslated } from '../controllers/untranslated.js';

/** From this many items on, a list that the parser is still adding to is read at intervals. */
const LONG_LIST = 100;

/** The fields that have dropped an item, and whose events have not been dispatched in full. */
const toNotify = new Set<ControllerHost>();

/**
 * Dispatching refreshes the other fields, which may drop items too. They wait for their turn, since
 * nesting the events of many rows would overflow the stack.
 */
function notifyDropped(field: ControllerHost): void {
  const isNested = toNotify.size > 0;
  toNotify.add(field);
  if (isNested) return;
  for (const each of toNotify) {
    each.fieldState.dropped = true;
    each.changes.editAndFinish(() => each.changes.forceChange());
    each.fieldState.dropped = false;
    toNotify.delete(each);
  }
}

/** Gives a select or an autocomplete its items, and observes the tags that they come from. */
export class FieldItems implements FieldController {
  readonly #field: ControllerHost;
  readonly #reader: ItemReader;
  /** Set while a change waits to be read. */
  #timer?: ReturnType<typeof setTimeout>;

  constructor(field: ControllerHost) {
    this.#field = field;
    this.#reader = new ItemReader(field, () => this.contentChanged());
  }

  /** The first `<f-select-items>`. */
  get source(): ItemSource | undefined {
    return this.#reader.sources[0];
  }

  /** Handles a change to the tags inside the field. */
  contentChanged(): void {
    const count = this.#reader.choices?.list.items.length ?? 0;
    this.#reader.outdated = true;
    if (document.readyState !== 'loading' || count < LONG_LIST) invalidate(this.#field);
    else if (!this.#timer) {
      // The delay grows with the list, so that the total cost of rereading stays linear.
      const read = () => this.flush();
      this.#timer = setTimeout(read, count);
      document.addEventListener('readystatechange', read, { once: true });
    }
  }

  /** Reads a deferred change now. */
  flush(): void {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    invalidate(this.#field);
    applyPageChanges();
  }

  /** Clears `dropped`, since a listener for the resulting events may cause a nested refresh. */
  beforeRefresh({ fieldState }: ControllerHost): void {
    fieldState.dropped = false;
    if (!this.#reader.outdated) return;
    // An option without a `value` submits its text, so save that before a translator changes it.
    for (const option of this.#field.querySelectorAll('option:not([value])'))
      untranslated(option, optionText(option));
  }

  extendConfig(config: Config): void {
    this.#reader.complete(config);
  }

  /** If an item that the user picked was removed, dispatches the events of a user's change. */
  afterRefresh(field: ControllerHost): void {
    if (field.fieldState.dropped) notifyDropped(field);
  }

  /** Retries the requests that failed. */
  retry(): void {
    const reader = this.#reader;
    for (const source of reader.sources) if (source.failed) source.reload();
    if (!reader.problem) return;
    reader.clearValues();
    this.contentChanged();
    applyPageChanges();
  }
}
