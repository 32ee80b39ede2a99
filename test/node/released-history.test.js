// A site may be upgraded while a user is away from its form, whose state is in the tab's history.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { releasedScript, skip } from '../support/released.js';
import { SCRIPTS, useSlowSite } from '../support/slow-site.js';
import { eventually } from '../support/waiting.js';

const form = (ajax = '') => `<form action="/order" lang="de">${ajax}
  <f-input name="price" converter="number"></f-input><input name="city">
  <f-autocomplete name="tags" multiple></f-autocomplete>
  <f-repeat name="rows"><template><div><f-input name="sku"></f-input><input name="memo">
    <f-repeat name="parts"><template><p><f-checkbox name="spare">Spare</f-checkbox></p></template>
      <button data-row="add" class="part">Add</button></f-repeat></div></template>
    <button data-row="add" id="add">Add</button></f-repeat></form>`;

const row = (sku, memo = '', parts = []) => ({ sku, memo, parts });

for (const [how, script] of Object.entries(SCRIPTS)) {
  describe(`a history entry of the second release, opened by ${how}`, { skip }, () => {
    const files = {};
    const site = useSlowSite({ cached: false, script: '', files });
    let current;
    before(() => (files['/dist/released.js'] = releasedScript()));

    function open(ajax) {
      current = '<script src="/dist/released.js"></script>';
      return site.open(() => current + form(ajax));
    }

    async function upgrade(tab) {
      await tab.leave();
      current = script;
      await tab.back();
    }

    it('has its text, chips, rows and nested rows', async () => {
      const tab = await open();
      await tab.type('price', '1.234,5');
      await tab.type('city', 'Ulm');
      await tab.page.$eval('[name=tags]', (it) => (it.value = ['a', 'b']));
      for (let count = 2; count--;) await tab.click('#add');
      await tab.type('rows[1].sku', 'one');
      await tab.type('rows[1].memo', 'two');
      await tab.click('[data-f-row="2"] .part');
      await tab.click('f-checkbox >>> input');
      await upgrade(tab);
      const rows = [row(null), row('one', 'two', [{ spare: true }])];
      await tab.shows({ price: 1234.5, city: 'Ulm', tags: ['a', 'b'], rows });
    });

    for (const [what, after, expected, warnings] of [
      ['on their rows', 'ABC', [row('A'), row('B', 'mine'), row('C')], 0],
      ['in a new row if the record has fewer', 'BC', [row('B'), row('C'), row(null, 'mine')], 1],
    ]) {
      it(`has its edits ${what}`, async () => {
        let skus = 'ABC';
        site.on('GET /order', () => ({ json: { rows: [...skus].map((sku) => row(sku)) } }));
        const tab = await open('<f-ajax load></f-ajax>');
        await tab.type('rows[1].memo', 'mine');
        skus = after;
        await upgrade(tab);
        await eventually(async () => (await tab.values()).rows, expected);
        assert.equal((await tab.messages()).length, warnings);
      });
    }
  });
}
