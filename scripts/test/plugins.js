import { transform } from 'esbuild';
import { renameProperties } from '../build/property-names.js';

/** The server side of test/support/input.ts and test/support/time-zone.ts. */
export const commandsPlugin = (zone) => ({
  name: 'commands',
  async executeCommand({ command, payload, session }) {
    if (command === 'time-zone') return zone;
    if (command !== 'double-click') return undefined;
    await session.browser.getPage(session.id).mouse.click(...payload, { count: 2 });
    return true;
  },
});

/** axe-core ships only a classic script. This lets a test `import axe from 'axe-core'`. */
export const axePlugin = () => ({
  name: 'axe-core',
  transform: ({ path, body }) =>
    path.endsWith('/axe-core/axe.js') ? `${body}\nexport default window.axe;` : undefined,
});

/** Lets the examples import the package by its name, and gives them the source. */
export const packagePlugin = () => ({
  name: 'package',
  resolveImport: ({ source }) => (source === 'faces-elements/field' ? '/src/field.ts' : undefined),
});

/** Renames internal properties as the build does, so that the tests find any name that must stay. */
export const renamingPlugin = () => ({
  name: 'renaming',
  async transform({ path, body }) {
    if (!path.endsWith('.ts')) return undefined;
    return (await transform(body, { ...renameProperties, sourcemap: 'inline' })).code;
  },
});
