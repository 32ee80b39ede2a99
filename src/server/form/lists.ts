/** The lists that a form's names imply, such as `lines` for `lines[0].qty`, and their rows. */
import { isObject } from '../../core/values/values.js';
import type { Control, Layout } from './layout.js';

/** A node in the tree of names. It stands for the names that start with the same steps. */
export interface Branch {
  readonly steps: Map<string, Branch>;
  /** How many of `steps` are row indexes. */
  rows: number;
  /** Whether the branch is a repeat, whose one row stands for any number of rows. */
  isRepeat: boolean;
  /** Whether this branch or a descendant has rows that the markup numbers itself. */
  isNumbered: boolean;
}

/** A row that a submission has and the markup lacks. */
export interface ExtraRow {
  /** The steps that lead to the row's list, joined. */
  list: string;
  /** The step from the list to the row. */
  step: string;
  /** How many rows the list has in the markup. */
  rows: number;
}

/** How a submission addresses controls: by a form's names, or by a model's paths. */
export type Notation = 'name' | 'path';

const STEP = /\[[^[\]]*]|\.?[^.[]+/g;
const INDEX = /^(\[\d+]|\.\d+|-\d+-)$/;

/** Django numbers its rows within one step, as in `form-0-qty`. */
const splitAtDashes = (step: string) => step.split(/(-\d+-)/);

const stepsOfName = (name: string): string[] => (name.match(STEP) ?? []).flatMap(splitAtDashes);

const stepsOfKey = (key: string | number): string[] => splitAtDashes(`[${key}]`);

/** A control's steps, grouped by the keys of its path. A final `[]` has no key. */
const stepsByKey = ({ name, path }: Control, notation: Notation) =>
  notation === 'path'
    ? path!.map(stepsOfKey)
    : name.match(STEP)!.slice(0, path!.length).map(splitAtDashes);

export const stepsOf = (control: Control, notation: Notation): string[] =>
  stepsByKey(control, notation).flat();

const createBranch = (): Branch => ({
  steps: new Map(),
  rows: 0,
  isRepeat: false,
  isNumbered: false,
});

function add(root: Branch, control: Control, notation: Notation): void {
  const trail = [root];
  for (const [depth, steps] of stepsByKey(control, notation).entries()) {
    for (const step of steps) {
      const parent = trail.at(-1)!;
      // ASP.NET's `Items[a7]` and Rails' `items[]` have an index only in the path.
      const isIndex = INDEX.test(step) || typeof control.path![depth] === 'number';
      if (!parent.steps.has(step)) {
        parent.steps.set(step, createBranch());
        if (isIndex && parent !== root) parent.rows++;
        if (parent.rows && !parent.isRepeat) for (const it of trail) it.isNumbered = true;
      }
      trail.push(parent.steps.get(step)!);
    }
  }
  if (control.definition.isRepeat) trail.at(-1)!.isRepeat = true;
}

/** `sample` is the form with one row in each repeat. */
export function readLists(sample: Layout, notation: Notation): Branch {
  const root = createBranch();
  for (const control of sample.controls) if (control.path) add(root, control, notation);
  return root;
}

/** Whether an unknown step is a row. In a branch that has only rows, any key in brackets is. */
const isRowOf = ({ steps, rows }: Branch, step: string): boolean =>
  rows > 0 && (INDEX.test(step) || (step.startsWith('[') && rows === steps.size));

/** Follows steps from the branch at `list`, to another branch or to a row that the markup lacks. */
function follow(branch: Branch, list: string, steps: string[]): [end?: Branch, extra?: ExtraRow] {
  for (const step of steps) {
    // A repeat accepts any index: its rows are counted elsewhere.
    const next = branch.steps.get(branch.isRepeat && /^\[[-+]?\d+]$/.test(step) ? '[0]' : step);
    if (!next) return isRowOf(branch, step) ? [undefined, { list, step, rows: branch.rows }] : [];
    branch = next;
    list += step;
  }
  return [branch];
}

/** Returns the row that a name is in, if the markup lacks that row. */
export const extraRowIn = (name: string, root: Branch): ExtraRow | undefined =>
  follow(root, '', stepsOfName(name))[1];

/** Returns the rows of a model that the markup lacks. Null is a gap in an array. */
export function extraRowsOfModel(model: unknown, branch: Branch, list = ''): ExtraRow[] {
  if (!branch.isNumbered || !isObject(model)) return [];
  return Object.entries(model).flatMap(([key, member]) => {
    const steps = stepsOfKey(key);
    const [end, extra] = member == null ? [] : follow(branch, list, steps);
    return end ? extraRowsOfModel(member, end, list + steps.join('')) : (extra ?? []);
  });
}
