import { expect } from '@open-wc/testing';
import { includesSent, keyOfValue, matchRows, mergeRows } from '../../src/model/row-identity.js';

const match = (old: unknown[], values: unknown[], idName?: string) =>
  matchRows(
    old.map((value) => ({ key: keyOfValue(value, idName), value })),
    values,
    idName,
  );

describe('matching rows', () => {
  const _ = undefined;
  const cases: Record<string, [unknown[], unknown[], unknown[]]> = {
    'by id, whatever else has changed': [
      [
        { id: 1, a: 'x' },
        { id: 2, a: 'y' },
      ],
      [
        { id: 2, a: 'x' },
        { id: '1', a: 'y' },
      ],
      [1, 0],
    ],
    'by other names for an id': [
      [
        { _id: 'a', n: 1 },
        { Id: 0, n: 2 },
      ],
      [{ Id: 0 }, { _id: 'a' }],
      [1, 0],
    ],
    'new rows by their content': [
      [{ a: 'z' }, { id: '', a: 'b' }],
      [
        { id: 1, a: 'b', at: 1 },
        { id: 2, a: 'z', at: 2 },
      ],
      [1, 0],
    ],
    'new rows beside those with an id of unknown name': [
      [{ no: 1, a: 'x' }, { a: 'y' }],
      [
        { no: 2, a: 'y' },
        { no: 1, a: 'x' },
      ],
      [1, 0],
    ],
    'a value that the server has tidied': [
      [{ a: ' Tea', n: 1.5 }],
      [{ id: 1, a: 'tea', n: '1.50' }],
      [0],
    ],
    'no rows that are only similar to each other': [
      [{ a: 'Tea' }, { a: 'TEA' }],
      [
        { id: 1, a: 'tea' },
        { id: 2, a: 'tea' },
      ],
      [_, _],
    ],
    'equal rows in order': [
      [{ a: 1 }, { a: 1 }],
      [
        { id: 1, a: 1 },
        { id: 2, a: 1 },
      ],
      [0, 1],
    ],
    'no row to one that differs in a nested list': [
      [{ a: 1, b: [1] }],
      [{ id: 1, a: 1, b: [2] }],
      [_],
    ],
    'no row by its position': [[{ a: 'x' }], [{ a: 'y' }], [_]],
    'plain values': [
      ['a', 'b', 10],
      ['b', '10'],
      [_, 0, 1],
    ],
  };
  for (const [name, [old, values, expected]] of Object.entries(cases)) {
    it(`matches ${name}`, () => expect(match(old, values)).to.eql(expected));
  }

  it('prefers the member that `key` names', () => {
    const values = [
      { id: 1, code: 'b' },
      { id: 2, code: 'a' },
    ];
    expect(match([{ id: 1, code: 'a' }], values, 'code')).to.eql([1]);
  });
});

describe('merging rows', () => {
  for (const [name, before, edited, loaded, expected] of [
    ['takes the record’s order if the user has moved nothing', 'abc', 'abc', 'cba', 'cba'],
    ['keeps the user’s order', 'abc', 'bac', 'cbad', 'bacd'],
    ['keeps a removal', 'abc', 'ac', 'dabc', 'dac'],
    ['keeps added rows in their places', 'ab', 'XaYbZ', 'abc', 'XaYbcZ'],
    ['keeps an added row between its neighbours', 'abc', 'abXc', 'nabc', 'nabXc'],
    ['puts a first record before added rows', '', 'X', 'ab', 'abX'],
  ]) {
    it(name, () => {
      const rows = mergeRows({ before: [...before], edited: [...edited], loaded: [...loaded] });
      expect(rows.join('')).to.equal(expected);
    });
  }
});

describe('finding a lost save in a record', () => {
  const sent = { version: 1, name: 'Ann', note: null, rows: [{ id: 1 }, { id: '', sku: 'B' }] };
  const stored = { version: 2, name: 'Ann', by: 'me', rows: [{ id: 1 }, { id: 2, sku: 'B' }] };

  it('ignores versions, new ids, further members and omitted blanks', () => {
    expect(includesSent(stored, sent)).to.equal(true);
    expect(includesSent({}, { rows: [] })).to.equal(true);
  });

  for (const [what, change] of Object.entries({
    'letter case': { name: 'ann' },
    'a cleared value': { note: 'Old' },
    'the order of rows': { rows: stored.rows.toReversed() },
    'a removed row': { rows: [...stored.rows, { id: 3 }] },
    'an added row': { rows: [{ id: 1 }] },
  })) {
    it(`notices ${what}`, () =>
      expect(includesSent({ ...stored, ...change }, sent)).to.equal(false));
  }
});
