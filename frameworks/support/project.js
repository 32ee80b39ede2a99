import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { root } from '../../scripts/commands.js';

const packages = join(root, 'frameworks/node_modules');

/** The apps in a temporary folder, where `faces-elements` is a package like any other. */
export class Project {
  folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'faces-elements-frameworks-')));

  constructor() {
    fs.cpSync(join(root, 'frameworks/apps'), this.folder, { recursive: true });
    fs.writeFileSync(this.path('package.json'), '{ "type": "module" }');
    fs.mkdirSync(this.path('node_modules'));
    const link = (target, name) =>
      fs.symlinkSync(target, this.path('node_modules', name), 'junction');
    link(root, 'faces-elements');
    for (const name of fs.readdirSync(packages)) {
      if (!name.startsWith('.')) link(join(packages, name), name);
    }
  }

  path(...parts) {
    return join(this.folder, ...parts);
  }

  /** Bundles for the browser into `built/`, in development mode so that frameworks warn. */
  bundle(entryPoints, options) {
    return build({
      absWorkingDir: this.folder,
      entryPoints,
      outdir: 'built',
      entryNames: '[name]',
      bundle: true,
      format: 'esm',
      jsx: 'automatic',
      conditions: ['development'],
      metafile: true,
      ...options,
    });
  }

  /** Compiles a server's module and imports it. Node itself loads the packages that it names. */
  async load(entry, options) {
    await this.bundle([entry], { platform: 'node', packages: 'external', ...options });
    return import(pathToFileURL(this.path('built/server.js')));
  }

  remove() {
    fs.rmSync(this.folder, { recursive: true });
  }
}

/** An esbuild plugin that sends matching files through a framework's own compiler. */
export const compiling = (filter, compile) => ({
  name: 'compile',
  setup(bundler) {
    bundler.onLoad({ filter }, async ({ path }) => ({
      contents: await compile(fs.readFileSync(path, 'utf8'), path),
      resolveDir: dirname(path),
    }));
  },
});
