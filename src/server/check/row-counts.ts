import type { Message } from '../../core/contracts.js';
import { createMessage, type MessageContext } from '../../core/messages/messages.js';
import { nameOfControl } from '../../markup/form/controls.js';
import { rowCountMessage, MAX_ROWS } from '../../markup/form/repeat.js';
import { rowPrefix } from '../../markup/form/row-markup.js';
import type { ParsedForm, RepeatPlan } from '../form/parsed-form.js';
import { columnAt } from '../form/record-reader.js';
import type { ExpandedRepeat } from '../form/rows.js';
import { limitEntries, type RowCount, type Submission } from '../submission/submission.js';
import type { Tag } from '../tree/tag.js';

/** A row without entries costs the sender nothing, so a submission may have only this many. */
const MAX_EMPTY_ROWS = 1000;
/** An empty row with more names than this counts as several. */
const NAMES_IN_ROW = 10;

interface Counted extends RowCount {
  /** Whether the rows are within every limit. Rows that exceed a limit are never built. */
  isBuilt: boolean;
}

/** A repeat's row counts in the record. The server showed these rows, so they are allowed. */
interface Recorded {
  longest: number;
  /** The number of the record's rows that have not yet excused an empty submitted row. */
  spare: number;
}

/** A submission's row count for each repeat. All rows are counted before any is built. */
export class RowCounts {
  readonly #submission: Submission;
  readonly #parsed: ParsedForm;
  readonly #record?: object;
  /** Keyed by a repeat's tag in the HTML, then by its name, which identifies its parent row. */
  #counts?: Map<Tag, Map<string, Counted>>;
  #recorded?: Map<Tag, Recorded>;
  /** One short entry can create a whole row, so a row counts as every entry it could have. */
  #entries = 0;
  #emptyRows = 0;

  /** @throws BadSubmission */
  constructor(submission: Submission, parsed: ParsedForm, record?: object) {
    this.#submission = submission;
    this.#parsed = parsed;
    this.#record = record;
    for (const repeat of parsed.sample.repeats) this.#countRows(repeat, nameOfControl(repeat.tag));
  }

  /** The number of rows to build. */
  count(repeat: Tag): number {
    const { count, isBuilt } = this.#countOf(repeat);
    return isBuilt ? count : 0;
  }

  isBuilt(repeat: Tag): boolean {
    return this.#countOf(repeat).isBuilt;
  }

  /** Returns the error about a repeat's row count or numbering, if there is one. */
  validate(repeat: Tag, context: MessageContext): Message | undefined {
    const { count, errorKey } = this.#countOf(repeat);
    return errorKey
      ? createMessage(context, errorKey)
      : rowCountMessage(count, this.#planOf(repeat), context);
  }

  #countOf(repeat: Tag): Counted {
    return this.#counts!.get(repeat.origin)!.get(nameOfControl(repeat))!;
  }

  #planOf({ origin }: Tag): RepeatPlan {
    return this.#parsed.repeats.get(origin)!;
  }

  /** Counts the rows of one of the sample's repeats. `name` is its name in the parent row. */
  #countRows({ tag, rows: [row] }: ExpandedRepeat, name: string, parentPrefix?: string): void {
    const submitted = this.#submission.rowsOf(name, parentPrefix, this.#planOf(tag).nests);
    const counted = this.#applyLimits(tag, submitted);
    this.#counts ??= new Map();
    const named = this.#counts.get(tag.origin) ?? new Map<string, Counted>();
    this.#counts.set(tag.origin, named.set(name, counted));
    for (const inner of counted.isBuilt ? row!.repeats : []) {
      const relative = nameOfControl(inner.tag).slice(row!.prefix.length);
      for (let index = 0; index < counted.count; index++) {
        const prefix = rowPrefix(name, index);
        this.#countRows(inner, prefix + relative, prefix);
      }
    }
  }

  #applyLimits(repeat: Tag, { count: submitted, gaps = 0, errorKey }: RowCount): Counted {
    const { min, max, nameCount, mayOmitEntries } = this.#planOf(repeat);
    const mayBeEmpty = mayOmitEntries && this.#submission.isForm;
    if (errorKey || (gaps && !mayBeEmpty))
      return { count: 0, errorKey: errorKey ?? 'post.rows', isBuilt: false };
    const count = mayBeEmpty ? Math.max(submitted, min) : submitted;
    if (count > max && count > Math.min(this.#recordedOf(repeat).longest, MAX_ROWS))
      return { count, isBuilt: false };
    this.#entries += count * nameCount;
    limitEntries(this.#entries);
    return this.#allowsEmpty(repeat, Math.min(gaps, count - min))
      ? { count, isBuilt: true }
      : { count, errorKey: 'post.rows', isBuilt: false };
  }

  #allowsEmpty(repeat: Tag, rows: number): boolean {
    if (rows <= 0) return true;
    const recorded = this.#recordedOf(repeat);
    const excused = Math.min(rows, recorded.spare);
    const cost = (rows - excused) * Math.max(this.#planOf(repeat).nameCount / NAMES_IN_ROW, 1);
    if (this.#emptyRows + cost > MAX_EMPTY_ROWS) return false;
    recorded.spare -= excused;
    this.#emptyRows += cost;
    return true;
  }

  #recordedOf(repeat: Tag): Recorded {
    let recorded = (this.#recorded ??= new Map<Tag, Recorded>()).get(repeat);
    if (recorded) return recorded;
    this.#recorded.set(repeat, (recorded = { longest: 0, spare: 0 }));
    for (const rows of columnAt(this.#record, this.#parsed.sample.controlOf(repeat).path!)) {
      const length = Array.isArray(rows) ? rows.length : 0;
      recorded.longest = Math.max(recorded.longest, length);
      recorded.spare += length;
    }
    return recorded;
  }
}
