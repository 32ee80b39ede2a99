import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { LANGUAGES } from '../../demo/site/languages.js';
import { translations } from '../../demo/site/translations/index.js';
import { useDemo } from '../support/demo.js';

const folder = new URL('../../demo/examples/', import.meta.url);
const sources = Object.fromEntries(
  readdirSync(folder).map((file) => [
    file.replace('.html', ''),
    readFileSync(new URL(file, folder), 'utf8'),
  ]),
);

describe('the demo’s page', () => {
  const visiting = useDemo();

  it(
    'switches language and direction, and keeps the values',
    visiting('/', async (demo) => {
      await demo.enter('price', '1.234,50 €');
      await demo.speak('en-US');
      await demo.shows('price', '€1,234.50');
      await demo.speak('de');
      await demo.shows('price', '1.234,50 €');
      await demo.shows('delivery', '15. März 2030');
      await demo.reads('#price >>> label', 'Preis');
      await demo.speak('ar-EG');
      await demo.shows('price', '١٬٢٣٤٫٥٠ €');
      await demo.reads('#stage button', 'اطلب', 'إعادة تعيين');
      assert.equal(await demo.page.$eval('#price', (it) => it.matches(':dir(rtl)')), true);
      await demo.holds('price', '1234.5', 'number');
      await Promise.all([demo.page.waitForNavigation(), demo.page.click('.next a')]);
      await demo.reads('#text >>> label', 'النص');
    }),
  );

  it(
    'has messages in every language on offer',
    visiting('/', async (demo) => {
      const messages = new Set();
      for (const lang of Object.keys(LANGUAGES)) {
        await demo.speak(lang);
        messages.add(await demo.page.$eval('#price', (it) => it.validationMessage));
      }
      assert.equal(messages.size, 20);
    }),
  );

  it(
    'opens accessibly, and enters a sample that is clicked',
    visiting('/?lang=unknown', async (demo) => {
      await demo.passesAxe('html');
      await demo.page.click('[data-into=price]');
      await demo.holds('price', '1234.5', 'number');
    }),
  );

  it(
    'shows typed markup as text',
    visiting('/', async (demo) => {
      await demo.enter('price', '<b>1</b>');
      await demo.says('Price: “<b>1</b>” is not an amount in EUR. Example: € 1.234,56');
      await demo.posts('price=<b>1</b>', 'article=', 'warehouse=', 'delivery=2030-03-15');
    }),
  );

  it('translates every label and message into German and Arabic', () => {
    const key =
      /(?:label|message)-key="([^"]+)"|<button(?![^>]*data-into)[^>]*>([^<]+)<|"caption">([^<]+)<|^ +'(\w+\.\w+)':/gm;
    const keys = [...Object.values(sources).join().matchAll(key)].map((it) => it.slice(1).join(''));
    assert.ok(keys.includes('Warehouse') && keys.includes('Shipping.EXPRESS'));
    for (const texts of [translations.de, translations.ar]) {
      assert.deepEqual(
        keys.filter((it) => !texts[it]),
        [],
      );
    }
  });

  for (const [name, source] of Object.entries(sources)) {
    const path = `/${name === 'order' ? '' : name}?lang=ar-EG`;

    it(
      `shows the source of ${name}, and fits a dark phone right to left`,
      visiting(path, async (demo) => {
        const { page } = demo;
        const [markup, script = '// This form needs none.'] = source
          .split('</header>')[1]
          .split(/<\/?script[^>]*>/);
        const lines = (text) => text.trim().split(/\s*\n\s*/);
        assert.deepEqual(lines(await page.$eval('#markup', (it) => it.textContent)), lines(markup));
        assert.deepEqual(lines(await page.$eval('#script', (it) => it.textContent)), lines(script));
        await page.waitForSelector('#stage[dir=rtl]');
        await page.setViewport({ width: 320, height: 700 });
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
        await page.$eval('#stage form:last-of-type', (form) => form.reportValidity());
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
        await demo.passesAxe('html');
      }),
    );
  }
});
