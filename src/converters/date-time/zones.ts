import { memoize } from '../../core/memoize.js';
import { DAY_LENGTH } from '../../core/values/wall-time.js';
import { DATE, ISO_CALENDAR, TIME, type Moment } from './fields.js';
import { nameKey, fold, formatter, partOf } from './format/names.js';
import { rejectText } from './parse-error.js';

const OFFSET = /^(?:z$|gmt|utc?|(?=[+-]))(?:([+-])(\d\d?)(?:(:?)([0-5]\d)(?:\3([0-5]\d))?)?)?$/i;
const LARGEST_OFFSET = 18 * 36e5;
/** The zones whose names are accepted regardless of the converter's zone. */
const WELL_KNOWN = [
  'America/New_York',
  'America/Chicago',
  'America/Denver',
  'America/Los_Angeles',
  'Europe/Paris',
  'Europe/Athens',
];

/** A day in January and one in July 2026. */
const SEASONS = [1768e9, 1784e9];
const NAME_STYLES = ['short', 'long', 'shortGeneric', 'longGeneric'] as const;
type NameStyle = Intl.DateTimeFormatOptions['timeZoneName'];

/** Reads an offset such as `Z`, `+0100`, `-05:00` or `GMT+1`, in milliseconds. */
export function readOffset(text: string): number | undefined {
  const [whole, sign, hours = 0, , minutes = 0, seconds = 0] = OFFSET.exec(text) ?? [];
  const size = (+hours * 3600 + +minutes * 60 + +seconds) * 1000;
  return whole && size <= LARGEST_OFFSET ? (sign === '-' ? 0 - size : size) : undefined;
}

/** Prints an offset as `+01:00`. Historical offsets can have seconds too. */
export const printOffset = (offset: number): string =>
  (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toJSON().slice(11, 19).replace(/:00$/, '');

const zoneFormatter = (timeZone: string, timeZoneName: NameStyle, locale = 'en') =>
  formatter({ ...ISO_CALENDAR, locale }, { timeZone, timeZoneName });

/** Returns a function that gives the zone's offset at any instant. */
const offsetsOf = memoize((zone: string): ((instant: number) => number) => {
  const fixed = readOffset(zone);
  if (fixed !== undefined) return () => fixed;
  const format = zoneFormatter(zone, 'longOffset');
  return (instant) => readOffset(fold(partOf(format, 'timeZoneName', instant)))!;
});

export const localZone = (): string => new Intl.DateTimeFormat().resolvedOptions().timeZone;

/** A valid zone id in its proper case. Aliases stay: Intl would turn Kolkata into Calcutta. */
export function zoneId(id: string): string | undefined {
  const fixed = readOffset(id);
  if (fixed !== undefined) return fixed || /\d/.test(id) ? printOffset(fixed) : 'UTC';
  // Some engines accept offsets that no zone has, such as +19:00.
  if (!/^[a-z]/i.test(id)) return undefined;
  try {
    const known = zoneFormatter(id, 'longOffset').resolvedOptions().timeZone;
    if (fold(known) === fold(id)) return known;
    return id.replace(/(?<![a-z])[a-z]/gi, (it) => it.toUpperCase());
  } catch {
    return undefined;
  }
}

/** The name of a moment's zone. Undefined for a bare offset. */
export function nameOfZone({ wall, offset = 0, zone }: Moment, style: NameStyle, locale: string) {
  if (!zone || !/^\w/.test(zone)) return undefined;
  return partOf(zoneFormatter(zone, style, locale), 'timeZoneName', wall - offset);
}

/** The same instant in another zone. */
export function inZone(moment: Moment, zone: string): Moment {
  const instant = moment.wall - moment.offset!;
  const offset = offsetsOf(zone)(instant);
  return { wall: instant + offset, nanos: moment.nanos, parts: moment.parts, offset, zone };
}

/** Whether the moment's zone has this name. `en-GB` adds the European abbreviations. */
const hasZoneName = (moment: Moment, name: string, locale: string) =>
  [locale, 'en', 'en-GB'].some((language) =>
    NAME_STYLES.some((style) => nameKey(fold(nameOfZone(moment, style, language) ?? '')) === name),
  );

/**
 * Finds the offset of a moment in its own zone, or else in `home`, and checks any offset or zone
 * name that came with the moment. A name that does not match is tried on the `others`.
 */
export function resolveOffset(
  moment: Moment,
  home: string,
  locale: string,
  others = WELL_KNOWN,
): Moment {
  const { wall, nanos, parts, offset: given, zoneName } = moment;
  if (given !== undefined && !moment.zone && !zoneName) return moment;
  const zone = moment.zone ?? home;
  const offsetAt = offsetsOf(zone);
  const before = offsetAt(wall - DAY_LENGTH);
  let cause = 'skipped';
  for (const offset of [before, offsetAt(wall + DAY_LENGTH)]) {
    if (offsetAt(wall - offset) !== offset) continue;
    const resolved = { wall, nanos, parts, offset, zone };
    // Temporal rounds an offset to minutes.
    const agrees = Math.abs(offset - (given ?? offset)) < 6e4;
    if (agrees && (!zoneName || hasZoneName(resolved, zoneName, locale))) return resolved;
    cause = 'zone';
  }
  // A time without a date lies in January 1970, but may use any current name of its zone.
  for (const day of zoneName && !(parts & DATE) ? SEASONS : []) {
    const offset = offsetAt(day);
    const isNamed = hasZoneName({ ...moment, wall: day, offset, zone }, zoneName!, locale);
    if (isNamed && offset === (given ?? offset)) return { wall, nanos, parts, offset };
  }
  if (cause === 'skipped' && !(parts & TIME)) {
    const first = inZone({ ...moment, offset: before }, zone);
    if (first.wall - wall < DAY_LENGTH) return first;
  }
  // Ambiguous names: CST is Chicago, Havana and Shanghai; PST is also Manila; EST was Sydney.
  const mayTryOthers = zoneName && !moment.zone && zoneName !== 'cst' && !/^A[su]/.test(home);
  return mayTryOthers && others[0]
    ? resolveOffset(moment, others[0], locale, others.slice(1))
    : rejectText(cause);
}
