import { expect } from '@open-wc/testing';
import type { Bounds, Params } from '../../../src/core/contracts.js';
import { createBaseContext, idleContext } from '../../../src/core/registry/params.js';
import { getConverter } from '../../../src/core/registry/registry.js';
import { installValidators } from '../../../src/validators/built-in.js';
import { messageOf, offers, plain, rejects } from '../tables.js';

installValidators();

/** The message for a rejected text, in a field that may have a range or be a password. */
function errorMessage(
  id: string,
  params: Params,
  text: string,
  bounds: Bounds = {},
  secret = false,
) {
  const converter = getConverter(id)!;
  const fieldContext = { locale: 'en-US', label: 'Field', bounds: () => bounds, secret };
  const context = idleContext(createBaseContext(converter.params, [params], fieldContext));
  return messageOf(() => converter.getAsObject(text, context));
}

describe('rejecting a number', () => {
  it('names an unknown word', () => {
    expect(errorMessage('number', {}, '8 million pears').summary).to.equal(
      'Field: the word “pears” is not understood. Example: 1,234.56',
    );
  });

  describe('tells a stray word from another currency', () => {
    rejects('number', { type: 'currency' }, 'number.word', ['$8 each']);
    rejects('number', { type: 'currency' }, 'number.currency', ['8 euros', '$8 CAD']);
  });

  it('shows nothing of a password', () => {
    expect(errorMessage('number', {}, '8 pears', {}, true).summary).not.to.contain('pears');
    expect(errorMessage('number', {}, '3,5', {}, true).offers).to.equal(undefined);
  });

  describe('calls text ambiguous only if it has two candidates', () => {
    rejects('number', { locale: 'fr' }, 'number.ambiguous', ['4.321']);
    rejects('number', { locale: 'fr' }, 'number.separator', ['4,321.5', '4.321.5']);
    rejects('number', {}, 'number.unclear', ['8m']);
  });

  describe('offers', () => {
    const texts = (params: Params, text: string) =>
      errorMessage('number', params, text).offers!.map(plain);

    it('are printed in the format', () => {
      expect(texts({ locale: 'de', type: 'currency' }, '8.5')).to.eql(['8,50 €']);
    });

    it('have the digits that the format would round or cut away', () => {
      expect(texts({ pattern: '0.0 kg' }, '8,25')).to.eql(['8.25 kg']);
      expect(texts({ maxIntegerDigits: 2 }, '2026,5')).to.eql(['2,026.5']);
    });

    describe('are values that the converter accepts', () => {
      offers('number', { unsigned: true }, { '-3,5': [] });
      offers('integer', {}, { '3,5': [], '3,0': [3], '8b': [] });
      offers('byte', { locale: 'fr' }, { '8.000': [8] });
      offers('number', {}, { '0,10000000000000001': [] });
      offers('number', { roundingMode: 'floor', maxFractionDigits: 1 }, { '8,29': [8.2] });
      offers('number', { locale: 'kk' }, { '4.321': [4321, 4.321] });
    });
  });

  describe('gives an example inside the range', () => {
    const rows: [string, Params, Bounds, string][] = [
      ['integer', {}, { minimum: 1, maximum: 500 }, '123'],
      ['integer', {}, { minimum: 18, maximum: 67 }, '43'],
      ['integer', {}, { minimum: 2000 }, '2001'],
      ['long', {}, { maximum: -5n }, '-6'],
      ['integer', {}, { minimum: 1, maximum: 1 }, '1'],
      ['integer', {}, { minimum: 5, step: '10' }, '125'],
      ['number', { type: 'currency' }, { maximum: 100 }, '$12.34'],
      ['number', { type: 'percent' }, { minimum: 0.5, maximum: 1 }, '75%'],
      ['double', {}, { maximum: 100 }, '12.34'],
      ['double', {}, { minimum: 0, maximum: 1, exclusiveMinimum: true }, '0.5'],
      ['number', {}, { minimum: 0.0001, maximum: 0.0003 }, '0.0002'],
    ];
    for (const [id, params, bounds, example] of rows) {
      it(`${example} for ${id} ${Object.entries(bounds).join(' ')}`, () => {
        expect(errorMessage(id, params, 'x', bounds).summary.split('Example: ')[1]).to.equal(
          example,
        );
      });
    }
  });

  it('names the field’s range instead of the type’s limits', () => {
    const summary = (id: string, text: string, bounds: Bounds) =>
      errorMessage(id, {}, text, bounds).summary;
    expect([
      summary('integer', '9999999999', { minimum: 1, maximum: 10 }),
      summary('integer', '9999999999', { maximum: 10 }),
      summary('number', '-1e400', { minimum: 0 }),
      summary('byte', '300', { minimum: 0, maximum: 10, exclusiveMaximum: true }),
      summary('byte', '300', { minimum: 1 }),
    ]).to.eql([
      'Field must be between 1 and 10.',
      'Field must be at most 10.',
      'Field must be at least 0.',
      'Field must be less than 10.',
      'Field: “300” is not between 1 and 127.',
    ]);
  });
});
