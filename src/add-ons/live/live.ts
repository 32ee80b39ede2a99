import { idleContext } from '../../core/registry/params.js';
import {
  provideAddOn,
  type FieldController,
  type ControllerHost,
} from '../../fields/controllers/field-controller.js';
import type { TextControl } from '../../fields/text/control-text.js';
import { asDefaultAction } from '../../page/default-action.js';
import {
  deleteAtCaret,
  difference,
  hasSeparators,
  replaceSelection,
  withCaret,
  withoutSeparators,
  type Draft,
} from './edits.js';

const INSERTS = /^insert(Text|FromPaste)$/;
const DELETES = /^delete(ContentBackward|ContentForward|ByCut)$/;

const handlers = new WeakMap<Element, (event: InputEvent) => void>();

/** An `<f-attribute>` without a value sets no parameter, but the `live` flag needs no value. */
const BARE_FLAG = 'f-attribute[name="live"]:not([value])';

function isLive(field: ControllerHost): boolean {
  const { converter, baseContext, choices } = field.fieldState.config;
  if (!converter?.shape || choices) return false;
  return !!(baseContext.params.live ?? field.querySelector(BARE_FLAG));
}

/** An edit that replaces the user's, or a correction that follows it. */
type Write = 'edit' | 'correction';

/** Handles `input` and `beforeinput`, to insert separators into one control's text. */
function createHandler(control: TextControl, field: ControllerHost): (event: InputEvent) => void {
  /** Whether the user has entered a misplaced separator. `1/225` must not become `12/25`. */
  let hasStraySeparator = false;
  let writing: Write | undefined;

  /** Applies an edit that needs separators in place of the browser, so that it is one undo step. */
  function beforeInput(event: InputEvent): void {
    const draft = event.cancelable && !event.isComposing && predict(event);
    if (!draft) return;
    const inserted = event.data ?? '';
    const formatted = format(draft, inserted);
    // Text that does not fit the format is left for the browser to edit normally.
    if (!formatted && (inserted || !fits())) return;
    const result = formatted ?? draft;
    if (inserted && result.text === draft.text) return;
    event.preventDefault();
    write(result, 'edit');
  }

  /** Formats the text after an edit that could not be predicted: autofill, drop, word deletion. */
  function afterInput(event: InputEvent): void {
    if (writing === 'correction') event.stopImmediatePropagation();
    if (writing || event.inputType?.startsWith('history')) return;
    if (event.isComposing) control.addEventListener('compositionend', compositionEnded);
    else if (!/Composition/.test(event.inputType)) correct(event, 'correction');
  }

  const compositionEnded = (event: Event) => correct(event as CompositionEvent, 'edit');

  function correct(event: InputEvent | CompositionEvent, kind: Write): void {
    const { value: text, selectionEnd } = control;
    const isDeletion = (event as InputEvent).inputType?.startsWith('delete');
    const inserted = isDeletion ? '' : (event.data ?? text);
    const formatted = format({ text, caret: selectionEnd ?? text.length }, inserted);
    if (formatted && formatted.text !== text) write(formatted, kind);
  }

  function shape(text: string, asWritten: boolean): string | undefined {
    const { converter, baseContext } = field.fieldState.config;
    const formatted = isLive(field) && converter!.shape!(text, idleContext(baseContext), asWritten);
    if (typeof formatted !== 'string') return undefined;
    // Drop the separators if the formatted text would exceed `maxlength`.
    const maxLength = parseInt((field.adopted ?? field).getAttribute('maxlength') ?? '');
    return [formatted, withoutSeparators(formatted)].find((it) => !(it.length > maxLength));
  }

  function fits(): boolean {
    return shape(control.value, true) !== undefined;
  }

  /** Predicts an edit's result. In formatted text, Backspace and Delete skip over separators. */
  function predict({ inputType, data }: InputEvent): Draft | undefined {
    const { value: text, selectionStart: start, selectionEnd: end } = control;
    if (start === null || end === null) return undefined;
    if (INSERTS.test(inputType)) return data ? replaceSelection(text, start, end, data) : undefined;
    if (!DELETES.test(inputType)) return undefined;
    if (start < end) return replaceSelection(text, start, end, '');
    const isBack = inputType === 'deleteContentBackward';
    return fits() ? deleteAtCaret({ text, caret: start }, isBack) : undefined;
  }

  /** Returns the draft with separators inserted, or undefined if it must stay unchanged. */
  function format(draft: Draft, inserted: string): Draft | undefined {
    let text = shape(draft.text, true);
    hasStraySeparator = text === undefined && (hasStraySeparator || hasSeparators(inserted));
    if (!hasStraySeparator) text ??= shape(draft.text, false);
    // A separator typed at the end is kept until the next character shows whether it belongs.
    const isTrailingSeparator =
      inserted && !withoutSeparators(inserted) && draft.caret === draft.text.length;
    return text === undefined || isTrailingSeparator ? undefined : withCaret(text, draft);
  }

  /** Writes with `execCommand`, since assigning `value` would clear the browser's undo history. */
  function write({ text, caret }: Draft, kind: Write): void {
    const hasCaret = control.selectionStart !== null && control.matches(':focus');
    const [start, end, inserted] = difference(control.value, text);
    writing = kind;
    if (hasCaret && control.value !== text) {
      control.setSelectionRange(start, end);
      document.execCommand(inserted ? 'insertText' : 'delete', false, inserted);
    }
    // `execCommand` does nothing without focus, or while another command is running.
    if (control.value !== text) {
      control.value = text;
      control.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
    }
    writing = undefined;
    if (hasCaret) control.setSelectionRange(caret, caret);
  }

  return (event) => {
    if (event.type === 'input') afterInput(event);
    // If the page stopped propagation, this runs after dispatch, with the edit already corrected.
    else if (!writing) asDefaultAction(event, () => event.eventPhase && beforeInput(event));
  };
}

/** Inserts separators while the user types, if the converter has `shape` and `live` is set. */
const liveShape: FieldController = {
  applies: (field) => !!field.fieldState.config.converter?.shape,
  handle(event, field) {
    if ((event.type !== 'input' && event.type !== 'beforeinput') || !isLive(field)) return;
    const control = event.composedPath()[0] as TextControl;
    if (control !== field.link?.control || control.readOnly) return;
    if (!handlers.has(control)) handlers.set(control, createHandler(control, field));
    handlers.get(control)!(event as InputEvent);
  },
  setAttributes(attributes, field) {
    // In right-to-left text, groups of digits would appear in reverse order.
    if (field.fieldState.config.converter?.shape) attributes.dir ||= 'auto';
    // Native `maxlength` would truncate a paste. The field's validator shows a message instead.
    if (isLive(field)) attributes.maxlength = null;
  },
};

/** Makes every field support the `live` parameter of converters that have a `shape` method. */
export const provideLiveShape = (): void => provideAddOn('live', liveShape);
