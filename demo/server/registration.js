// Checks a registration again, with the converters, validators and messages that the page uses.
import {
  ConverterError,
  createConverter,
  createValidator,
  getMessage,
  registerMessages,
} from 'faces-elements/core';
import { LANGUAGES } from '../site/languages.js';
import { translations } from '../site/translations/index.js';
import { ACCOUNTS } from './accounts.js';
import { json, Refusal } from './http.js';

for (const bundle of new Set(Object.values(LANGUAGES))) {
  if (bundle) await import(`faces-elements/locales/${bundle}.js`);
}
for (const [lang, texts] of Object.entries(translations)) registerMessages(lang, texts);
registerMessages('en', {
  'account.exists': '{label}: an account already has this.',
  'account.welcome': 'The server accepted {handle}. Nothing was stored.',
});

const unused = (property, value) => !ACCOUNTS.some((it) => it[property] === value.toLowerCase());

export const isFree = (handle) => unused('handle', handle);

const unique =
  (property) =>
  (value, { label, lang }) =>
    unused(property, value) || getMessage('account.exists', { label }, lang);

/** Each field's label, its converter and its validators, the last two as `[id, parameters]`. */
const fieldsOf = (form, lang) => ({
  handle: [
    'Handle',
    ['lowerCase'],
    ['required'],
    ['length', { minimum: 3, maximum: 20 }],
    ['regex', { pattern: '[a-z0-9-]+' }],
    [unique('handle')],
  ],
  email: ['Email', ['trim'], ['required'], ['email'], [unique('email')]],
  password: ['Password', null, ['required'], ['length', { minimum: 8 }]],
  repeated: [
    'Repeat password',
    null,
    ['required'],
    [
      (value, { label }) => {
        const labels = [getMessage('Password', {}, lang), label];
        const both = new Intl.ListFormat(lang).format(labels);
        return value === form.get('password') || getMessage('fields.equal', { label: both }, lang);
      },
    ],
  ],
  born: ['Date of birth', ['dateTime', { type: 'localDate' }], ['range', { maximum: 'today' }]],
  kind: ['Account', ['enum', { values: 'PERSONAL BUSINESS' }], ['required']],
  company: ['Company', ['trim'], ...(form.get('kind') === 'BUSINESS' ? [['required']] : [])],
  terms: [
    'Consent to the terms',
    ['boolean'],
    [
      (value, { label }) => value === true || getMessage('required', { label }, lang),
      { validateEmpty: true },
    ],
  ],
});

/** The first message about what was posted for a field, if there is one. */
function check(posted, [labelKey, conversion, ...rules], lang) {
  const wording = { label: getMessage(labelKey, {}, lang), lang };
  const converter = conversion && createConverter(conversion[0], { ...conversion[1], ...wording });
  try {
    const value = converter ? converter.deserialize(posted) : posted;
    return rules
      .map(([id, params]) => createValidator(id, { ...params, ...wording, converter })(value))
      .find(Boolean)?.summary;
  } catch (error) {
    if (error instanceof ConverterError) return error.message;
    throw error;
  }
}

export function register(form, language) {
  const lang = language ?? 'en-US';
  if (!Object.hasOwn(LANGUAGES, lang)) {
    throw new Refusal(400, `“lang” must be one of ${Object.keys(LANGUAGES).join(', ')}.`);
  }
  const errors = Object.entries(fieldsOf(form, lang))
    .map(([name, field]) => [name, check(form.get(name) ?? '', field, lang)])
    .filter(([, summary]) => summary);
  if (errors.length) return json({ errors: Object.fromEntries(errors) }, 422);
  return json({ message: getMessage('account.welcome', { handle: form.get('handle') }, lang) });
}
