const words = (list) => list.replace(/\S+/g, "'$&'").replaceAll(' ', ' | ');
const STYLES = words('default short medium long full');
const LOCALE = ['string', 'The locale of the format. Default: the nearest `lang`.'];
const BOUND = 'string | number | bigint | Date';

/**
 * The tags that `defineConverterTag` and `defineValidatorTag` make, which have no class to carry
 * TSDoc. A test holds their parameters to those that are declared.
 */
const TAGS = {
  'f-convert-number': [
    'Converts numbers, money and percentages, by locale or by pattern.',
    {
      type: [words('number currency percent'), 'The kind of number. Default: `number`.'],
      pattern: ['string', 'A Java `DecimalFormat` pattern. Wins over `type` and the digit limits.'],
      locale: LOCALE,
      'currency-code': ['string', "Such as `EUR`. Default: the currency of the locale's region."],
      'currency-symbol': ['string', 'Replaces the symbol, unless `currency-code` is set.'],
      'grouping-used': [words('true false'), 'Whether group marks are printed.'],
      'integer-only': ['boolean', 'Drops the fraction that was typed.'],
      'min-integer-digits': ['number', 'Pads the integer part with zeros.'],
      'max-integer-digits': ['number', 'Prints only the last digits of the integer part.'],
      'min-fraction-digits': ['number', 'Pads the fraction with zeros.'],
      'max-fraction-digits': ['number', 'Rounds what is printed.'],
      'rounding-mode': [
        words('halfEven halfExpand halfTrunc halfCeil halfFloor expand trunc ceil floor'),
        'Default: `halfEven`. When it is set, the value that is read is rounded too.',
      ],
      'value-type': [words('number bigint decimal'), '`decimal` is a string of exact digits.'],
      'decimal-separator': ['string', "Replaces the locale's decimal mark."],
      'grouping-separator': ['string', "Replaces the locale's group mark."],
      unsigned: ['boolean', 'Refuses negative numbers, which allows a number pad on phones.'],
    },
  ],
  'f-convert-date-time': [
    "Converts dates and times, by a locale's styles or by pattern.",
    {
      type: [
        words(
          'date time both localDate yearMonth localTime localDateTime offsetTime offsetDateTime zonedDateTime',
        ),
        '`date` (the default), `time` and `both` give a `Date`; the others give an ISO string.',
      ],
      'date-style': [STYLES, 'How long the date is. Default: `medium`.'],
      'time-style': [STYLES, 'How long the time is. Default: `medium`.'],
      pattern: ['string', 'A Java pattern, such as `dd.MM.yyyy`. Wins over the styles.'],
      locale: LOCALE,
      'time-zone': [
        'string',
        "Such as `Europe/Berlin`, or `local` for the browser's. Default: UTC.",
      ],
      'two-digit-year-start': [
        'number',
        'The first year that `yy` can mean. Default: 80 years ago.',
      ],
      calendar: [words('gregory buddhist'), 'Default: `gregory`, in every locale.'],
      'value-type': [words('temporal'), 'Gives Temporal objects, where the page has Temporal.'],
    },
  ],
  'f-validate-length': [
    'Limits the code points of a text, or the items of an array.',
    { minimum: ['number', 'The fewest allowed.'], maximum: ['number', 'The most allowed.'] },
  ],
  'f-validate-range': [
    'Keeps a number, a date or any value that its converter can compare within bounds.',
    {
      minimum: [BOUND, 'The lowest value allowed: serialized, `today` or `now`.'],
      maximum: [BOUND, 'The highest value allowed: serialized, `today` or `now`.'],
    },
  ],
  'f-validate-regex': [
    'Wants the whole value to match a regular expression.',
    { pattern: ['string | RegExp', "In JavaScript's or Java's syntax."] },
  ],
  'f-validate-email': ['Wants one email address, in any script.', {}],
  'f-validate-digits': [
    "Limits a number's digits. Leading and trailing zeros do not count.",
    {
      integer: ['number', 'The most digits before the decimal mark.'],
      fraction: ['number', 'The most digits after it.'],
    },
  ],
};

/** Their manifest modules. Each inherits from the tag it stands for, less the id. */
export function parameterTagModules(manifest) {
  return Object.entries(TAGS).map(([tagName, [description, params]]) => {
    const baseTag = tagName.startsWith('f-convert') ? 'f-converter' : 'f-validator';
    const home = manifest.modules.find((it) => it.declarations[0].tagName === baseTag);
    const [base] = home.declarations;
    const superclass = { name: base.name, module: home.path };
    const inherit = (list) =>
      list
        .filter(({ name }) => !/(-id|Id)$/.test(name))
        .map((it) => ({ inheritedFrom: superclass, ...it }));
    const own = Object.entries(params).map(([name, [text, description]]) => {
      return { name, type: { text }, description };
    });
    const declaration = {
      kind: 'class',
      name: tagName.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase()),
      customElement: true,
      tagName,
      description,
      superclass,
      attributes: [...own, ...inherit(base.attributes)],
      members: inherit(base.members),
    };
    const path = `src/define/${tagName}.ts`;
    return { kind: 'javascript-module', path, declarations: [declaration], exports: [] };
  });
}
