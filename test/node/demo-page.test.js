import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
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
    visiting('/order', async (demo) => {
      await demo.enter('price', '1.234,50 €');
      await demo.speak('en-US');
      await demo.shows('price', '€1,234.50');
      await demo.speak('de');
      await demo.shows('price', '1.234,50 €');
      await demo.shows('delivery', '15. März 2030');
      await demo.reads('[name=price] >>> label', 'Preis');
      await demo.speak('ar-EG');
      await demo.shows('price', '١٬٢٣٤٫٥٠ €');
      await demo.reads('#stage button', 'اطلب', 'إعادة تعيين');
      assert.equal(await demo.page.$eval('[name=price]', (it) => it.matches(':dir(rtl)')), true);
      await demo.holds('price', '1234.5', 'number');
      await Promise.all([demo.page.waitForNavigation(), demo.page.click('.next a')]);
      await demo.reads('#paris >>> label', 'مكتب باريس');
    }),
  );

  it(
    'enters a sample that is clicked',
    visiting('/numbers?lang=unknown', async (demo) => {
      await demo.page.click('[data-into=amount]');
      await demo.holds('amount', '99', 'number');
    }),
  );

  it(
    'shows typed markup as text',
    visiting('/order', async (demo) => {
      await demo.enter('price', '<b>1</b>');
      await demo.says('Price: “<b>1</b>” is not an amount in EUR. Example: € 1.234,56');
      await demo.hasEntries('price=<b>1</b>', 'article=', 'warehouse=', 'delivery=2030-03-15');
    }),
  );

  it('translates every label and message into German and Arabic', () => {
    const key =
      /(?:hint|label|message)-key="([^"]+)"|<button(?![^>]*data-into)[^>]*>([^<]+)<|"caption">([^<]+)<|^ +'(\w+\.\w+)':/gm;
    const translated = Object.values(sources).filter((it) => it.includes('label-key'));
    const keys = [...translated.join().matchAll(key)].map((it) => it.slice(1).join(''));
    assert.ok(keys.includes('Warehouse') && keys.includes('Shipping.EXPRESS'));
    for (const texts of [translations.de, translations.ar]) {
      assert.deepEqual(
        keys.filter((it) => !texts[it]),
        [],
      );
    }
  });

  for (const [name, source] of Object.entries(sources)) {
    const path = `/${name === 'booking' ? '' : name}?lang=ar-EG`;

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
        await page.$eval('#stage form', (form) => form.reportValidity());
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
        // The colours fade to dark, and axe must not measure them on the way.
        await page.evaluate(async () => {
          const rootsIn = (root) => [
            root,
            ...[...root.querySelectorAll('*')].flatMap((it) =>
              it.shadowRoot ? rootsIn(it.shadowRoot) : [],
            ),
          ];
          const fading = () =>
            rootsIn(document)
              .flatMap((root) => root.getAnimations())
              .filter((it) => it instanceof CSSTransition);
          while (fading().length) await Promise.allSettled(fading().map((it) => it.finished));
        });
        await demo.passesAxe('html');
      }),
    );
  }
});
