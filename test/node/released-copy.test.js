// A page may load a released copy of the library beside this one, as when a widget bundles its own.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { root } from '../../scripts/commands.js';
import { bundle, skip, withReleasedSource } from '../support/released.js';
import { submittedQuery, retype, useSite } from '../support/site.js';

const FORM = `<form lang="en">
  <f-messages summary></f-messages>
  <f-input id="low" name="low" label="Low" value="1" hint="A hint">
    <f-convert-number></f-convert-number><f-stepper></f-stepper>
    <f-validate-range maximum="9"></f-validate-range>
  </f-input>
  <f-input id="high" name="high" label="High" value="5" converter="integer"></f-input>
  <f-validate-fields fields="low high" rule="order" message="Out of order."></f-validate-fields>
  <f-input id="day" name="day" label="Day" type="date" value="2026-03-04"></f-input>
  <f-input id="code" name="code" label="Code"><f-convert-mask pattern="99-99" live></f-convert-mask></f-input>
  <f-select-one id="size" name="size" label="Size" value="m">
    <f-select-item item-value="s"></f-select-item><f-select-item item-value="m"></f-select-item>
  </f-select-one>
  <f-checkbox id="gift" name="gift">Gift</f-checkbox>
  <f-input id="note" name="note" label="Note" required><f-when field="gift"></f-when></f-input>
  <f-repeat name="rows" unique="sku" min="2">
    <template><f-input name="sku" label="SKU"></f-input></template>
  </f-repeat>
  <button>Send</button>
</form>`;

const VALUES = {
  low: 1,
  high: 5,
  day: '2026-03-04',
  code: null,
  size: 'm',
  gift: false,
  rows: [{ sku: null }, { sku: null }],
};

/** The scripts of a page, in order. `fields` defines only the fields, and the range that they use. */
const PAGES = [
  ['released', 'current'],
  ['current', 'released'],
  ['released-fields', 'current'],
  ['current-fields', 'released'],
];

describe('beside a released copy', { skip }, () => {
  const site = useSite();

  function writeCopy(copy, folder) {
    const options = { globalName: 'copy', footer: { js: 'copies.push(copy);' } };
    const tags = ['f-input', 'f-select-one', 'f-checkbox', 'f-validate-range'];
    const fields = tags.map((tag) => `import './define/${tag}.js';`).join('');
    site.write(`${copy}.js`, bundle(folder, `export * from './index.js';`, options));
    site.write(`${copy}-fields.js`, bundle(folder, fields, options));
  }

  before(() => {
    withReleasedSource((folder) => writeCopy('released', folder));
    writeCopy('current', join(root, 'dist'));
  });

  for (const names of PAGES) {
    describe(names.join(', then '), () => {
      const scripts = names.map((name) => `<script src="${name}.js"></script>`).join('');
      const open = () => site.open(`<script>copies = []</script>${scripts}${FORM}`);
      /** Calls a function of the copy that was loaded last, with the form. */
      const call = (page, name, ...args) =>
        page.evaluate(
          (name, args) => window.copies[1][name](document.forms[0], ...args),
          name,
          args,
        );
      const errorOf = (page, selector) => page.$eval(selector, (it) => it.validationMessage);

      it('reads and writes the values', async () => {
        const page = await open();
        assert.deepEqual(await call(page, 'getValues'), VALUES);
        const changed = { ...VALUES, low: 2, size: 's', rows: [{ sku: 'a' }, { sku: 'b' }] };
        await call(page, 'setValues', changed, { initial: true });
        assert.deepEqual(await call(page, 'getValues'), changed);
        assert.equal(await call(page, 'isDirty'), false);
        await retype(page, '#high', '7');
        assert.equal(await call(page, 'isDirty'), true);
        assert.deepEqual(page.problems, []);
      });

      it('applies conditions, cross-field rules and unique', async () => {
        const page = await open();
        assert.equal(await call(page, 'validateForm'), true);
        await page.$eval('#gift', (it) => it.click());
        await retype(page, '#low', '8');
        await retype(page, '[name="rows[0].sku"]', 'a');
        await retype(page, '[name="rows[1].sku"]', 'a');
        assert.equal(await call(page, 'validateForm'), false);
        assert.equal(await errorOf(page, '#high'), 'Out of order.');
        assert.match(await errorOf(page, '#note'), /required/);
        assert.match(await errorOf(page, '[name="rows[1].sku"]'), /SKU/);
        const summary = await page.$eval('f-messages', (it) => it.shadowRoot.textContent);
        assert.match(summary, /Out of order\./);
        assert.deepEqual(page.problems, []);
      });

      it('runs the add-ons', async () => {
        const page = await open();
        await retype(page, '#low', '8');
        for (let count = 0; count < 3; count++) await page.keyboard.press('ArrowUp');
        await retype(page, '#code', '1234');
        assert.equal(await page.$eval('#code', (it) => it.text), '12-34');
        assert.match(await submittedQuery(page), /^low=9&/);
        await page.click('#day >>> button');
        await page.waitForSelector('#day >>> [role=grid]', { visible: true });
        assert.deepEqual(page.problems, []);
      });

      it('shows and clears the errors of a server', async () => {
        const page = await open();
        await call(page, 'showErrors', { errors: { high: ['Taken.'] } });
        const messages = () => page.$eval('#high', (it) => it.messages.map((it) => it.summary));
        assert.deepEqual(await messages(), ['Taken.']);
        await call(page, 'clearMessages');
        assert.deepEqual(await messages(), []);
        assert.deepEqual(page.problems, []);
      });

      it('shares the registry, and holds a submit for an async validator', async () => {
        const page = await open();
        await page.evaluate(() => {
          const result = new Promise((resolve) => (window.finish = resolve));
          window.copies[1].registerValidator('slow', () => result);
          document.querySelector('#high').setAttribute('validator', 'slow');
          window.submits = 0;
          document.forms[0].addEventListener('submit', (event) => {
            event.preventDefault();
            window.submits++;
          });
        });
        await page.click('form > button');
        assert.equal(await page.evaluate(() => window.submits), 0);
        await page.evaluate(() => window.finish(true));
        await page.waitForFunction(() => window.submits === 1, { timeout: 5000 });
        assert.deepEqual(page.problems, []);
      });
    });
  }
});
