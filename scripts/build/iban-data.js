const isLibrary = (id) => /[\\/]ibantools[\\/]/.test(id);

/** The converter reads only the runs of a pattern, such as `[0-9]{8}`. */
const runsOf = (pattern) => pattern.replace(/^\^|\$$/g, '');

/** Reduces ibantools to the only data that is used: each IBAN country's account number pattern. */
export const ibanData = () => ({
  name: 'iban-data',
  async load(id) {
    if (!isLibrary(id)) return null;
    const { countrySpecs } = await import('ibantools');
    const used = Object.entries(countrySpecs)
      .filter(([, { bban_regexp }]) => bban_regexp)
      .map(([country, { bban_regexp }]) => [country, { bban_regexp: runsOf(bban_regexp) }]);
    return `export const countrySpecs = ${JSON.stringify(Object.fromEntries(used))};`;
  },
});
