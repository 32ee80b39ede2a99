import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import {
  localeEntries,
  localeEntry,
  minify,
  minifyQuickly,
  requireAscii,
  typescript,
} from './scripts/build/plugins.js';
import { minifyTemplates } from './scripts/build/templates.js';

const namesIn = (folder) =>
  (existsSync(folder) ? readdirSync(folder) : [])
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.slice(0, -3));

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const locales = namesIn('src/locales');
const entries = [...namesIn('src'), ...namesIn('src/define').map((it) => `define/${it}`)];

const modules = {
  input: [...entries.map((name) => `src/${name}.ts`), ...locales.map(localeEntry)],
  external: /^lit($|\/)/,
  plugins: [typescript(), localeEntries()],
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'src',
    sourcemap: true,
    // A language's public name goes to the module that registers it; its texts move aside.
    entryFileNames: ({ name }) =>
      name.endsWith('.entry')
        ? name.replace(/entry$/, 'js')
        : `${name.replace(/^locales\//, 'locales/texts/')}.js`,
  },
};

const script = {
  input: 'src/index.ts',
  plugins: [
    typescript(),
    minifyTemplates(),
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    minify(`faces-elements ${version}, MIT. Includes Lit, (c) Google LLC, BSD-3-Clause.`),
    requireAscii(),
  ],
  output: {
    file: 'dist/faces-elements.min.js',
    format: 'iife',
    name: 'FacesElements',
    generatedCode: { preset: 'es2015', symbols: false },
    sourcemap: true,
  },
};

const localeScript = (tag) => ({
  input: localeEntry(tag),
  preserveEntrySignatures: false,
  plugins: [typescript(), localeEntries(), minifyQuickly(), requireAscii()],
  output: { file: `dist/locales/${tag}.min.js`, format: 'iife', sourcemap: true },
});

export default [script, modules, ...locales.map(localeScript)];
