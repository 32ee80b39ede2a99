/** The English texts of the `dateTime` converter. */
export const dateTimeMessages = {
  'date.format': '{label}: “{text}” is not in the expected form. Example: {example}',
  'date.noSuchDate': '{label}: “{text}” is not a real date. Example: {example}',
  'date.noSuchTime': '{label}: “{text}” is not a real time. Example: {example}',
  'date.daysInMonth': '{label}: {month} has {count} days. Example: {example}',
  'date.weekday': '{label}: that date is a {weekday}. Example: {example}',
  'date.year': '{label}: write the year with four digits. Example: {example}',
  'date.dayPeriod': '{label}: “{text}” could be before or after noon. Example: {example}',
  'date.ambiguous': '{label}: “{text}” could be more than one date. Example: {example}',
  'date.skipped': '{label}: “{text}” is skipped by a clock change. Example: {example}',
  'date.zone':
    '{label}: the time zone is unknown, ambiguous or wrong for that date. Example: {example}',
  'date.precision': '{label}: “{text}” is finer than a millisecond. Example: {example}',
  /** The four short names, then the four long ones. Intl has none. */
  'date.quarters': 'Q1|Q2|Q3|Q4|1st quarter|2nd quarter|3rd quarter|4th quarter',
  'setup.datePattern': '{label}: the pattern “{text}” cannot have “{found}” for this type.',
  'setup.dateLetter': '{label}: the pattern “{text}” has “{found}” where “{expected}” belongs.',
};
