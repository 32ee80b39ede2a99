import type { Clock } from '../../core/contracts.js';
import { DAY_LENGTH } from '../../core/values/wall-time.js';
import { DATE, DAY, FIELDS, modulo, MONTH, TIME, YEAR, ZONE } from './fields.js';
import type { Moment } from './fields.js';
import type { Format } from './format/format.js';
import { fromValue, presentMoment, resolveZone, toValue } from './values.js';
import { inZone, resolveOffset } from './zones.js';

/** A value in the converter's zone. A shown offset is kept, except in a date with `time-zone`. */
function toLocalMoment(value: unknown, format: Format): Moment {
  const { isDate, hasZone, holds, shows } = format;
  const moment = fromValue(value, format);
  const usesConverterZone =
    holds & ZONE && (isDate || (hasZone && holds & DATE) || !(shows & ZONE));
  return usesConverterZone ? inZone(moment, format.zone()) : moment;
}

/** The first or last moment of today, or of "now" at the precision that the format prints. */
function currentMoment(isNow: boolean, isLast: boolean, format: Format, instant: number): Moment {
  const { shows, tokens, letters, calendar } = format;
  const now = presentMoment(format, instant);
  const step = !tokens || /[SAN]/.test(letters) ? 1 : /s/.test(letters) ? 1000 : 6e4;
  const span = isNow && shows & TIME ? step : DAY_LENGTH;
  let wall = now.wall - modulo(now.wall, span);
  if (!(shows & DATE)) wall %= DAY_LENGTH;
  else if (!(shows & DAY) && !isLast) {
    wall -= (FIELDS[shows & MONTH ? 'd' : 'D']!(new Date(wall), calendar) - 1) * DAY_LENGTH;
  }
  // Step back from the start of the next span, since a clock change can alter this one's length.
  if (isLast) wall += span;
  let edge: Moment = { ...now, wall };
  // Text without a zone is read in the converter's zone, so the wall time is placed there too.
  if (!(shows & ZONE)) edge = resolveZone({ wall, nanos: 0, parts: DATE }, format);
  else if (shows & DATE && span === DAY_LENGTH)
    edge = resolveOffset({ ...edge, offset: undefined }, now.zone!, '');
  edge.wall -= +isLast;
  return edge.zone && shows & DATE ? inZone(edge, edge.zone) : edge;
}

function unitOf({ shows }: Format): Clock['unit'] {
  if (shows & TIME) return 'second';
  if (shows & DAY) return 'day';
  return shows & MONTH ? 'month' : 'year';
}

/** What relative bounds, steps and the `days` validator need to know about a format. */
export const clockOf = (format: Format): Clock => ({
  unit: unitOf(format),
  hasYear: !!(format.shows & YEAR),
  wallOf(value) {
    const { wall, nanos } = toLocalMoment(value, format);
    return [wall, nanos];
  },
  valueAt(wall, nanos, like) {
    const { zone, offset } = toLocalMoment(like, format);
    const parts = format.shows & (DATE | TIME);
    const moment = { wall, nanos, parts, zone, offset: zone ? undefined : offset };
    return toValue(resolveZone(moment, format), format);
  },
  offsetAt: (instant) => presentMoment(format, instant).offset!,
  momentAt: (instant, name, edge) =>
    toValue(currentMoment(name === 'now', edge === 'last', format, instant), format),
});
