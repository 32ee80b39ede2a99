import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually } from '../test/support/waiting.js';
import { orderSuite, OSLO, PORTO } from './support/order-suite.js';
import { shell, Site } from './support/site.js';

describe('React', () => {
  const site = new Site(async (project, routes) => {
    await project.bundle(['react/app.jsx', 'react/hydrate.jsx', 'shop.js'], { splitting: true });
    const { render } = await project.load('react/server.jsx');
    routes['/'] = shell('app');
    // The library does not wait for the app's script, so a test can hold back hydration alone.
    routes['/rendered'] = `${shell('hydrate', render())}
      <script type="module" async src="/built/shop.js"></script>`;
  });

  orderSuite(site, () => site.open('/', '#price'));

  it('hydrates without a warning, objects and an adopted input included', async () => {
    const at = await site.open('/rendered', '.hydrated');
    await eventually(() => at.text('city'), 'Oslo');
    assert.deepEqual([await at.text('price'), await at.text('weight')], ['1,234.50', '2.5']);
    for (const id of ['price', 'weight']) {
      await at.type(id, '1000.50');
      await eventually(() => at.json('model', id), 1000.5);
      assert.equal(await at.text(id), '1000.50');
    }
    await at.chooseNext('city');
    await eventually(() => at.json('model', 'city'), PORTO);
    const entries = await at.page.$eval(
      'form',
      (form) => `${new URLSearchParams(new FormData(form))}`,
    );
    assert.equal(entries, 'price=1000.5&city=3&weight=1000.5');
  });

  it('hears f-value-change', async () => {
    const at = await site.open('/rendered', '.hydrated');
    await at.type('count', '12');
    await at.press('Tab');
    await eventually(() => at.json('change'), { oldValue: null, newValue: 12 });
  });

  it('keeps what was typed before hydration, valid or not', async () => {
    const release = site.hold('/built/hydrate.js');
    const at = await site.open('/rendered', '#price:defined');
    await at.type('weight', '3x');
    await at.type('price', '1000.50');
    release();
    await eventually(() => at.json('model'), { price: 1000.5, city: OSLO, weight: null });
    assert.deepEqual([await at.text('price'), await at.text('weight')], ['1000.50', '3x']);
  });
});
