import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../scripts/commands.js';

const read = (path) => readFileSync(join(root, 'docs', path), 'utf8').replaceAll('\r\n', '\n');

/** The part of a source file that is marked as the recipe, or else all of it. */
function recipeIn(source) {
  const [, indent, part] = /^( *).*#region recipe.*\n([^]*?)^.*#endregion/m.exec(source) ?? [];
  return part?.replace(new RegExp(`^${indent}`, 'gm'), '') ?? source;
}

describe('docs/frameworks.md', () => {
  const page = read('frameworks.md');
  const blocks = [
    ...page.matchAll(/\((\.\.\/frameworks\/apps\/[^)]+)\):\n\n(?:<!--.*\n)?```\w+\n([^]*?)```/g),
  ];

  it('links every code block to its source', () => {
    assert.equal(blocks.length, page.match(/^ *```/gm).length / 2);
  });

  for (const [, path, code] of blocks) {
    it(`shows ${path} as it is tested`, () => assert.equal(code, recipeIn(read(path))));
  }
});
