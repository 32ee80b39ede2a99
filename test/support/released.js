// The second release, built from the git history.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from '../../scripts/commands.js';

const RELEASE = '5b8065b';

const git = (...args) => spawnSync('git', args, { cwd: root, maxBuffer: Infinity });

/** The reason to skip a test that needs the release, or false. */
export const skip =
  git('cat-file', '-e', RELEASE).status !== 0 && `The git history lacks ${RELEASE}.`;

/** Bundles a module whose imports are relative to a folder, as a classic script. */
export const bundle = (resolveDir, contents, options) =>
  buildSync({
    stdin: { contents, resolveDir },
    nodePaths: [join(root, 'node_modules')],
    bundle: true,
    write: false,
    ...options,
  }).outputFiles[0].text;

/** Calls `use` with a temporary folder that holds the release's source. */
export function withReleasedSource(use) {
  const folder = mkdtempSync(join(tmpdir(), 'faces-elements-released-'));
  try {
    execFileSync('tar', ['-x', '-C', folder], { input: git('archive', RELEASE, 'src').stdout });
    return use(join(folder, 'src'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The release's all-in-one script. */
export const releasedScript = () =>
  withReleasedSource((source) =>
    bundle(source, `export * from './index.js';`, { globalName: 'FacesElements' }),
  );
