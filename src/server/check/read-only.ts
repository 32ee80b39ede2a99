/** A read-only control's entry never becomes its value, but it shows which row the user saw. */
import { isObject } from '../../core/values/values.js';
import { equalValues } from '../../state/equality.js';
import type { FieldState } from '../../state/field-state.js';
import { TypedText } from '../../state/text-state.js';
import { trustedState } from '../controls/states.js';
import type { Control } from '../form/layout.js';
import { textOfMember, withLineFeeds } from '../submission/entry-text.js';
import type { SubmittedForm } from './submitted-form.js';

/** A control's entries as text. JSON has an array where a form has several entries. */
export const textsOf = (control: Control, { submission }: SubmittedForm): string[] =>
  submission
    .entriesOf([control])
    .flat()
    .map((entry) => (isObject(entry) ? '\ufffd' : (textOfMember(entry) as string)))
    .filter(Boolean);

/** Returns a state made from a control's entries, which are converted but not validated. */
export function submittedState(control: Control, submitted: SubmittedForm): FieldState {
  const { definition } = control;
  const localized = submitted.localizedOf(control);
  const texts = textsOf(control, submitted);
  if (definition.checkable) return trustedState(localized, texts.includes(definition.token!));
  if (definition.many || texts.length > 1) return trustedState(localized, texts);
  const [text = ''] = texts;
  const typedIn = definition.kind.neverTyped ? undefined : submitted.typedIn(control);
  return trustedState(localized, typedIn === undefined ? text : new TypedText(text, typedIn));
}

/** Whether a read-only control was submitted with the value that the server gives it. */
export function isSubmittedAsShown(control: Control, submitted: SubmittedForm): boolean {
  const { definition, name } = control;
  const { value, formValue, text, config } = submitted.state(control);
  const texts = textsOf(control, submitted);
  if (definition.checkable) return texts.includes(definition.token!) === value;
  const shown = [formValue].flat().filter(Boolean).map(withLineFeeds) as string[];
  const submittedTexts = new Set(texts);
  const hasAll = shown.every((it) => submittedTexts.has(it));
  // With a shared name, any further entries belong to the other controls.
  if (submitted.layout.byName.get(name)!.length > 1) return hasAll;
  if ((hasAll && texts.length === shown.length) || texts.join() === text) return true;
  const other = submittedState(control, submitted).value;
  return other !== null && equalValues(other, value, config);
}
