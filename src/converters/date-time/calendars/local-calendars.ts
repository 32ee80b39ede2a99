import { memoize } from '../../../core/memoize.js';
import type { Calendar } from '../fields.js';
import { hasCalendar, toCalendar } from './arithmetic.js';

/** The regions that use each calendar beside the Gregorian one. Not every browser has this data. */
const REGIONS: Record<string, RegExp> = {
  buddhist: /KH|LA|TH/,
  persian: /AF|IR/,
  hebrew: /IL/,
  'islamic-umalqura':
    /A[EF]|B[DHN]|D[JZ]|E[GHR]|I[DLQR]|JO|K[MW]|L[BY]|M[ARVY]|OM|P[KS]|QA|S[ADOY]|T[DN]|YE/,
  japanese: /JP/,
  roc: /TW/,
  indian: /IN/,
  ethiopic: /ET/,
  coptic: /EG/,
};

/** A year is suspect if more than `FAR` years from now, and plausible if within `NEAR`. */
export const FAR = 300;
export const NEAR = 150;

/** A locale's region, and the default region of its language. */
const regionsOf = memoize((locale: string) => {
  const tag = new Intl.Locale(locale).maximize();
  return `${tag.region} ${new Intl.Locale(tag.language).maximize().region}`;
});

/** The calendars that a locale uses, the likeliest first. */
export const calendarsOf = memoize((locale: string): string[] => [
  'gregory',
  ...Object.keys(REGIONS).filter((id) => REGIONS[id]!.test(regionsOf(locale)) && hasCalendar(id)),
]);

/** The locale's everyday calendar, unless that is the Gregorian one or `id` itself. */
export function everydayCalendarOf({ locale, id }: Calendar): string | undefined {
  const regions = regionsOf(locale);
  const own = /TH/.test(regions) ? 'buddhist' : /AF|IR/.test(regions) ? 'persian' : id;
  return own === id ? undefined : own;
}

export const presentYear = (id: string): number => toCalendar(id, Date.now()).year;

export const yearsFromNow = (id: string, year: number): number => Math.abs(year - presentYear(id));

/** If `year` is centuries from now in the calendar `id`, the `others` in which it is plausible. */
export const likelierCalendars = (year: number, id: string, others: string[]): string[] =>
  yearsFromNow(id, year) > FAR ? others.filter((it) => yearsFromNow(it, year) <= NEAR) : [];

interface WeekLocale extends Intl.Locale {
  weekInfo?: { firstDay: number };
  getWeekInfo?(): { firstDay: number };
}

/** The regions whose first week needs four days. Intl no longer reports `minimalDays`. */
const FOUR_DAY_REGIONS =
  /A[DTX]|B[EG]|C[HZ]|D[EK]|E[ES]|F[IJOR]|G[BFGIPR]|HU|I[EMST]|JE|L[ITU]|M[CQ]|N[LO]|P[LT]|R[EU]|S[EJKM]|VA/;

/** The regions whose weeks start on Sunday, for browsers without week data. */
const SUNDAY_REGIONS = /BR|C[AO]|HK|I[DLN]|JP|KR|MX|P[EHKT]|S[AG]|T[HW]|US|ZA/;

export function weekOf(tag: string): Calendar['week'] {
  const locale: WeekLocale = new Intl.Locale(tag).maximize();
  const region = locale.region ?? '';
  return [
    (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? (SUNDAY_REGIONS.test(region) ? 7 : 1),
    FOUR_DAY_REGIONS.test(region) ? 4 : 1,
  ];
}
