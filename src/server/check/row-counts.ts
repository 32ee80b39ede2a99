import type { Message } from '../../core/contracts.js';
import { createMessage, type Wording } from '../../core/messages/messages.js';
import { nameOfControl } from '../../markup/form/controls.js';
import { judgeCount, MOST_ROWS } from '../../markup/form/repeat.js';
import type { RepeatPlan } from '../form/reading.js';
import type { Row } from '../form/rows.js';
import { BadPost, MOST_ENTRIES, type Post, type RowCount } from '../post/post.js';
import type { Tag } from '../tree/tag.js';

const rowsToMake = ({ count, fault }: RowCount) => (fault || count > MOST_ROWS ? 0 : count);

/** How many rows a post has for each repeat. */
export class RowCounts {
  readonly #post: Post;
  readonly #plans: ReadonlyMap<Tag, RepeatPlan>;
  /** By a repeat's tag in the HTML, and then by its name, which tells the row that it is in. */
  readonly #counts = new Map<Tag, Map<string, RowCount>>();
  /** One short entry can ask for a whole row, so rows count as all that they could have posted. */
  #entries = 0;

  constructor(post: Post, plans: ReadonlyMap<Tag, RepeatPlan>) {
    this.#post = post;
    this.#plans = plans;
  }

  /**
   * The number of rows to make.
   * @throws BadPost
   */
  count(repeat: Tag, around?: Row): number {
    return rowsToMake(this.#known(repeat) ?? this.#read(repeat, around));
  }

  #known(repeat: Tag): RowCount | undefined {
    return this.#counts.get(repeat.origin)?.get(nameOfControl(repeat));
  }

  #read(repeat: Tag, around?: Row): RowCount {
    const { min, weight, mayBeSilent, nests } = this.#plans.get(repeat.origin)!;
    const name = nameOfControl(repeat);
    let rows = this.#post.rowsOf(name, around, nests);
    if (mayBeSilent && this.#post.isForm) rows = { ...rows, count: Math.max(rows.count, min) };
    else if (rows.hasGaps) rows = { count: 0, fault: 'post.rows' };
    const named = this.#counts.get(repeat.origin) ?? new Map<string, RowCount>();
    this.#counts.set(repeat.origin, named.set(name, rows));
    this.#entries += rowsToMake(rows) * weight;
    if (this.#entries > MOST_ENTRIES) throw new BadPost('post.tooLarge');
    return rows;
  }

  /** What is wrong with a repeat's rows as a whole. */
  judge(repeat: Tag, wording: Wording): Message | undefined {
    const { count, fault } = this.#known(repeat)!;
    return fault
      ? createMessage(wording, fault)
      : judgeCount(count, this.#plans.get(repeat.origin)!, wording);
  }
}
