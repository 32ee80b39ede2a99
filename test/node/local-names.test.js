import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { parseAst } from 'rollup/parseAst';
import { renameLocals } from '../../scripts/build/local-names.js';

const rename = (body) =>
  renameLocals().renderChunk.call(
    { parse: parseAst, error: assert.fail },
    `(function(){${body}})()`,
  ).code;

describe('the names of local variables in a script', () => {
  it('are the same wherever the same code stands', () => {
    const code = rename(
      'const one=(e,t)=>t.trim().toLowerCase()+e,two=e=>e.trim().toLowerCase()+1;return one+two',
    );
    assert.equal(new Set(code.match(/\w\.trim/g)).size, 1);
  });

  for (const [what, body, expected] of [
    ['an outer variable', 'return(e=>(t=>e.trim()+t.trim())("b"))("a")', 'ab'],
    ['a shorthand property', 'return(t=>Object.keys({t})[0]+(e=>e.trim())(t.trim()))("a")', 'ta'],
    [
      'a hoisted variable',
      'return(e=>{{let t="b";var n=t.trim()}return e.trim()+n.trim()})("a")',
      'ab',
    ],
    [
      'a class',
      'return(e=>{class t{static is=()=>t.name.trim()}return e.trim()+t.is()})("a")',
      'at',
    ],
  ]) {
    it(`do not hide ${what}`, () => assert.equal(runInNewContext(rename(body)), expected));
  }
});
