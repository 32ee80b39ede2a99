// Reads the examples out of the README and the docs.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/commands.js';

export const PAGES = [
  'README.md',
  ...readdirSync(join(root, 'docs')).map((it) => `docs/${it}`),
].filter((path) => path.endsWith('.md'));

export const readPage = (path) => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');

/** The code of each section that has some, by `page#heading` and then by language. */
export function examplesIn(path) {
  const examples = {};
  let name;
  for (const [, heading, language, code] of readPage(path).matchAll(
    /^#+ (.+)|^```(\w+)\n([^]*?)^```/gm,
  )) {
    if (heading) name = `${path.replace(/^docs\/|\.md$/g, '')}#${heading}`;
    else ((examples[name] ??= {})[language] ??= []).push(code);
  }
  return examples;
}

/** Turns `call(); // 'result'` and `call(); // throws a SomeError` into claims for the page to keep. */
export const withClaims = (code) =>
  code
    .replace(/^(.+); \/\/ ('.*'|[\d.]+|undefined)$/gm, 'claims.push([$1, $2]);')
    .replace(/^(.+); \/\/ equal to (\w+)$/gm, 'claims.push([$1, structuredClone($2)]);')
    .replace(
      /^(.+); \/\/ throws an? (\w+)$/gm,
      "claims.push([await (async () => $1)().catch((error) => error.name), '$2']);",
    );
