import { clearControl, differs } from '../records/initial-values.js';
import { controlsIn, holdsSecret } from '../records/scope.js';

/**
 * Empties a sent form's passwords and card numbers, so that no later user finds them. While the
 * user is still on the page, those that they have edited since are kept.
 */
export function clearSecrets(form: HTMLFormElement, hasLeft?: boolean): void {
  for (const control of controlsIn(form)) {
    if (holdsSecret(control) && (hasLeft || !differs(control))) clearControl(control);
  }
}
