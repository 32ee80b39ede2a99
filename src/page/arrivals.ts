/**
 * New HTML and a new definition upgrade many fields in one go. Drawing their controls one after the
 * other takes less time than drawing each between other work, so that waits for the last field. The
 * script that brought them goes on only after that.
 */
import { SIMULATED } from '../element/internals.js';

/** Looking for others searches the page, so it starts at this many fields, and waits ever longer. */
const FIRST_LOOK = 16;

/** How many the running script has connected. */
let count = 0;
let nextLook = FIRST_LOOK;
/** The last of the fields whose upgrade is under way. */
let last: Element | undefined;
const waiting: (() => void)[] = [];

function drawAll(): void {
  last = undefined;
  for (const draw of waiting.splice(0)) draw();
}

/** The script has ended. The last field may have been removed before its turn. */
function reset(): void {
  count = 0;
  nextLook = FIRST_LOOK;
  drawAll();
}

/** Only that one is touched: an element that a script meets before its upgrade takes more memory. */
function lastToCome({ localName }: Element, root: Node): Element | undefined {
  const coming = (root as ParentNode).querySelectorAll(`${CSS.escape(localName)}:not(:defined)`);
  return coming[coming.length - 1];
}

/** Has a field that was just connected drawn, and tells whether that waits for others. */
export function arrive(field: Element, draw: () => void): boolean {
  if (!count++) queueMicrotask(reset);
  const root = field.getRootNode();
  if (!last && count >= nextLook && !SIMULATED) {
    nextLook = count * 2;
    last = lastToCome(field, root);
  }
  if (field === last) drawAll();
  const waits = last?.getRootNode() === root;
  if (waits) waiting.push(draw);
  else draw();
  return waits;
}
