/** The states of a form that sends itself, which decide whether a submit may go out. */

/** What a form is busy with. It can be sent only while it is `idle`. */
export type Phase =
  | 'idle'
  /** Its record is on its way. */
  | 'loading'
  /** Its record could not be loaded. */
  | 'unloaded'
  | 'saving'
  /** It is saved, and the next page is on its way. */
  | 'leaving';

/** A request that may be tried again. */
interface Attempt {
  /** Its `Idempotency-Key`. */
  key: string;
  /** The digest of its data. */
  data: string;
  isAnswered?: boolean;
}

/** The part of the state that outlives the page. */
export interface SavedSending {
  sent?: boolean;
  attempt?: Attempt;
}

/** Whether a status says for certain that the request has, or has not, been carried out. */
const isConclusive = (status: number) =>
  (status >= 200 && status < 300) ||
  (status >= 400 && status < 500 && ![408, 409, 429].includes(status));

/** `randomUUID` exists only in a secure context. */
const newKey = () => crypto.randomUUID?.() ?? crypto.getRandomValues(new Uint32Array(4)).join('-');

export class Sending {
  phase: Phase = 'idle';
  /** Set while the form counts as sent. After a page load, the data that was sent is not known. */
  #lock?: { data?: string };
  #attempt?: Attempt;
  /** The digest of the attempt's whole request, including secrets. It is never stored. */
  #request?: string;

  get isBusy(): boolean {
    return this.phase !== 'idle' && this.phase !== 'unloaded';
  }

  /** Whether the form has been sent, and neither edited nor reset since. */
  get isLocked(): boolean {
    return !!this.#lock;
  }

  /** Whether the last POST has ended without an answer from the server. */
  get isUnanswered(): boolean {
    return !!this.#attempt && !this.#attempt.isAnswered && this.phase !== 'saving';
  }

  /** `data` is the digest of the form's values, without secrets. */
  lock(data: string): void {
    this.#lock = { data };
  }

  /** Nothing unlocks a form whose next page is loading. */
  unlock(): void {
    if (this.phase !== 'leaving') this.#lock = undefined;
  }

  /** Whether a script has changed the data since it was sent, which dispatches no event. */
  hasOtherData(data: string): boolean {
    return (this.#lock?.data ?? data) !== data;
  }

  /** The `Idempotency-Key` of a request: that of the last one if it is a second try. */
  keyFor(data: string, request: string): string {
    const isRetry = this.#attempt?.data === data && (this.#request ?? request) === request;
    this.#attempt = { key: isRetry ? this.#attempt!.key : newKey(), data };
    this.#request = request;
    return this.#attempt.key;
  }

  /** Ends a save. The status is 0 if there was no response that says anything about it. */
  finish(status: number): void {
    this.phase = 'idle';
    if (isConclusive(status)) this.#attempt = undefined;
    else if (this.#attempt) this.#attempt.isAnswered = status > 0 && status !== 504;
  }

  save(): SavedSending {
    return { sent: this.isLocked || undefined, attempt: this.#attempt };
  }

  restore({ sent, attempt }: SavedSending): void {
    this.#lock = sent ? {} : undefined;
    this.#attempt = attempt;
    this.#request = undefined;
  }
}
