import assert from 'node:assert/strict';
import { it } from 'node:test';
import { eventually } from '../../test/support/waiting.js';

export const ANVIL = { code: 'A1', name: 'Anvil' };
export const OSLO = { id: 2, name: 'Oslo' };
export const PORTO = { id: 3, name: 'Porto' };

/** What every framework's order form must do. `open` gives a visitor at a fresh one. */
export function orderSuite(site, open) {
  it('shows the model', async () => {
    const at = await open();
    await eventually(() => at.text('city'), 'Oslo');
    assert.equal(await at.text('price'), '1,234.50');
  });

  it('never rewrites 1000.50 under the typist, and reprints it on leaving', async () => {
    const at = await open();
    await at.type('price', '');
    let typed = '';
    for (const key of '1000.50') {
      await at.press(key);
      typed += key;
      await eventually(() => at.json('model', 'price'), Number(typed));
      await at.rerender();
      assert.equal(await at.text('price'), typed);
    }
    await at.press('Tab');
    await eventually(() => at.text('price'), '1,000.50');
    assert.equal(await at.json('model', 'price'), 1000.5);
  });

  it('leaves the caret in the middle of the text', async () => {
    const at = await open();
    await at.type('price', '19');
    await at.press('ArrowLeft');
    for (const key of '234') {
      await at.press(key);
      await at.rerender();
    }
    assert.equal(await at.text('price'), '12349');
  });

  it('keeps invalid text and its message through a re-render', async () => {
    const at = await open();
    await at.type('price', '12x');
    await eventually(() => at.json('model', 'price'), null);
    await at.rerender();
    await at.press('Tab');
    await at.rerender();
    assert.equal(await at.text('price'), '12x');
    assert.match((await at.messages()).join(), /^Price.*12x/);
  });

  it('gives the very object of a select', async () => {
    const at = await open();
    await eventually(() => at.text('city'), 'Oslo');
    await at.chooseNext('city');
    await eventually(() => at.json('model', 'city'), PORTO);
    await at.click('save');
    await eventually(() => at.json('saved', 'listed'), true);
  });

  it('gives true for a ticked box', async () => {
    const at = await open();
    await at.page.$eval('#gift', (field) => field.focus());
    await at.press('Space');
    await eventually(() => at.json('model', 'gift'), true);
    await at.rerender();
    assert.equal(await at.get('gift', 'checked'), true);
  });

  it('follows a new model, over invalid text and with a copy of an item', async () => {
    const at = await open();
    await at.type('price', '12x');
    await at.click('load');
    await eventually(() => at.text('price'), '99.90');
    assert.deepEqual([await at.text('city'), await at.text('product')], ['Lyon', 'A1']);
    assert.deepEqual(await at.messages(), []);
  });

  it("gets an async converter's value while the typist is still in the field", async () => {
    const at = await open();
    const release = site.hold('/products/A1');
    await at.type('product', 'A1');
    await at.rerender();
    assert.deepEqual([await at.text('product'), await at.json('model', 'product')], ['A1', null]);
    release();
    await eventually(() => at.get('product', 'pending'), false);
    await at.rerender();
    assert.deepEqual([await at.text('product'), await at.json('model', 'product')], ['A1', ANVIL]);
  });

  it('gets the same async value again after it is retyped', async () => {
    const at = await open();
    await at.click('load');
    await eventually(() => at.text('product'), 'A1');
    await at.type('product', 'A');
    await eventually(() => at.json('model', 'product'), null);
    await at.press('1');
    await at.press('Tab');
    await eventually(() => at.json('model', 'product'), ANVIL);
  });

  it('keeps text whose async value a validator refuses', async () => {
    const at = await open();
    await at.type('product', 'Z9');
    await at.press('Tab');
    await eventually(() => at.messages(), ['Sold out.']);
    await at.rerender();
    assert.equal(await at.text('product'), 'Z9');
  });

  it('holds a submit until the async value is in the model', async () => {
    const at = await open();
    const release = site.hold('/products/A1');
    await at.type('product', 'A1');
    await at.press('Enter');
    await at.rerender();
    assert.equal(await at.json('saved'), null);
    release();
    const order = { price: 1234.5, city: OSLO, product: ANVIL, gift: false };
    await eventually(() => at.json('saved', 'order'), order);
  });

  it('does not submit an invalid form, and focuses its field', async () => {
    const at = await open();
    await at.type('price', '0');
    await at.click('save');
    await eventually(() => at.page.evaluate(() => document.activeElement.id), 'price');
    assert.match((await at.messages()).join(), /^Price.*1\.00/);
    assert.equal(await at.json('saved'), null);
  });
}
