import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { compile } from 'svelte/compiler';
import { orderSuite } from './support/order-suite.js';
import { compiling } from './support/project.js';
import { shell, Site } from './support/site.js';

const svelte = compiling(/\.svelte$/, (source, filename) => {
  const { js, warnings } = compile(source, { filename, dev: true });
  assert.deepEqual(warnings, []);
  return js.code;
});

describe('Svelte', () => {
  const site = new Site(async (project, routes) => {
    await project.bundle(['svelte/app.js'], { plugins: [svelte] });
    routes['/'] = shell('app');
  });

  orderSuite(site, () => site.open('/', '#price'));
});
