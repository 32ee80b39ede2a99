import { gzipSync } from 'node:zlib';
import { contenders } from './contenders.js';
import { bundle, bundleImports, ourScript, report } from './harness.js';

const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1000;

const tags = (names) => names.split(' ').map((name) => `../dist/define/f-${name}.js`);

/** Each part is added to those before it. */
const PARTS = {
  Lit: ['../node_modules/lit/index.js'],
  'The field core, `<f-input>` and `<f-messages>`': tags('input messages'),
  Numbers: tags('convert-number'),
  'Dates and times': tags('convert-date-time'),
  'Selects, pick list and autocomplete': tags(
    'select-one select-many autocomplete select-item select-items select-item-group',
  ),
  'Validators, other converters and fields, models, bundles': ['../dist/index.js'],
};

const keepExports = (path, at) => `import * as all${at} from '${path}'; window.kept = all${at};`;

async function parts() {
  const rows = [];
  const imports = [];
  for (const [name, entries] of Object.entries(PARTS)) {
    imports.push(...entries);
    const total = kilobytes(await bundle(imports.map(keepExports).join('')));
    rows.push([name, total - (rows.at(-1)?.[2] ?? 0), total]);
  }
  report('What each part adds', ['Part', 'kB', 'So far, kB'], rows);
}

export async function size() {
  const ours = kilobytes(ourScript);
  const rows = [['ours, everything', ours]];
  for (const [name, { imports, others }] of Object.entries(contenders)) {
    if (!imports) continue;
    rows.push([
      `${name}: input, number and select`,
      kilobytes(await bundleImports([...imports, ...others])),
    ]);
  }
  report(
    'Size, minified and gzipped',
    ['Script', 'kB', 'Ours ÷ this'],
    rows.map((row) => [...row, ours / row[1]]),
  );
  await parts();
}
