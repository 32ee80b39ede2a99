import type { Message } from '../../core/contracts.js';
import { readJson } from '../../requests/body.js';
import { RequestError } from '../../requests/request-error.js';
import { request, timeoutOf } from '../../requests/request.js';
import { ajaxMessage } from '../form-messages.js';
import { entriesIn } from '../records/entries.js';
import { undefinedTagsIn, whenDefinedIn, whenParsed } from '../records/form-ready.js';
import { recordIn, type JsonRecord } from './record.js';

/**
 * Waits until the form is parsed and its tags are defined. A fast response may arrive earlier; the
 * late fields would then stay empty, and the next save would overwrite the record's values.
 * @throws Error for a tag that is not defined within the timeout.
 */
async function whenFormReady(form: HTMLFormElement): Promise<void> {
  await whenParsed();
  if (!undefinedTagsIn(form).length) return;
  await Promise.race([whenDefinedIn(form), new Promise((end) => setTimeout(end, timeoutOf()))]);
  const [name] = undefinedTagsIn(form);
  if (name)
    throw new Error(`faces-elements: <${name}> is not defined, so no record can be loaded.`);
}

/** Fetches a record and passes it to `take` once the form is ready, or returns a failure message. */
export async function fetchRecord(
  form: HTMLFormElement,
  url: string,
  signal: AbortSignal,
  take: (record: JsonRecord, response: Response) => void,
): Promise<Message | undefined> {
  try {
    // After going back, the browser would otherwise return the outdated record from its cache.
    const reply = await request(url, { signal, cache: 'no-cache' });
    const { ok, status } = reply.response;
    if (!ok) return ajaxMessage(form, 'load.status', { status });
    await whenFormReady(form);
    if (signal.aborted) return undefined;
    const record = recordIn(readJson(reply), entriesIn(form));
    if (!record) throw new RequestError('notJson');
    take(record, reply.response);
    return undefined;
  } catch (error) {
    if (!(error instanceof RequestError)) console.error(error);
    const noResponse = error instanceof RequestError && /failed|timeout/.test(error.reason);
    return ajaxMessage(form, noResponse ? 'load.failed' : 'load.unreadable');
  }
}
