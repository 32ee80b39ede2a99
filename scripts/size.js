// Prints the gzipped sizes of the build and fails if one is over its budget.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { minify } from './build/plugins.js';
import { root } from './commands.js';

/** In bytes, gzipped, with Lit. They sit just above the sizes in docs/performance.md, so growth shows. */
const BUDGETS = { everything: 57_000, numberField: 28_800 };

const NUMBER_FIELD = ['f-input', 'f-convert-number', 'f-messages'];

/** What an app's bundler makes of importing these tags. */
async function bundleTags(tags) {
  const code = tags.map((tag) => `import 'faces-elements/define/${tag}.js';`).join('');
  const input = join(root, 'app.js');
  const app = {
    name: 'app',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? code : null),
  };
  const build = await rollup({
    input,
    plugins: [app, nodeResolve({ browser: true, exportConditions: ['production'] }), minify()],
    onwarn(warning, warn) {
      if (warning.code === 'UNRESOLVED_IMPORT') throw warning;
      warn(warning);
    },
  });
  return (await build.generate({})).output[0].code;
}

const script = 'dist/faces-elements.min.js';
const rows = [
  [script, readFileSync(join(root, script)), BUDGETS.everything],
  [NUMBER_FIELD.join(' + '), await bundleTags(NUMBER_FIELD), BUDGETS.numberField],
];

for (const [name, code, budget] of rows) {
  const size = gzipSync(code, { level: 9 }).length;
  const verdict = size > budget ? `${size - budget} OVER` : `${budget - size} under`;
  console.log(`${name}: ${size} bytes gzipped (${code.length} raw), ${verdict} ${budget}`);
  if (size > budget) process.exitCode = 1;
}
