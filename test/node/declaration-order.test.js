import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { parseAst } from 'rollup/parseAst';
import { orderDeclarations } from '../../scripts/build/declaration-order.js';

const reorder = (body) =>
  orderDeclarations().renderChunk.call({ parse: parseAst }, `(function(){"use strict";${body}})()`)
    .code;

/** More unrelated code than gzip's window holds. */
const FILLER = Array.from({ length: 40 }, (_, at) => `const f${at}="${'x'.repeat(1000)}";`).join(
  '',
);
const TEXT = '"The quick brown fox jumps over the lazy dog"';

describe('the order of declarations in a script', () => {
  it('brings similar declarations together', () => {
    const code = reorder(`const one=${TEXT};${FILLER}const two=${TEXT};return one+two`);
    assert.ok(Math.abs(code.indexOf('const one') - code.indexOf('const two')) < 2000);
  });

  it('keeps a declaration after what it reads, also through a call', () => {
    const code = reorder(
      `const first=${TEXT};${FILLER}const late=1;const read=()=>late;` +
        `const direct=late+${TEXT};const called=read()+${TEXT};return direct[0]+called[0]`,
    );
    assert.equal(runInNewContext(code), '11');
  });

  it('keeps the order of the other statements', () => {
    const code = reorder(
      `const log=[];log.push(1);${FILLER}log.push(2);const last=3;return log.join()+last`,
    );
    assert.equal(runInNewContext(code), '1,23');
  });
});
