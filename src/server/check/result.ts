import type { Message } from '../../core/contracts.js';
import { blocks } from '../../core/errors.js';
import type { Path } from '../../core/values/paths.js';
import { isObject } from '../../core/values/values.js';
import type { CheckMessage, CheckResult, Problem } from '../contracts.js';
import type { Control } from '../form/layout.js';
import type { Sheet } from './sheet.js';
import { valuesOf } from './values.js';

/** A message, and the control that it is about unless it is the form's. */
export type Finding = [message: Message, control?: Control];

/** What `fill` needs of a check, beyond what its result shows. */
export interface Background {
  /** Absent where the post could not be read. */
  sheet?: Sheet;
  findings: Map<CheckMessage, Finding>;
}

/** Returns its argument, which so gets the private members of a subclass. */
class Bearer {
  constructor(target: object) {
    return target;
  }
}

/**
 * A result's `values` or `problem`, which a copy of the result has too, with its background out of
 * sight. A `WeakMap` would keep each check's states alive through a collection, at twice the cost.
 */
class Marked extends Bearer {
  readonly #background: Background;

  constructor(target: object, background: Background) {
    super(target);
    this.#background = background;
  }

  static backgroundOf(target: unknown): Background | undefined {
    return isObject(target) && #background in target ? target.#background : undefined;
  }
}

export const isResult = (given: object): given is CheckResult =>
  'valid' in given &&
  'values' in given &&
  'problem' in given &&
  'messages' in given &&
  Array.isArray(given.messages);

export const backgroundOf = ({ values, problem }: CheckResult): Background | undefined =>
  Marked.backgroundOf(problem ?? values);

/** A JSON pointer, as a URL's fragment. */
const pointerTo = (path: Path) =>
  `#/${path.map((step) => encodeURIComponent(`${step}`.replaceAll('~', '~0').replaceAll('/', '~1'))).join('/')}`;

function problemOf(errors: Finding[]): Problem {
  return {
    type: 'about:blank',
    title: 'Unprocessable Content',
    status: 422,
    errors: errors.map(([{ summary }, control]) => ({
      detail: summary,
      ...(control?.path && { pointer: pointerTo(control.path) }),
    })),
  };
}

export function resultOf(all: Finding[], sheet?: Sheet): CheckResult {
  const findings: Background['findings'] = new Map();
  for (const finding of all) {
    const [{ severity, summary }, control] = finding;
    findings.set({ name: control?.name ?? '', severity, summary }, finding);
  }
  const messages = [...findings.keys()];
  const errors = all.filter(([message]) => blocks(message));
  const result: CheckResult =
    sheet && !errors.length
      ? { valid: true, values: valuesOf(sheet), messages, problem: null }
      : { valid: false, values: null, messages, problem: problemOf(errors) };
  new Marked(result.problem ?? result.values, { sheet, findings });
  return result;
}
