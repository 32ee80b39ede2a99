/** Holds a submit back while its form is not ready, and repeats the submit later. */
import { unshadowed } from '../element/unshadowed.js';
import { isSubmitter } from './page-field.js';
import { submitState } from './submit-state.js';

/** The forms that have `aria-busy` for a held submit, and not from `<f-ajax>` or the page. */
const busyForms = new WeakSet<HTMLFormElement>();

/** Hides a submit from the page's listeners. It replaces the submit that the form held before. */
export function holdSubmit(form: HTMLFormElement, event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
  submitState.held.set(form, event);
}

/** Shows that a form waits, until its held submit is released or cancelled. */
export function showWaiting(form: HTMLFormElement): void {
  if (form.ariaBusy !== 'true') busyForms.add(form);
  form.ariaBusy = 'true';
}

/** Repeats a held submit, unless it was cancelled or its form or submitter has been removed. */
export function releaseSubmit(
  form: HTMLFormElement,
  event: Event,
  submitter?: Element | null,
): void {
  if (submitState.held.get(form) !== event) return;
  cancelHeldSubmit(form);
  if (!unshadowed(form, 'isConnected')) return;
  if (!submitter || (isSubmitter(submitter) && submitter.form === form))
    HTMLFormElement.prototype.requestSubmit.call(form, submitter);
}

export function cancelHeldSubmit(form?: HTMLFormElement | null): void {
  if (!form) return;
  submitState.held.delete(form);
  if (busyForms.delete(form)) form.ariaBusy = null;
}
