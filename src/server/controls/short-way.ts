/**
 * Most entries are valid text, and a state costs more than its converter and validators. So those
 * are asked first, and any entry that they do not plainly pass is left to a state, which decides.
 */
import {
  boundConverter,
  idleContext,
  readWith,
  writeWith,
} from '../../core/registry/bind-converter.js';
import { judge } from '../../core/registry/bind-validator.js';
import { isBlank, isEmpty, isPromise } from '../../core/values/values.js';
import { readsIdly, type Setup } from '../../state/setup.js';

/** Gives the value of an entry about which nothing has anything to say, else undefined. */
export type ShortWay = (entry: string) => unknown;

function readerOf({ converter, setting, sanitize }: Setup): ShortWay {
  if (!converter) return (entry) => sanitize?.(entry) ?? entry;
  const context = idleContext(setting);
  return (entry) => {
    const value = readWith(converter, 'deserialize', entry, context);
    // A field refuses a value that it cannot post or show, such as a day before its calendar's first.
    writeWith(converter, 'serialize', value, context);
    writeWith(converter, 'getAsString', value, context);
    return value;
  };
}

/** The short way of a text field. A page's own code is called only once, so by a state. */
export function shortWayOf(setup: Setup): ShortWay | undefined {
  const { converter, rules, mistakes, judgesText } = setup;
  if (mistakes.length || rules.some(({ idle }) => !idle)) return undefined;
  if (converter && (judgesText || !readsIdly(setup))) return undefined;
  const read = readerOf(setup);
  const entered = { text: '', typed: true };
  const checks = rules.map(({ validator, setting }) => {
    const context = Object.assign(idleContext(setting), {
      converter: boundConverter(setup),
      entered,
    });
    return (value: unknown) => {
      const found = judge(validator, value, context);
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
