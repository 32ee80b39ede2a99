import { expect } from '@open-wc/testing';
import { numberConverter } from '../../../src/converters/number/number.js';
import { createBaseContext, idleContext } from '../../../src/core/registry/params.js';
import { registerMessages } from '../../../src/core/messages/bundles.js';
import type { Params } from '../../../src/core/contracts.js';
import { converter, messageOf, configErrorOf, plain } from '../tables.js';

describe('the number converter', () => {
  describe('serialized values', () => {
    const german = converter('number', { locale: 'de', type: 'percent', roundingMode: 'floor' });

    it('are plain digits, whatever the format and the type of the value', () => {
      const values = [4321.125, 1e21, 1e-7, -0, 9007199254740993n, '1.50'];
      expect(values.map(german.serialize)).to.eql([
        '4321.125',
        '1000000000000000000000',
        '0.0000001',
        '0',
        '9007199254740993',
        '1.50',
      ]);
    });

    it('are read without the locale and without rounding', () => {
      expect(['4.321', '-0.12345', '1.0E3'].map(german.deserialize)).to.eql([
        4.321, -0.12345, 1000,
      ]);
    });

    it('are rejected if they are localized, or a number would lose digits', () => {
      expect(messageOf(() => german.deserialize('1,5')).key).to.equal('number.invalid');
      expect(messageOf(() => german.deserialize('9007199254740993')).key).to.equal(
        'number.precision',
      );
    });
  });

  it('compares exactly, across types', () => {
    const { compare } = converter('number');
    expect([compare!('10.0', 10n), compare!(2, '10'), compare!(-1, -2)]).to.eql([0, -1, 1]);
  });

  it('rejects a value that is not a number', () => {
    const { getAsString, serialize, compare } = converter('number');
    for (const value of [NaN, -Infinity, 'eight', true, new Date(0)]) {
      expect(messageOf(() => getAsString(value)).key).to.equal('number.invalid');
      expect(messageOf(() => serialize(value)).key).to.equal('number.invalid');
      expect(messageOf(() => compare!(1, value)).key).to.equal('converter.failed');
    }
  });

  it('accepts 1,000 characters and an exponent of 1,000, and deserializes the result', () => {
    const { getAsObject, deserialize } = converter('number', { valueType: 'decimal' });
    const value = getAsObject(`${'7'.repeat(995)}e1000`);
    expect(value).to.equal('7'.repeat(995) + '0'.repeat(1000));
    expect(deserialize(value)).to.equal(value);
    expect(messageOf(() => getAsObject('7'.repeat(1001))).key).to.equal('converter.tooLong');
  });

  describe('messages', () => {
    const summary = (params: Params, text: string) =>
      plain(messageOf(() => converter('number', params).getAsObject(text)).summary);

    it('give the label, the cause and an example in the format', () => {
      expect(summary({ locale: 'de', type: 'currency' }, '$8')).to.equal(
        'Field: “$8” is not an amount in EUR. Example: 1.234,56 €',
      );
      expect(summary({ locale: 'fr' }, '4.321')).to.equal(
        'Field: “4.321” is ambiguous: it could mean thousands or decimals. Example: 1 234,56',
      );
      expect(summary({ type: 'percent' }, 'x')).to.equal(
        'Field: “x” is not a number. Example: 25%',
      );
    });

    it('can be overridden by a Faces bundle', () => {
      const undo = registerMessages('en', {
        'jakarta.faces.converter.NumberConverter.PERCENT': '{2}/{0}/{1}',
      });
      const overridden = summary({ type: 'percent' }, 'x');
      undo();
      expect(overridden).to.equal('Field/x/25%');
    });
  });

  describe('configuration errors', () => {
    const bad = {
      type: 'money',
      'value-type': 'float',
      'currency-code': 'EURO',
      'rounding-mode': 'up',
      'min-fraction-digits': '-1',
      'min-integer-digits': '1001',
      'max-fraction-digits': '1.5',
      'decimal-separator': ' ',
      'grouping-separator': '0',
    };
    for (const [name, value] of Object.entries(bad)) {
      it(`report an invalid ${name}`, () => {
        expect(configErrorOf('number', { [name]: value })).to.equal(
          `Field: “${value}” is not a valid ${name}.`,
        );
      });
    }

    it('include equal separators', () => {
      expect(configErrorOf('number', { decimalSeparator: ',', groupingSeparator: ',' })).to.equal(
        'Field: “,” is not a valid decimal-separator.',
      );
    });

    it('include money in a region without a single currency', () => {
      expect(configErrorOf('number', { type: 'currency', locale: 'es-419' })).to.equal(
        'Field: the parameter currency-code is missing.',
      );
    });
  });

  describe('in a locale that the runtime lacks', () => {
    const { warn } = console;
    let warnings: string[];
    beforeEach(() => {
      warnings = [];
      console.warn = (text) => warnings.push(text);
    });
    afterEach(() => {
      console.warn = warn;
    });

    it('warns once, and reads only what has one meaning', () => {
      converter('double', { locale: 'qaa' });
      const { getAsObject, getAsString } = converter('number', { locale: 'qaa' });
      expect(warnings).to.have.lengthOf(1);
      expect(warnings[0]).to.contain('qaa');
      expect(['3,5', '3.5', '4.321,5', '4,321.5'].map(getAsObject)).to.eql([
        3.5, 3.5, 4321.5, 4321.5,
      ]);
      for (const text of ['4.321', '4,321']) {
        expect(messageOf(() => getAsObject(text)).key).to.equal('number.ambiguous');
      }
      expect(plain(getAsString(4321.5))).to.equal('4 321.5');
    });

    it('trusts the page’s separators', () => {
      const params = { locale: 'qab', decimalSeparator: ',', groupingSeparator: '.' };
      expect(converter('number', params).getAsObject('4.321')).to.equal(4321);
      expect(warnings).to.eql([]);
    });

    it('never takes Kazakh’s decimal comma for a group separator, with or without its data', () => {
      const { getAsObject } = converter('number', { locale: 'kk' });
      expect(getAsObject('3,5')).to.equal(3.5);
      expect(messageOf(() => getAsObject('4.321')).key).to.equal('number.ambiguous');
    });
  });

  describe('inputmode', () => {
    const mode = (params: Params) =>
      numberConverter.inputMode!(
        idleContext(createBaseContext(numberConverter.params, [params], {})),
      );

    it('is a full keyboard while a minus or an exponent may be needed', () => {
      expect(mode({ integerOnly: true })).to.equal('text');
      expect(mode({ unsigned: true, pattern: '0E0' })).to.equal('text');
    });

    it('is the digit pad for whole numbers without a sign', () => {
      expect(mode({ unsigned: true, integerOnly: true })).to.equal('numeric');
    });

    it('is the decimal pad only where the device and the format share a decimal separator', () => {
      const device = (0.5).toLocaleString(navigator.language)[1];
      expect(mode({ unsigned: true, decimalSeparator: device })).to.equal('decimal');
      expect(mode({ unsigned: true, decimalSeparator: device === '.' ? ',' : '.' })).to.equal(
        'text',
      );
    });
  });
});
