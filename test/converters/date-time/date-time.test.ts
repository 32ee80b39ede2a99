import { expect } from '@open-wc/testing';
import { dateTimeConverter } from '../../../src/converters/date-time/date-time.js';
import { idleContext } from '../../../src/core/registry/params.js';
import { registerMessages } from '../../../src/core/messages/bundles.js';
import { ConverterError } from '../../../src/core/errors.js';
import { dateTime, outcome } from './converting.js';

describe('dateTime: messages', () => {
  const rows = {
    '30.2.2026': 'When: February 2026 has 28 days. Example: Mon 23.11.2026',
    '3.2.26': 'When: write the year with four digits. Example: Mon 23.11.2026',
    'Mon 3.2.2026': 'When: that date is a Tuesday. Example: Mon 23.11.2026',
    '{label}': 'When: “{label}” is not in the expected form. Example: Mon 23.11.2026',
  };
  for (const [text, message] of Object.entries(rows)) {
    it(`gives the label, the cause and an example for “${text}”`, () => {
      const converter = dateTime({ pattern: 'EEE dd.MM.yyyy' });
      expect(() => converter.getAsObject(text)).to.throw(ConverterError, message);
    });
  }

  for (const [type, key, example] of [
    ['date', 'DATE', '23.11.2026'],
    ['localTime', 'TIME', '14:30'],
    ['both', 'DATETIME', '23.11.2026, 14:30'],
  ]) {
    it(`lets the Faces key ${key} override them`, () => {
      const texts = { [`javax.faces.converter.DateTimeConverter.${key}`]: '{2}|{0}|{1}' };
      const undo = registerMessages('de', texts);
      try {
        expect(() => dateTime({ type, locale: 'de' }).getAsObject('x')).to.throw(
          `When|x|${example}`,
        );
      } finally {
        undo();
      }
    });
  }

  it('rejects more than 1,000 characters', () => {
    const read = (length: number) =>
      outcome(() => `${dateTime({ type: 'localDate' }).getAsObject('2026-01-02'.padEnd(length))}`);
    expect([read(1000), read(1001)]).to.deep.equal(['2026-01-02', 'converter.tooLong']);
  });
});

describe('dateTime: inputmode', () => {
  const modeOf = (pattern?: string) =>
    dateTimeConverter.inputMode!(idleContext({ params: { pattern }, locale: 'de', label: '' }));

  it('is numeric for digits alone', () => {
    expect(modeOf('yyyyMMdd')).to.equal('numeric');
  });

  it('is the full keyboard where anything else has to be typed', () => {
    for (const pattern of [undefined, 'dd.MM.yyyy', 'ddMMMyyyy', 'HHmmZ']) {
      expect(modeOf(pattern)).to.equal(undefined);
    }
  });
});
