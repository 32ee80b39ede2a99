import { getValidator } from '../core/registry/registry.js';
import type { MarkupContext } from '../markup/field.js';
import type { MarkupNode } from '../markup/node.js';
import {
  readTextFieldConfig,
  TEXT_TYPES,
  converts,
  initialText,
} from '../markup/text/text-field.js';
import { formValueOrText, type Kind } from './kind.js';
import { TextState } from '../state/text-state.js';
import { applyType, IMPLIED_TYPES } from '../markup/text/input-types.js';
import { TYPE_CHECKS, PADDING } from '../markup/text/type-check.js';
import type { RawConfig, RawFieldConfig } from '../state/raw-config.js';
import { warnIfPresent, addPattern, addLengths, addRange } from '../markup/text/constraints.js';
import { asksForSecret } from '../markup/secrets.js';

const withoutBreaks = (text: string) => text.replace(/[\n\r]/g, '');
const trimmed = (text: string) => withoutBreaks(text).replace(PADDING, '');
const eachTrimmed = (text: string) => text.split(',').map(trimmed).join();

/** Adds the check implied by `type="email"` or `"url"`, unless the field has that validator. */
function addTypeCheck({ validators }: RawConfig, type: string, multiple: boolean): void {
  const check = TYPE_CHECKS.get(type);
  const own = check && getValidator(type);
  const covered = validators.some(([id]) => own && getValidator(String(id)) === own);
  if (check && !covered) validators.unshift([check, { multiple }]);
}

/** Whether `readInputConfig` reads this native attribute. Most fields have none of them. */
const isNative = (name: string) =>
  /^(type|autocomplete|multiple|pattern|(min|max)(length)?|step)$/.test(name);

/** Reads an `<f-input>`. Its `type` may make it secret or hidden, or imply a check or converter. */
function readInputConfig(node: MarkupNode, context: MarkupContext): RawFieldConfig {
  const [raw, read] = readTextFieldConfig(node, context);
  const { options } = raw;
  const { previous, adopted } = context;
  // A password stays secret if a "show" button changes its type.
  const wasSecret = previous?.baseContext.secret && !previous.converter?.secret;
  if (!adopted && !wasSecret && !raw.written.some(isNative)) {
    options.sanitize = withoutBreaks;
    return raw;
  }
  const type = read('type')?.toLowerCase() || 'text';
  const adoptedType = adopted?.getAttribute('type')?.toLowerCase();
  const isPassword = type === 'password' || adoptedType === 'password';
  if (wasSecret || isPassword || asksForSecret(read('autocomplete'))) {
    raw.fieldContext = { ...raw.fieldContext, secret: true };
    if (raw.valueClass === String) raw.valueClass = undefined;
  }
  const multiple = type === 'email' && read('multiple') !== null;
  if (type === 'hidden') options.skipsValidation = true;
  else {
    if (!TEXT_TYPES.test(type) && !adopted) applyType(raw, node, type);
    options.sanitize = multiple ? eachTrimmed : TYPE_CHECKS.has(type) ? trimmed : withoutBreaks;
  }
  if (!multiple) warnIfPresent(raw, read, 'multiple', 'Write converter="list".');
  const holdsValue = IMPLIED_TYPES.has(type) && (!!options.impliedByType || !converts(raw));
  if (holdsValue) {
    warnIfPresent(raw, read, 'pattern minlength maxlength', `type="${type}" takes min and max.`);
  } else {
    addPattern(raw, read, multiple);
    addLengths(raw, read);
  }
  addRange(raw, read, converts(raw) || (holdsValue && !!adopted));
  addTypeCheck(raw, type, multiple);
  return raw;
}

export const inputKind: Kind<TextState> = {
  createState: (host) => new TextState(host),
  readConfig: readInputConfig,
  initialValue: initialText,
  entries: formValueOrText,
};
