/* global FacesElements */
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { readJson, root } from '../../scripts/commands.js';
import { eventuallyPlain } from '../support/demo.js';
import { examplesIn, PAGES, readPage, withClaims } from '../support/manual.js';
import { SCRIPT, useSite } from '../support/site.js';

/** Their examples are the sources of apps, which other suites run and compare with the page. */
const TESTED_ELSEWHERE = ['docs/frameworks.md', 'docs/libraries.md'];

/** What a reader would try on an example's page. */
function reader(page) {
  const named = (name) => `[name="${name}"]`;
  const state = (field) => [field.text, field.value, field.validationMessage];
  const style = (it, property) => window.getComputedStyle(it)[property];
  return {
    run: (action) => page.evaluate(action),
    click: (selector) => page.click(selector),
    async enter(name, text) {
      await page.$eval(named(name), (field) => (field.focus(), field.select()));
      await page.keyboard.type(text);
      await page.keyboard.press('Tab');
    },
    has: (name, text, value, message = '') =>
      eventuallyPlain(() => page.$eval(named(name), state), [text, value, message]),
    says: (...messages) =>
      eventuallyPlain(
        () =>
          page.$$eval('f-messages >>> [part~=message]', (all) =>
            all.map((it) => it.textContent.trim()),
          ),
        messages,
      ),
    looks: (selector, property, value) =>
      eventuallyPlain(() => page.$eval(selector, style, property), value),
    /** The page's own lines that state a result. Their number shows that none was overlooked. */
    async claims(count) {
      const claims = await page.evaluate(() => window.claims);
      assert.equal(claims.length, count);
      for (const [actual, stated] of claims) await eventuallyPlain(() => actual, stated);
    },
  };
}

/** What each section says of its example. */
const SECTIONS = {
  async 'README#faces-elements'(at, { sh }) {
    await at.has('price', '1.234,50 €', 1234.5);
    await at.enter('price', '0,5');
    await at.says('Preis must be at least 1,00 €.');
    const { scripts } = readJson(root, 'package.json');
    for (const line of sh[0].trim().split('\n')) assert.ok(scripts[line.split(' ')[1]], line);
  },
  'choices#Choices': (at) => at.has('warehouse', 'Leipzig', { id: 2, name: 'Leipzig' }),
  'choices#Where items come from': (at) => at.has('airport', 'Vienna', 'VIE'),
  'choices#Converters': (at) => at.has('rates', 'Standard', ['10.0']),
  'choices#Enums': (at) => at.has('role', 'Mitglied', 1),
  async 'choices#Late items and dependent lists'(at, _, page) {
    await page.type('#country >>> select', 'S');
    // `waitForSelector` would miss options that come later: it does not watch shadow roots.
    const cities = () => page.$$eval('[name=city] >>> option', (all) => all.map((it) => it.text));
    await eventuallyPlain(cities, ['Zug', 'Bern']);
    await page.type('[name=city] >>> select', 'B');
    await at.has('city', 'Bern', 'Bern');
  },
  async 'choices#Autocomplete'(at) {
    await at.enter('size', 'large');
    await at.has('size', 'Large', 16);
    await at.enter('size', '12');
    await at.has('size', '12', 12);
  },
  async 'choices#Suggestions from a server'(at) {
    await at.has('assignee', 'Support', '7');
    await at.enter('assignee', 'Sales');
    await at.has('assignee', 'Sales', { id: 3, name: 'Sales' });
  },
  async 'converters#Converters'(at) {
    await at.has('price', '1.234,50 €', 1234.5);
    await at.claims(2);
  },
  async 'converters#enum'(at) {
    await at.enter('role', 'user');
    await at.enter('priority', 'high');
    await at.has('role', 'USER', 1);
    await at.has('priority', 'HIGH', 'HIGH');
  },
  async 'converters#Writing your own'(at) {
    await at.run(() => {
      document.body.innerHTML = `<f-input name="exact" converter="bigDecimal"></f-input>
        <f-input name="time"><my-convert-duration max-hours="8"></my-convert-duration></f-input>`;
    });
    await at.enter('exact', '1_000.50');
    await at.has('exact', '1000.50', '1000.50');
    await at.enter('time', '1:30');
    await at.has('time', '1:30', 90);
    await at.enter('time', '9:00');
    await at.has('time', '9:00', null, 'time is too long.');
  },
  'converters#dateTime': (at) => at.has('born', '19.02.1978', '1978-02-19'),
  async 'fields#Text, value and posted entry'(at) {
    await at.claims(3);
    await at.has('price', '2.000,00 €', 2000);
  },
  "fields#The page's own control": (at) => at.has('amount', '1,000', 1000),
  async 'fields#Checkbox'(at) {
    await at.has('terms', 'false', false, 'I accept the terms is required.');
    await at.has('news', 'true', true);
  },
  'fields#Textarea': (at) => at.has('note', 'Ring twice.', 'Ring twice.'),
  'fields#Output': (at) => at.claims(1),
  'from-faces#Coming from Jakarta Faces and OmniFaces': (at) =>
    at.has('price', '1.234,50 €', 1234.5),
  async 'install#Entries'(at) {
    await at.run(() => {
      document.body.innerHTML =
        '<f-input name="n"><f-convert-number></f-convert-number></f-input><f-messages></f-messages>';
    });
    await at.enter('n', 'x');
    await at.says('n: “x” is not a number. Example: 1,234.56');
    assert.equal(await at.run(() => !customElements.get('f-select-one')), true);
  },
  'install#Editors'(_, { json }) {
    const [path] = JSON.parse(json[0])['html.customData'];
    const { tags } = readJson(root, path.replace('./node_modules/faces-elements/', ''));
    assert.ok(tags.some(({ name }) => name === 'f-input'));
  },
  async 'messages#Lists'(at) {
    await at.click('button');
    await at.says('Email is required.', 'Email is required.');
    await at.run(() =>
      FacesElements.addMessage(document.forms[0], { severity: 'warn', summary: 'Hm' }),
    );
    await at.looks('f-messages >>> [part~=warn]', 'fontStyle', 'italic');
  },
  async 'messages#Your own words'(at) {
    await at.has('nick', '', null, 'Choose a Nickname.');
    await at.enter('nick', 'Al');
    await at.has('nick', 'Al', 'Al', 'Nickname needs 3 letters.');
  },
  "messages#A server's answer": (at) =>
    at.says('Nothing was saved.', 'That name is taken.', 'That address has an account already.'),
  async 'messages#Bundles'(at) {
    await at.claims(1);
    await at.has('nick', '', null, 'Spitzname fehlt.');
    await at.enter('nick', 'Al');
    await at.has('nick', 'Al', 'Al', 'Spitzname braucht 3 Zeichen.');
  },
  async 'messages#Java bundles'(at) {
    await at.run(() => (document.body.innerHTML = '<f-input name="Nom" lang="fr" required>'));
    await at.has('Nom', '', null, "Nom : merci de l'indiquer.");
  },
  async 'styling#Styling'(at) {
    await at.looks('f-input >>> label', 'fontWeight', '600');
    await at.enter('qty', 'x');
    await at.looks('f-input >>> input', 'borderTopColor', 'rgb(220, 20, 60)');
  },
  async 'styling#Your own control, Bootstrap and Tailwind'(at) {
    await at.enter('count', 'x');
    await at.looks('input', 'outlineColor', 'rgb(220, 20, 60)');
  },
  async 'validation#Validation'(at) {
    await at.enter('age', '17');
    await at.says('Age must be between 18 and 120.');
  },
  async 'validation#range'(at, _, page) {
    await at.enter('arrival', '2001-02-03');
    assert.equal(await page.$eval('f-input', (it) => it.validity.rangeUnderflow), true);
    await at.enter('arrival', '2999-02-03');
    await at.has('arrival', 'Feb 3, 2999', '2999-02-03');
  },
  async 'validation#Writing your own'(at) {
    await at.enter('boxes', '7');
    await at.has('boxes', '7', 7, 'Boxes come in packs of 6.');
  },
  async 'validation#Async checks'(at) {
    await at.enter('user', 'ann');
    await at.says('That name is taken.');
  },
  async 'validation#Rules over several fields'(at) {
    await at.enter('password', 'one');
    await at.enter('again', 'two');
    await at.says('Password and Repetition must be the same.');
    await at.enter('kids', '3');
    await at.has('kids', '3', 3, 'A room sleeps four.');
  },
  'validation#Models': (at) => at.claims(1),
  'validation#Checking on a server': (at) => at.claims(2),
};

