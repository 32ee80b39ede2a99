import { existsSync, readdirSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';

const typescript = {
  name: 'typescript',
  resolveId(source, importer) {
    if (!importer?.endsWith('.ts') || !source.startsWith('.')) return null;
    return this.resolve(source.replace(/\.js$/, '.ts'), importer);
  },
  transform: (code, id) =>
    id.endsWith('.ts')
      ? transform(code, { loader: 'ts', target: 'es2022', sourcemap: true })
      : null,
};

const defines = readdirSync('src/define').map((file) => `src/define/${file}`);

export default [
  {
    input: ['src/index.ts', 'src/core.ts', 'src/registry.ts', ...defines].filter(existsSync),
    external: /^lit/,
    plugins: [typescript],
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src', sourcemap: true },
  },
  {
    input: 'src/index.ts',
    plugins: [typescript, nodeResolve(), terser({ ecma: 2022, compress: { passes: 2 } })],
    output: {
      file: 'dist/faces-elements.min.js',
      format: 'iife',
      name: 'FacesElements',
      sourcemap: true,
    },
  },
];
