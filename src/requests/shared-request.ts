import { sameContent } from '../core/values/same-content.js';
import { requestOptions, type RequestOptions } from './configure.js';
import { request, resolve, type Reply } from './request.js';

interface SharedRequest {
  options: RequestOptions;
  reply: Promise<Reply>;
  controller: AbortController;
  /** How many callers have not aborted. */
  callers: number;
}

/** The requests that a caller can join, by URL. */
const underWay = new Map<string, SharedRequest>();

function start(url: string, options: RequestOptions): SharedRequest {
  const controller = new AbortController();
  const reply = request(url, { signal: controller.signal });
  return { options, controller, reply, callers: 0 };
}

/**
 * Makes a GET request, or joins an equal one that is under way. The request is aborted once all of
 * its callers have aborted; until then, a caller that has aborted still gets the reply.
 * @throws RequestError with the reason `failed` or `timeout`. An abort is `failed`.
 */
export function sharedRequest(address: string | URL, signal: AbortSignal): Promise<Reply> {
  if (signal.aborted) return request(address, { signal });
  const url = resolve(address).href;
  const options = requestOptions();
  const known = underWay.get(url);
  const shared = known && sameContent(known.options, options) ? known : start(url, options);
  const close = () => underWay.get(url) === shared && underWay.delete(url);
  underWay.set(url, shared);
  shared.callers++;
  signal.addEventListener('abort', () => {
    // The caller may be reloading, and must then get a newer reply.
    close();
    if (!--shared.callers) shared.controller.abort();
  });
  return shared.reply.finally(close);
}
