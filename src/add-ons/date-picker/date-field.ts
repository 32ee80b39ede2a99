import { idleContext } from '../../core/registry/params.js';
import type { Almanac } from '../../core/values/almanac.js';
import type { Config } from '../../state/config.js';
import type { InputHost } from '../add-on-tag.js';
import { addCells, cellOf, clamp, tryInCalendar } from './arithmetic.js';

const MINUTE = 6e4;

/** The start, the middle and the end of a day. */
const TIMES_OF_DAY = [0, 720 * MINUTE, 1439 * MINUTE];

/** The search tries each day for two strides, then one day per stride for a century. */
const STRIDE = 183;
const MAX_DISTANCE = 200 * STRIDE;

export const EARLIEST = Date.parse('0001-01-01');
export const LATEST = Date.parse('9999-12-31');

export const almanacIn = ({ converter, baseContext }: Config): Almanac | undefined =>
  converter?.almanac?.(idleContext(baseContext));

/** Wraps a date field, and presents its value and bounds as calendar cells. */
export class DateField {
  constructor(
    readonly host: InputHost,
    readonly almanac: Almanac,
  ) {}

  static of(host: InputHost): DateField | undefined {
    const almanac = almanacIn(host.fieldState.config);
    return almanac && new DateField(host, almanac);
  }

  get config(): Config {
    return this.host.fieldState.config;
  }

  get #value(): unknown {
    const { value } = this.host.fieldState;
    // A script may have assigned a value that is not a date.
    return this.#cellOf(value) === undefined ? null : value;
  }

  #cellOf(value: unknown): number | undefined {
    try {
      return value == null ? undefined : cellOf(this.almanac, this.almanac.dayOf(value));
    } catch {
      return undefined;
    }
  }

  /** The cell of the field's value. */
  get day(): number | undefined {
    return this.#cellOf(this.host.fieldState.value);
  }

  get today(): number {
    return cellOf(this.almanac, this.almanac.today());
  }

  /** The cells of the field's minimum and maximum, where the field has those. */
  get bounds(): [first?: number, last?: number] {
    const { minimum, maximum } = this.config.baseContext.bounds?.() ?? {};
    return [this.#cellOf(minimum), this.#cellOf(maximum)];
  }

  /** Whether a day is valid. If the text shows a time, any valid time will do: it can be edited. */
  allows(day: number): boolean {
    const { almanac, host } = this;
    return [undefined, ...(almanac.showsTime ? TIMES_OF_DAY : [])].some((time) => {
      const value = almanac.valueOn(day, this.#value, time);
      return value !== undefined && host.fieldState.accepts(value);
    });
  }

  /** The allowed cell nearest to a day. Of two that are equally near, the later wins. */
  nearestAllowed(day: number): number {
    const [first = EARLIEST, last = LATEST] = this.bounds;
    const start = clamp(day, first, last);
    const allowedAt = (distance: number) =>
      [distance, -distance]
        .map((count) => tryInCalendar(() => addCells(this.almanac, start, count)) ?? NaN)
        .find((it) => it >= first && it <= last && this.allows(it));
    // A custom validator, such as one for a minimum age, exposes no bounds, so search for a day.
    for (let reach = STRIDE; reach <= MAX_DISTANCE; reach += STRIDE) {
      if (reach > 2 * STRIDE && allowedAt(reach) === undefined) continue;
      for (let distance = reach - STRIDE; distance <= reach; distance++) {
        const found = allowedAt(distance);
        if (found !== undefined) return found;
      }
    }
    return start;
  }

  /** Sets the value to a day, as a committed user change. Picking the current day does nothing. */
  pick(day: number): void {
    if (day === this.day) return;
    const state = this.host.upToDate();
    const value = this.almanac.valueOn(day, this.#value);
    this.host.changes.editAndFinish(() => state.choose(value));
    state.leave();
  }
}
