// Firefox restores a custom element by its place in the form, after a reload too.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { releasedScript, skip } from '../support/released.js';
import { SCRIPTS, useSlowSite } from '../support/slow-site.js';

const PLACES = {
  ...SCRIPTS,
  'the deferred script': '<script defer src="/dist/faces-elements.min.js"></script>',
};

const RETURNS = {
  'going back': async (tab) => (await tab.leave(), tab.back()),
  'a reload': (tab) => tab.reload(),
};

const MIXED = `<form action="/order">
  <f-textarea name="note"></f-textarea><f-input name="name"></f-input><input name="city">
  <f-checkbox name="gift">Gift</f-checkbox><f-input name="price" converter="number"></f-input>
  <f-input><input name="code"></f-input><f-autocomplete name="tags" multiple></f-autocomplete>
  <f-repeat name="rows"><template><p><f-input name="sku"></f-input><input name="memo"></p></template>
    <button data-row="add" id="add">Add</button></f-repeat>
  <f-input name="last"></f-input></form>`;

for (const [how, script] of Object.entries(PLACES)) {
  describe(`a form in Firefox, by ${how}`, () => {
    const site = useSlowSite({ cached: false, script, firefox: true });

    for (const [when, comeBack] of Object.entries(RETURNS)) {
      it(`has each control's own edit after ${when}`, async () => {
        const tab = await site.open(MIXED);
        const texts = { note: 'Hello', name: 'Ann', city: 'Ulm', code: 'X1', last: 'End' };
        for (const [name, text] of Object.entries(texts)) await tab.type(name, text);
        await tab.type('price', '1,234.5');
        await tab.click('f-checkbox');
        await tab.page.$eval('[name=tags]', (it) => (it.value = ['a', 'b']));
        await tab.click('#add');
        await tab.type('rows[0].sku', 'one');
        await tab.type('rows[0].memo', 'two');
        const rows = [{ sku: 'one', memo: 'two' }];
        const entered = { ...texts, price: 1234.5, gift: true, tags: ['a', 'b'], rows };
        await tab.shows(entered);
        await comeBack(tab);
        await tab.shows(entered);
      });
    }

    it('gives no edit to another field when the page has changed', async () => {
      let names = ['first', 'second', 'third'];
      const fields = () => names.map((name) => `<f-input name="${name}"></f-input>`).join('');
      const tab = await site.open(
        () => `<form>${fields()}<f-repeat name="rows"><template><input name="memo"></template>
          <button data-row="add" id="add">Add</button></f-repeat></form>`,
      );
      for (const name of names) await tab.type(name, name);
      names = ['first', 'third'];
      await tab.reload();
      await tab.shows({ first: 'first', third: null, rows: [] });
      const submitted = await tab.page.$eval('form', (form) => [...new FormData(form).keys()]);
      assert.deepEqual(submitted, names);
    });
  });
}

describe('a history entry of the second release in Firefox', { skip }, () => {
  const files = {};
  const site = useSlowSite({ cached: false, script: '', files, firefox: true });
  before(() => (files['/dist/released.js'] = releasedScript()));

  for (const attribute of ['', 'defer']) {
    it(`opens${attribute && ' with a deferred script'}`, async () => {
      let file = 'released.js';
      const tab = await site.open(
        () => `<script ${attribute} src="/dist/${file}"></script><form>
          <f-input name="name"></f-input><f-textarea name="note"></f-textarea></form>`,
      );
      await tab.type('name', 'Ann');
      await tab.type('note', 'Hello');
      file = 'faces-elements.min.js';
      await tab.reload();
      await tab.shows({ name: 'Ann', note: 'Hello' });
    });
  }
});
