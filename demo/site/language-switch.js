import { LANGUAGES } from './languages.js';
import { translations } from './translations/index.js';

const { getMessage, registerMessages } = window.FacesElements;

/** What is no field has no `label-key`, so its English text is kept here as its key. */
const keys = new WeakMap();

/** Translates the buttons and headings among the fields. */
export function translate(stage) {
  for (const element of stage.querySelectorAll('button, legend, .caption')) {
    if (!keys.has(element)) keys.set(element, element.textContent.trim());
    const text = getMessage(keys.get(element), {}, stage.lang);
    if (text !== element.textContent) element.textContent = text;
  }
}

function optionFor(lang) {
  const names = new Intl.DisplayNames(lang, { type: 'language', languageDisplay: 'standard' });
  return Object.assign(new Option(names.of(lang), lang), { lang });
}

/** Keeps the language in the address and the links, so that it outlasts a reload and a click. */
function remember(lang) {
  const search = `?${new URLSearchParams({ lang })}`;
  history.replaceState(null, '', search + location.hash);
  for (const link of document.querySelectorAll('a[href^="/"]')) {
    link.setAttribute('href', link.pathname + search);
  }
}

/** Fields follow the nearest `lang`, so setting that is all that a switch has to do for them. */
export async function connectSwitch(select, stage) {
  async function apply() {
    const lang = select.value;
    if (LANGUAGES[lang]) await import(`/dist/locales/${LANGUAGES[lang]}.min.js`);
    if (lang !== select.value) return;
    stage.lang = lang;
    stage.dir = LANGUAGES[lang] === 'ar' ? 'rtl' : 'ltr';
    remember(lang);
  }

  for (const [lang, texts] of Object.entries(translations)) registerMessages(lang, texts);
  select.append(...Object.keys(LANGUAGES).map(optionFor));
  select.addEventListener('change', apply);
  const asked = new URLSearchParams(location.search).get('lang');
  if (Object.hasOwn(LANGUAGES, asked)) {
    select.value = asked;
    await apply();
  }
}
