import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../../scripts/browser.js';
import { root } from '../../scripts/commands.js';
import { App } from '../support/app.js';

const built = (file) => pathToFileURL(join(root, 'dist', file)).href;
const TAGS = readdirSync(join(root, 'src/locales')).map((file) => file.replace(/\.ts$/, ''));
const textsOf = async (tag) => (await import(built(`locales/texts/${tag}.js`))).default;

/** Each key's message for a count of 100, whose plural form is `other` or `many` by language. */
async function expectedOf(tag) {
  const form = new Intl.PluralRules(tag).select(100);
  return Object.entries(await textsOf(tag)).map(([key, text]) => [
    key,
    (text[form] ?? text).replace('{count}', 100),
  ]);
}

/** Returns source code that calls `getMessage` for the same keys. */
const ask = (expected, tag) =>
  `${JSON.stringify(expected.map(([key]) => key))}
    .map((key) => [key, getMessage(key, { count: 100 }, '${tag}')])`;

const bothOrders = (...two) => [two, two.toReversed()];

describe('the built languages', () => {
  const app = new App();
  let browser;
  let page;

  before(async () => {
    browser = await launchChromium();
    page = await browser.newPage();
  });
  after(async () => {
    app.remove();
    await browser?.close();
  });

  const script = (file) => `<script src="${built(file)}"></script>`;
  const open = (head, lang) => {
    const html = `<!doctype html><html lang="${lang}"><meta charset="windows-1252">${head}
      <f-input label="X" required></f-input>`;
    return page.goto(pathToFileURL(app.write('index.html', html)).href);
  };
  const showing = (message) =>
    page.waitForFunction(
      `document.querySelector('f-input').validationMessage === ${JSON.stringify(message)}`,
    );

  it('are exactly those that the loader lists, and English', () => {
    // Read the source, since no built module exports the list.
    const source = readFileSync(join(root, 'src/core/messages/languages.ts'), 'utf8');
    const listed = /LANGUAGES =\s*'([^']+)'/.exec(source)[1].split(' ');
    assert.deepEqual([...listed, 'en'].sort(), TAGS.toSorted());
  });

  for (const tag of TAGS) {
    it(`give every ${tag} text as a module, before or after the library`, async () => {
      const expected = await expectedOf(tag);
      for (const imports of bothOrders(
        `import '${built(`locales/${tag}.js`)}';`,
        `import { getMessage } from '${built('index.js')}';`,
      )) {
        const printed = app.run(
          `${imports.join('')}console.log(JSON.stringify(${ask(expected, tag)}))`,
        );
        assert.deepEqual(JSON.parse(printed), expected);
      }
    });

    it(`give every ${tag} text as a script, before or after the library`, async () => {
      const expected = await expectedOf(tag);
      for (const files of bothOrders(`locales/${tag}.min.js`, 'faces-elements.min.js')) {
        await open(files.map(script).join(''), tag);
        const code = `{ const { getMessage } = FacesElements; ${ask(expected, tag)} }`;
        assert.deepEqual(await page.evaluate(code), expected);
        await showing((await textsOf(tag)).required.replace('{label}', 'X'));
      }
    });
  }

  it("update an existing field's message when they load late", async () => {
    await open(script('faces-elements.min.js'), 'zh-TW');
    await showing('X is required.');
    await page.addScriptTag({ url: built('locales/zh-Hant.min.js') });
    await showing('X：此欄位為必填。');
  });

  it('do not override messages that the page registered earlier', async () => {
    const own = `<script>FacesElements.registerMessages('de', { required: '{label} fehlt.' })</script>`;
    await open(script('faces-elements.min.js') + own + script('locales/de.min.js'), 'de');
    assert.equal(await page.evaluate(`FacesElements.getMessage('label', {}, 'de')`), 'Wert');
    await showing('X fehlt.');
  });
});

describe('the English keys', async () => {
  const keys = Object.keys(await textsOf('en'));
  // Leaves out the message tables, where each key starts a line and is followed by a colon.
  const sourceOf = (folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((file) => file.endsWith('.ts') && !file.startsWith('locales'))
      .map((file) => readFileSync(join(root, folder, file), 'utf8'))
      .join('\n')
      .replace(/^ +'\w+\.[\w-]+':/gm, '');
  const source = sourceOf('src');
  const found = (pattern, text = source) => [...text.matchAll(pattern)].map((match) => match[1]);

  it('include each key that the source spells out', () => {
    const families = new Set(keys.map((key) => key.split('.')[0]));
    const spelled = found(/'(\w+\.[a-z][\w-]*)'/g).filter((it) => families.has(it.split('.')[0]));
    const passed = found(
      /\b(?:createMessage|conversionError|configError)\(\s*[\w.#]+,\s*'([^']+)'/g,
    );
    assert.ok(spelled.includes('choice.missing') && passed.includes('converter.uuid'));
    assert.deepEqual(
      [...spelled, ...passed].filter((key) => !keys.includes(key)),
      [],
    );
  });

  it('include each cause for which a number or a date is rejected', () => {
    const ofDates = found(
      /\b(?:rejectText|either|DateParseError)\('(\w+)'/g,
      sourceOf('src/converters/date-time'),
    );
    // The compiler checks those of a number's causes that are derived from its messages.
    const ofNumbers = found(
      /'(\w+)'/g,
      /type Cause =([^;]+)/.exec(sourceOf('src/converters/number'))[1],
    );
    const causes = [...ofDates.map((it) => `date.${it}`), ...ofNumbers.map((it) => `number.${it}`)];
    assert.ok(causes.includes('date.noSuchTime') && causes.includes('number.range'));
    assert.deepEqual(
      causes.filter((key) => !keys.includes(key)),
      [],
    );
  });

  it('are all used in the source, either whole or as the two halves of a composed key', () => {
    const quoted = (word) => source.includes(`'${word}'`);
    const isNamed = (key) => {
      const [family, name] = key.split('.');
      const joined = source.includes(`\`${family}.\${`) || quoted(family);
      return quoted(key) || (joined && quoted(name));
    };
    assert.deepEqual(
      keys.filter((key) => !isNamed(key)),
      [],
    );
  });
});
