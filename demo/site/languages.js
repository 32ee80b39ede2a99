/** The locales on offer, each with its file in dist/locales/. English is built in. */
export const LANGUAGES = {
  // The first shows at the start: English words with a decimal comma.
  'en-AT': null,
  'en-US': null,
  'en-IN': null,
  de: 'de',
  'de-CH': 'de',
  'ar-EG': 'ar',
  ...Object.fromEntries(
    'ca cs es fr hi it ja ko nl pl pt ru sv tr uk zh-Hans zh-Hant'.split(' ').map((it) => [it, it]),
  ),
};
