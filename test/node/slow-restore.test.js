// After going back, the browser restores a form whether or not the loader's chunks have arrived.
import { it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { describeEachSetup } from '../support/slow-site.js';

const FORMS = {
  'its own controls':
    '<f-input name="price" converter="number"></f-input><f-textarea name="note"></f-textarea>',
  'adopted controls': `<f-input converter="number"><input name="price" value="1"></f-input>
    <f-textarea><textarea name="note"></textarea></f-textarea>`,
};

describeEachSetup('a form after going back', (site) => {
  for (const [what, fields] of Object.entries(FORMS)) {
    for (const [page, image] of [
      ['quick', ''],
      ['slow', '<img src="/slow">'],
    ]) {
      it(`has what was typed into ${what}, in a ${page} page`, async () => {
        site.on('GET /slow', () => setTimeout(700, { html: '' }));
        const tab = await site.open(`<form lang="de">${fields}<input name="city"></form>${image}`);
        await tab.type('price', '1.234,5');
        await tab.type('note', 'Hello');
        await tab.type('city', 'Ulm');
        await tab.leave();
        await tab.back();
        await tab.shows({ price: 1234.5, note: 'Hello', city: 'Ulm' });
      });
    }
  }
});
