import { parsePath, readPath } from '../core/values/paths.js';
import { RequestError } from './request-error.js';
import { parseJson } from './json.js';
import { readPageInfo, unwrap, type PageInfo } from './list-page.js';
import { resolve } from './request.js';
import { sharedRequest } from './shared-request.js';

/** A list with more pages than this is treated as endless. */
export const MAX_PAGES = 1000;

export interface Page extends Omit<PageInfo, 'link'> {
  entries: unknown[];
  /** The absolute URL of the next page, if it is on this page's origin. */
  next?: string;
}

/**
 * Loads one page of a list. `itemsPath` is the path to the entries in the response.
 * @throws RequestError
 */
export async function fetchPage(
  address: string | URL,
  signal: AbortSignal,
  itemsPath?: string,
): Promise<Page> {
  const { response, text } = await sharedRequest(address, signal);
  const { ok, status, headers } = response;
  if (!ok) throw new RequestError('status', { status });
  const body = status === 204 ? [] : parseJson(text);
  const entries = unwrap(itemsPath && status !== 204 ? readPath(body, parsePath(itemsPath)) : body);
  // Any other object from a server is far likelier an error than a map.
  if (!entries) throw new RequestError('notList');
  const url = resolve(response.url || address);
  const { link, ...pageInfo } = readPageInfo(body, headers, url);
  return { ...pageInfo, entries, next: link?.origin === url.origin ? link.href : undefined };
}

/**
 * Loads every page of a list. The result is `partial` if the server has more than it links to.
 * `check` is called with the count so far, and may throw.
 * @throws RequestError
 */
export async function fetchList(
  address: string,
  signal: AbortSignal,
  itemsPath: string,
  check: (count: number) => void,
): Promise<{ items: unknown[]; partial: boolean }> {
  const items: unknown[] = [];
  // Detects loops, including a server that ignores the page number and so repeats a URL.
  const requested = new Set([resolve(address).href]);
  for (;;) {
    const { entries, next, more, total } = await fetchPage(address, signal, itemsPath);
    for (const entry of entries) check(items.push(entry));
    if (!next) return { items, partial: more || total > items.length };
    if (requested.has(next) || requested.add(next).size > MAX_PAGES)
      throw new RequestError('endless');
    address = next;
  }
}
