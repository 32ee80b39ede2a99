import { addUnder } from '../../core/values/lists.js';
import { isListName, parsePath, settleKeys, type Path } from '../../core/values/paths.js';
import type { MarkupNode } from '../node.js';
import {
  holdsValue,
  isBox,
  isCheckbox,
  isHiddenInput,
  isMultiple,
  nameOfControl,
} from './controls.js';
import { applyIndexes, numberOpenRows } from './implied-rows.js';

/** The controls that together hold one value of a model. */
export interface Group<Node> {
  controls: Node[];
  /** The hidden input that posts for them while nothing is ticked. It is never written to. */
  twin?: Node;
  /** Whether the name ends in `[]`. */
  asList: boolean;
}

/** A group, and the place of its value in the model. A repeat has a slot too, before its rows'. */
export interface Slot<Node> extends Group<Node> {
  path: Path;
}

/**
 * Tells the controls of one name from their twin. Rails puts it before a checkbox and ASP.NET
 * after. Beside a list, only an empty one is a twin: any other is a member that cannot be unticked.
 */
export function groupOf<Node extends MarkupNode>(all: Node[]): Group<Node> {
  const asList = isListName(nameOfControl(all[0]!));
  const isTwin = (node: Node) => isHiddenInput(node) && !(asList && node.getAttribute('value'));
  const controls = all.filter((node) => !isTwin(node));
  const mayPostNothing = (node: Node) => isBox(node) || isCheckbox(node) || isMultiple(node);
  return controls.length && controls.every(mayPostNothing)
    ? { controls, twin: all.find(isTwin), asList }
    : { controls: all, asList };
}

/**
 * Where the values of some controls go in a model. The controls come in the order of the page,
 * disabled ones too; those without a name or a value are passed over.
 * @throws Error for a name that is not a safe path.
 */
export function slotsOf<Node extends MarkupNode>(controls: Node[]): Slot<Node>[] {
  const named = controls.filter((control) => nameOfControl(control) && holdsValue(control));
  const byName = new Map<string, Node[]>();
  for (const [control, name] of numberOpenRows(applyIndexes(named))) {
    addUnder(byName, name, control);
  }
  const paths = settleKeys([...byName.keys()].map(parsePath));
  return [...byName.values()].map((all, at) => {
    const { controls, twin, asList } = groupOf(all);
    return { controls, twin, asList, path: paths[at]! };
  });
}
