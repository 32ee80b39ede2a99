import { expect } from '@open-wc/testing';
import { dateTimeConverter } from '../../../../src/converters/date-time/date-time.js';
import type { Bounds, Context, Params } from '../../../../src/core/contracts.js';
import { bindConverter } from '../../../../src/core/registry/bind-converter.js';
import { idleContext } from '../../../../src/core/registry/params.js';
import {
  dateIn,
  dateTime,
  dateTimeIn,
  conversionErrorOf,
  stopClock,
  timeIn,
} from '../converting.js';

const inContext = (params: Params, more: Partial<Context>) =>
  bindConverter(
    dateTimeConverter,
    idleContext({ params, locale: 'en-US', label: 'When', ...more }),
  );

describe('dateTime: conversion errors', () => {
  stopClock();

  const causes = {
    '3 Smärch 2026 14:30': '“Smärch” is not a month.',
    '3.13.2026 14:30': '“13” is not a month.',
    '3 Sept 14:30': 'the year is missing.',
    'Sept 2026 14:30': 'the day is missing.',
    '3.9.2026': 'the time is missing.',
    '3.9.2026 25:00': 'there is no hour 25.',
    '3.9.2026 14h75': 'there is no minute 75.',
    '3.9.2026 14:30 Sharp': '“Sharp” does not belong here.',
    '31 Feb 2026 2pm': 'February 2026 has 28 days.',
    'Fri 3 Sept 2026 2pm': 'that date is a Thursday.',
    '3.9.2026 9.5': '“3.9.2026 9.5” could be more than one time.',
    soon: '“soon” is not in the expected form.',
  };
  for (const [text, cause] of Object.entries(causes)) {
    it(`names the offending part of “${text}”`, () => {
      const { message } = conversionErrorOf(
        dateTime(dateTimeIn('en-GB', 'dd.MM.yyyy HH:mm:ss')),
        text,
      );
      expect(message).to.equal(`When: ${cause} Example: 23.11.2026 14:30`);
    });
  }

  it('does not call text with one candidate ambiguous', () => {
    const error = conversionErrorOf(dateTime(dateIn('fr', 'd MMMM yyyy')), '31 jui 2026');
    expect([error.facesMessage.key, ...error.offers]).to.deep.equal([
      'date.format',
      '31 juillet 2026',
    ]);
  });

  it('spells the month out in an offer, whatever the pattern', () => {
    expect(
      conversionErrorOf(dateTime(dateIn('en-US', 'MMddyyyy')), '13/09/2026').offers,
    ).to.deep.equal(['September 13, 2026']);
    expect(
      conversionErrorOf(dateTime(dateTimeIn('de', 'dd.MM.yyyy HH:mm')), '3.9.26 14:30').offers,
    ).to.deep.equal(['3. September 2026 14:30']);
  });

  it('neither quotes a secret nor makes offers for it', () => {
    const converter = inContext(dateIn('en-US'), { secret: true });
    expect(conversionErrorOf(converter, '3 Smarch 2026').message).to.contain(
      '“•••” is not a month',
    );
    expect(conversionErrorOf(converter, '13/09/2026').offers).to.deep.equal([]);
  });
});

describe('dateTime: examples', () => {
  const date = dateIn('en', 'dd.MM.yyyy');
  const rows: [Params, Bounds, string][] = [
    [date, { minimum: '2026-01-01' }, '23.11.2026'],
    [date, { minimum: '2030-05-02' }, '13.05.2030'],
    [date, { maximum: '2008-09-03' }, '31.08.2008'],
    [date, { maximum: '2008-09-20', exclusiveMaximum: true }, '19.09.2008'],
    [date, { minimum: '2030-05-02', maximum: '2030-05-02' }, '02.05.2030'],
    [{ pattern: 'dd.MM.yyyy' }, { minimum: new Date('2030-05-20') }, '20.05.2030'],
    [{ type: 'year' }, { minimum: '2030', exclusiveMinimum: true }, '2031'],
    [timeIn('en', 'HH:mm'), { minimum: '08:00', maximum: '11:30' }, '11:00'],
    [timeIn('en', 'h:mm:ss.SSS a'), {}, '2:30 PM'],
    [timeIn('en', "H'時'mm'分'ss'秒'"), {}, '14時30分'],
    [timeIn('en', 'HH:mm:ss'), { minimum: '08:00:10', maximum: '08:00:20' }, '08:00:20'],
    [{ type: 'instant' }, {}, '2026-11-23T14:30Z'],
    [dateIn('en', 'yyyy/MM/dd', { calendar: 'persian' }), {}, '1405/09/13'],
  ];
  for (const [params, bounds, example] of rows) {
    it(`gives ${example} within ${JSON.stringify(bounds)}`, () => {
      const { message } = conversionErrorOf(inContext(params, { bounds: () => bounds }), '?');
      expect(message.split('Example: ')[1]).to.equal(example);
    });
  }
});
