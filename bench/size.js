import { gzipSync } from 'node:zlib';
import { contenders } from './contenders.js';
import { bundleImports, ourScript, report } from './harness.js';

const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1000;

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
}
