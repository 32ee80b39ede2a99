import { timeoutOf } from '../../requests/request.js';
import { navigationApi } from './form-memory.js';

/**
 * Goes to a URL, and calls `onEnd` when this page is hidden or turns out to stay: the URL is in the
 * same document, the user has declined to leave, or nothing has happened within the timeout.
 * @param hasEdits Whether to ask first, because something was edited too late to be saved.
 */
export function leave(url: string, hasEdits: () => boolean, onEnd: (isHidden: boolean) => void) {
  const listening = new AbortController();
  const { signal } = listening;
  const end = (event?: Event) => {
    if (signal.aborted) return;
    listening.abort();
    onEnd(event?.type === 'pagehide');
  };
  const ask = (event: Event) => {
    // Chromium shows no dialog for a listener that has been removed by the time it returns.
    setTimeout(() => removeEventListener('beforeunload', ask));
    if (!hasEdits()) return;
    event.preventDefault();
    // Only the Navigation API can report that the user has chosen to stay, and may save the edit.
    if (!navigationApi()) setTimeout(end);
  };
  addEventListener('beforeunload', ask);
  for (const type of ['pagehide', 'hashchange']) addEventListener(type, end, { signal });
  setTimeout(end, timeoutOf());
  // Starting a navigation ends any other with an error, so only later events are about this one.
  const starts = () => {
    for (const type of ['navigatesuccess', 'navigateerror'])
      navigationApi()?.addEventListener(type, end, { signal });
  };
  navigationApi()?.addEventListener('navigate', starts, { signal });
  location.assign(url);
}
