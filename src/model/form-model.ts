/** A rule that the model can run again. */
export interface Refreshable {
  refresh(): void;
}

/** A field or a rule whose async work the model can wait for. */
export interface Settling {
  settled(): Promise<unknown>;
}

/**
 * Runs the rules that span several controls. A change queues only the rules that depend on it, and
 * each then runs once. A page has one model, and a server makes one for each submission.
 */
export class FormModel {
  readonly #queue: Set<Refreshable>;

  /** `schedule` arranges for the queue to run. A server passes none, as its fields never change or render. */
  constructor(
    queue = new Set<Refreshable>(),
    readonly schedule?: () => void,
  ) {
    this.#queue = queue;
  }

  /** Queues a rule until validity is next read, so that changing many of its fields is cheap. */
  invalidate(rule: Refreshable): void {
    this.#queue.add(rule);
    this.schedule?.();
  }

  settled(pending: () => Settling[]): Promise<void> {
    return settleAll(this.#queue, pending);
  }
}

/** Empties a queue, including the members that are added meanwhile. */
export function refreshAll(queue: Set<Refreshable>): void {
  for (const member of queue) {
    queue.delete(member);
    member.refresh();
  }
}

/** Runs a queue until `pending` lists nothing. It is asked again, as a result may start more work. */
export async function settleAll(queue: Set<Refreshable>, pending: () => Settling[]): Promise<void> {
  for (let list; refreshAll(queue), (list = pending()).length;) {
    await Promise.all(list.map((it) => it.settled()));
  }
}