describe('the examples in the manual', () => {
  const site = useSite();
  site.reply('/cities?country=ch', ['Zug', 'Bern']);
  site.reply('/teams?name=Sales', [{ id: 3, name: 'Sales' }]);
  site.reply('/api/taken?name=ann', true);
  const pages = PAGES.filter((path) => !TESTED_ELSEWHERE.includes(path));
  const examples = Object.entries(Object.assign({}, ...pages.map(examplesIn))).filter(
    ([, code]) => !code.text,
  );

  it('each have a test', () => {
    assert.deepEqual(examples.map(([name]) => name).sort(), Object.keys(SECTIONS).sort());
  });

  for (const [name, code] of examples) {
    it(name, async () => {
      const { html = [], css = [], js = [] } = code;
      js.forEach((block, at) => site.bundle(`block-${at}.js`, withClaims(block)));
      const loadsItself = /faces-elements(\.min|\/define)/.test([...html, ...js].join());
      const page = await site.open(`<html lang="en">${loadsItself ? '' : SCRIPT}
        <style>${css.join('')}</style>${html.join('')}
        <script>window.claims = [];</script>
        <script type="module">
          ${js.map((_, at) => `import './block-${at}.js';`).join('')}
          window.ran = true;
        </script>`);
      await eventuallyPlain(async () => page.problems[0] ?? page.evaluate('!!window.ran'), true);
      await SECTIONS[name](reader(page), code, page);
    });
  }
});

describe('the links in the manual', () => {
  const anchorsOf = (text) => {
    const slugs = [...text.matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
    return slugs.map((slug, at) => (slugs.indexOf(slug) < at ? `${slug}-1` : slug));
  };

  for (const path of PAGES) {
    it(`lead somewhere from ${path}`, () => {
      const links = [...readPage(path).matchAll(/\]\((?!https:)([^)#\s]*)(?:#([^)]+))?\)/g)];
      const broken = links.filter(([, file, anchor]) => {
        const target = file ? join(dirname(path), file) : path;
        return (
          !existsSync(join(root, target)) ||
          (anchor && !anchorsOf(readPage(target)).includes(anchor))
        );
      });
      assert.deepEqual(
        broken.map(([link]) => link),
        [],
      );
    });
  }
});
