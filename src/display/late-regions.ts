/**
 * An empty list shows nothing, yet its shadow root is a twelfth of a field's mount. So where many
 * come at once, most get theirs after the page is painted: still ahead of what they announce.
 */
import { supportsAdoptingStyleSheets } from '@lit/reactive-element';

const MOST_AT_ONCE = 50;
/** In milliseconds, from the next frame. */
const LONGEST_WAIT = 1000;

/** How many lists the running script has connected. */
let count = 0;
let waiting: (() => void)[] | undefined;

/** Gives the lists the `display` that their own styles will, until they have those. */
function startWaiting(): (() => void)[] {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(':where(f-messages:not([hidden])){display:block}');
  document.adoptedStyleSheets.push(sheet);
  const end = () => {
    for (const draw of waiting!) draw();
    waiting = undefined;
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((it) => it !== sheet);
  };
  requestAnimationFrame(() => {
    if (typeof requestIdleCallback === 'undefined') setTimeout(end, LONGEST_WAIT);
    else requestIdleCallback(end, { timeout: LONGEST_WAIT });
  });
  return [];
}

/** Has the region of a list that was just connected drawn, now or soon. */
export function scheduleRegion(list: Element, draw: () => void): void {
  if (!count++) queueMicrotask(() => (count = 0));
  const mayWait =
    count > MOST_AT_ONCE &&
    supportsAdoptingStyleSheets &&
    list.localName === 'f-messages' &&
    list.getRootNode() === document;
  if (mayWait) (waiting ??= startWaiting()).push(draw);
  else draw();
}
