/** Validates the entry of a control that holds text. */
import { listConverter } from '../../converters/small/list.js';
import { blocksSubmit } from '../../core/errors.js';
import type { FieldMessage } from '../../core/messages/field-message.js';
import { bindConverter } from '../../core/registry/bind-converter.js';
import { idleContext } from '../../core/registry/params.js';
import { isBuiltIn } from '../../core/registry/registry.js';
import { isObject } from '../../core/values/values.js';
import { typeOf } from '../../markup/form/controls.js';
import { parseCount } from '../../markup/text/constraints.js';
import type { Config } from '../../state/config.js';
import type { FieldState } from '../../state/field-state.js';
import { TypedText } from '../../state/text-state.js';
import { textOfMember } from '../submission/entry-text.js';
import { isNative, type SubmittedControl } from './control.js';
import { meetsLimits } from './native-values.js';
import { wrapsHard, isBarred } from './native.js';
import { isSafeToMatch } from './pattern-limits.js';
import { stateWith, rejectEntries, initialState, isText } from './states.js';

/** Serializes a JSON array for a list converter. Returns undefined if the field takes no list. */
function joinMembers(members: unknown[], { converter, baseContext }: Config): string | undefined {
  if (!converter || members.some(isObject)) return undefined;
  if (converter === listConverter) {
    const params = { delimiter: baseContext.params.delimiter };
    const bound = bindConverter(converter, idleContext({ ...baseContext, params }));
    return bound.serialize(members.map(textOfMember));
  }
  try {
    return isBuiltIn(converter)
      ? undefined
      : bindConverter(converter, idleContext(baseContext)).serialize(members);
  } catch {
    return undefined;
  }
}

function textState(
  submitted: SubmittedControl,
  text: string,
  config: Config,
  touched = true,
): FieldState {
  const { localized, typedIn } = submitted;
  const isSerialized = typedIn === undefined && submitted.config.converter;
  const given = isSerialized ? text : new TypedText(text, typedIn);
  return stateWith({ localized, config }, given, touched);
}

/** Returns an invalid state if the text is too long to be matched against the field's patterns. */
function rejectTooLong(submitted: SubmittedControl, text: string) {
  const { longest, lengths } = submitted.localized.limits!;
  const start =
    lengths && textState(submitted, text, { ...submitted.config, fieldValidators: lengths });
  if (start?.messages.some((it) => it.flag === 'tooLong' && blocksSubmit(it))) return start;
  return text.length > longest
    ? rejectEntries(submitted, 'converter.tooLong', { maximum: longest })
    : undefined;
}

const isAboutLength = ({ ofText, flag }: FieldMessage) => ofText && flag !== 'patternMismatch';

/** Removes possible hard wraps: any break between two characters, as the layout is unknown. */
const unwrapped = (text: string) => text.replace(/(?<=[^\n])\n(?=[^\n])/g, '');

/** Whether a browser could have submitted text although its length is not allowed. */
function isLengthExcused(submitted: SubmittedControl, text: string): boolean {
  const { tag, adopted, field } = submitted.definition;
  // As in a native control, the initial text is never too long or too short.
  const { formValue, text: initialText } = initialState(submitted);
  const initial = [formValue as string, initialText];
  if (!wrapsHard(adopted ?? tag)) return initial.includes(text);
  if (initial.some((it) => unwrapped(it) === unwrapped(text))) return true;
  const maxlength = field.getAttribute('maxlength') ?? adopted?.getAttribute('maxlength') ?? null;
  const maximum = parseCount(maxlength) ?? Infinity;
  return text.length > maximum && unwrapped(text).length <= maximum;
}

function validatedText(submitted: SubmittedControl, text: string): FieldState {
  const { localized, config } = submitted;
  const rejected = !isSafeToMatch(text, localized.limits) && rejectTooLong(submitted, text);
  const state = rejected || textState(submitted, text, config);
  const isExcused =
    config.checksText && state.messages.some(isAboutLength) && isLengthExcused(submitted, text);
  return isExcused ? textState(submitted, text, config, false) : state;
}

/** A browser submits a date and time with a `T`, and without seconds that are zero. */
const normalizeDateTime = (text: string) =>
  text
    .replace(' ', 'T')
    .replace(/(\.\d*?[1-9])0+$|\.0+$/, '$1')
    .replace(/(:\d\d):00$/, '$1');

/** Validates by HTML's rules, since the equivalent field accepts more than a native input does. */
function fromNativeText(submitted: SubmittedControl, text: string): FieldState {
  const { definition, config, entries } = submitted;
  const { tag, nativeLimits } = definition;
  const type = typeOf(tag);
  if (nativeLimits && text && meetsLimits(text, type, nativeLimits)) {
    // A number keeps its converter, which rejects digits that a double would lose.
    const converter = /^(number|range)$/.test(type) ? config.converter : undefined;
    const value = type === 'datetime-local' ? normalizeDateTime(text) : text;
    return textState(submitted, value, { ...config, converter, fieldValidators: [] });
  }
  const state = validatedText(submitted, text);
  if (state.messages.some(blocksSubmit)) return state;
  const value = state.formValue as string;
  if (type === 'email' && /(^|,)[^,@]*[^\0-~]/.test(value) && !isBarred(tag))
    return rejectEntries(submitted, type, { text });
  if (type === 'url' && value && !URL.canParse(value) && !isBarred(tag))
    return rejectEntries(submitted, type, { text });
  const isNeverEmpty = /^(range|color)$/.test(type) && entries.length > 0;
  const isWrong = text ? !!nativeLimits : isNeverEmpty;
  return isWrong ? rejectEntries(submitted, 'validator.invalid') : state;
}

export function stateFromText(submitted: SubmittedControl): FieldState {
  const entry = submitted.entries[0] ?? '';
  const text = Array.isArray(entry) ? joinMembers(entry, submitted.config) : entry;
  if (!isText(text)) return rejectEntries(submitted, 'post.kind');
  return (isNative(submitted.definition) ? fromNativeText : validatedText)(submitted, text);
}
