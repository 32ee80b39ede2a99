/**
 * The fast path for text fields. Most entries are valid, and creating a state costs more than
 * running its converter and validators. So these run first, and a state is created only for an
 * entry that does not clearly pass.
 */
import { boundConverter, readWith, writeWith } from '../../core/registry/bind-converter.js';
import { idleContext } from '../../core/registry/params.js';
import { runValidator } from '../../core/registry/bind-validator.js';
import { isBlank, isEmpty, isPromise } from '../../core/values/values.js';
import { needsNoSignal, type Config } from '../../state/config.js';

/** Returns an entry's value if the entry causes no message at all, else undefined. */
export type FastPath = (entry: string) => unknown;

function readerOf({ converter, baseContext, sanitize }: Config): FastPath {
  if (!converter) return (entry) => sanitize?.(entry) ?? entry;
  const context = idleContext(baseContext);
  return (entry) => {
    const value = readWith(converter, 'deserialize', entry, context);
    // A field rejects a value that it cannot serialize or print, like a day before its calendar.
    writeWith(converter, 'serialize', value, context);
    writeWith(converter, 'getAsString', value, context);
    return value;
  };
}

/** Returns no fast path if it would call custom code, which must run only once, in a state. */
export function createFastPath(config: Config): FastPath | undefined {
  const { converter, fieldValidators, configErrors, checksText } = config;
  if (configErrors.length || fieldValidators.some(({ noSignal }) => !noSignal)) return undefined;
  if (converter && (checksText || !needsNoSignal(config))) return undefined;
  const read = readerOf(config);
  const entered = { text: '', typed: true };
  const checks = fieldValidators.map(({ validator, baseContext }) => {
    const extras = { converter: boundConverter(config), entered };
    const context = Object.assign(idleContext(baseContext), extras);
    return (value: unknown) => {
      const found = runValidator(validator, value, context);
      return !isPromise(found) && !found.length;
    };
  });
  return (entry) => {
    try {
      const value = isBlank(entry) ? null : read(entry);
      if (!converter) entered.text = value as string;
      return !isEmpty(value) && checks.every((passes) => passes(value)) ? value : undefined;
    } catch {
      return undefined;
    }
  };
}
