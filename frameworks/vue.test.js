import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compileScript, parse } from 'vue/compiler-sfc';
import { eventually, whenShown } from '../test/support/waiting.js';
import { compilerOptions } from './apps/vue/compiler-options.js';
import { orderSuite, PORTO } from './support/order-suite.js';
import { compiling } from './support/project.js';
import { shell, Site } from './support/site.js';

const vue = (ssr) => ({
  define: {
    __VUE_OPTIONS_API__: 'false',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
  plugins: [
    compiling(/\.vue$/, (source, filename) => {
      const { descriptor } = parse(source, { filename, templateParseOptions: compilerOptions });
      const templateOptions = { compilerOptions, ssr, ssrCssVars: [] };
      const options = { id: filename, inlineTemplate: true, templateOptions };
      return compileScript(descriptor, options).content;
    }),
  ],
});

describe('Vue', () => {
  const site = new Site(async (project, routes) => {
    await project.bundle(['vue/app.js', 'vue/hydrate.js'], vue(false));
    const { render } = await project.load('vue/server.js', vue(true));
    routes['/'] = routes['/trip'] = shell('app');
    routes['/rendered'] = shell('hydrate', await render());
  });

  orderSuite(site, () => site.open('/', '#price'));

  it('binds an array, a suggestion, an adopted textarea and a date', async () => {
    const at = await site.open('/trip', '#due');
    assert.deepEqual([await at.text('goal'), await at.text('due')], ['Oslo', '21.12.2026']);
    for (const [id, text] of Object.entries({ note: ' a b ', due: '1.2.2027', goal: 'Por' })) {
      await at.type(id, text);
      await at.rerender();
      assert.equal(await at.text(id), text);
    }
    await whenShown(at.page, '#goal >>> [role=option]');
    await at.press('ArrowDown');
    await at.press('Enter');
    await at.page.click('#stops >>> input');
    await eventually(() => at.json('model'), {
      stops: [{ id: 1, name: 'Lyon' }],
      goal: PORTO,
      note: 'a b',
      due: '2027-02-01T00:00:00.000Z',
    });
  });

  it('hydrates what a server rendered, objects included', async () => {
    assert.match(site.routes['/rendered'], /<f-input [^>]*value="1234.5"/);
    const at = await site.open('/rendered', '.hydrated');
    await eventually(() => at.text('city'), 'Oslo');
    assert.equal(await at.text('price'), '1,234.50');
    await at.type('price', '1000.50');
    assert.equal(await at.text('price'), '1000.50');
    await at.chooseNext('city');
    await eventually(() => at.json('model'), { price: 1000.5, city: PORTO });
  });
});
