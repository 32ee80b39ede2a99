import { expect } from '@open-wc/testing';
import type { Params } from '../../../src/core/contracts.js';
import { createValidator } from '../../../src/core/registry/create-validator.js';
import { durationConverter } from '../../../src/converters/duration/duration.js';
import { idleContext } from '../../../src/core/registry/params.js';
import { installValidators } from '../../../src/validators/built-in.js';
import { converter, messageOf, configErrorOf, prints, reads, rejects } from '../tables.js';

installValidators();

const all = (value: string, ...texts: string[]) =>
  Object.fromEntries(texts.map((text) => [text, value]));

function offers(params: Params, text: string, values: string[]) {
  it(`${JSON.stringify(params)} offers ${values.join(', ')} for ${text}`, () => {
    const { getAsObject } = converter('duration', params);
    expect(messageOf(() => getAsObject(text)).offers?.map(getAsObject)).to.eql(values);
  });
}

describe('the duration converter', () => {
  describe('reads', () => {
    const read = (locale: string, values: Record<string, string>) =>
      reads('duration', { locale }, values);
    read('en-US', {
      ...all('PT1H30M', '1:30', '01:30:00', '1h 30m', '1h30', '1H30M', '90 min', '1.5 hours'),
      ...all('PT1H30M', '1 hr, 30 mins.', '1 hour and 30 minutes', '1:30 h', '1h,30m', '30m 1h'),
      ...all('PT1H30M', 'PT90M', 'pt1,5h', 'P0Y0M0DT1H30M0S', '١:٣٠', '１ｈ３０', '5,400 s'),
      ...all('PT1M30S', '1:30 min', '1m30', '0:01:30'),
      '26:05:09.25': 'PT26H5M9.25S',
      '1w 2d': 'PT216H',
      '.1 h': 'PT6M',
      '1.500 h': 'PT1H30M',
      '250 ms': 'PT0.25S',
      '0:00': 'PT0S',
      '9007199254740993 h': 'PT9007199254740993H',
    });
    read('en-GB', {
      ...all('PT1H30M', '1½ hours', '1 1/2 h', '1 and a half hours', '1 hour and a half'),
      '¾h': 'PT45M',
    });
    read('fr', all('PT1H30M', '1 heure et demie', '1 ½ h'));
    read('ja', all('PT1H30M', '1時間半', '90分間'));
    read('zh', { '1个半小时': 'PT1H30M' });
    read('vi', all('PT1H30M', '1 tiếng rưỡi', '1h30p'));
    rejects('duration', {}, 'converter.duration', ['11/2 h', '1/25 h', '1.5½ h']);
    read('de', {
      ...all('PT2H15M', '2 Std. 15 Min.', '2 Stunden und 15 Minuten', '2,25 std', '2 hours 15 min'),
      '1.500 Min.': 'PT25H',
      '1,500 Std.': 'PT1H30M',
    });
    read('fr', { ...all('PT1H30M', '1 h 30', '1.5 h', '90 mn'), '1 500 min': 'PT25H' });
    read('pl', { '2 godziny 5 minut': 'PT2H5M', '1 godzina 22 minuty': 'PT1H22M' });
    read('ja', { '1時間30分': 'PT1H30M' });
    read('zh', all('PT1H30M', '1小时30分钟', '1个小时30分'));
    read('ar', { ساعتان: 'PT2H', 'ساعة و٣٠ دقيقة': 'PT1H30M' });
    read('he', { שעתיים: 'PT2H' });
    read('sw', { 'saa 1 na dakika 30': 'PT1H30M' });
    reads('duration', { unit: 'minute' }, { 45: 'PT45M', '1:30': 'PT1H30M', '2h': 'PT2H' });
    reads('duration', { unit: 'hour', locale: 'de' }, { '1,5': 'PT1H30M' });
  });

  describe('offers', () => {
    offers({}, '45', ['PT45M', 'PT45H', 'PT45S']);
    offers({}, '1.5', ['PT1H30M', 'PT1M30S', 'PT1.5S']);
    offers({}, '1:5', ['PT1H5M', 'PT1H50M']);
    offers({}, '1,5 h', ['PT1H30M']);
    offers({ locale: 'de' }, '1.5 h', ['PT1H30M']);
    offers({ locale: 'de', unit: 'hour' }, '1.30', ['PT1H30M', 'PT1H18M']);
    offers({ locale: 'fr' }, '1.500 h', ['PT1H30M', 'PT1500H']);
    offers({ locale: 'id' }, '2 hr', ['PT48H', 'PT2H']);
  });

  describe('rejects', () => {
    const rejectsAll = (key: string, ...texts: string[]) => rejects('duration', {}, key, texts);
    rejectsAll('duration.bare', '90', '1d 12', '1h 300', '30s 5');
    rejectsAll('duration.sixty', '1:75', '1:30:60', '1h75');
    rejectsAll('duration.calendar', 'P1M', 'P1Y', '2 months', '3 mo', '1 year 2 days');
    rejectsAll('duration.word', '1:30 pm', '2 apples', 'about 2h', '1h 30mx');
    rejectsAll('number.negative', '-1:30', '−5 min', '-PT1H', 'PT-1H');
    rejectsAll('number.precision', '0.0000000001 s');
    rejectsAll('number.separator', '1.2.3 h');
    rejectsAll('converter.tooLong', '1'.repeat(1001));
    rejectsAll(
      'converter.duration',
      'soon',
      'h',
      'PT',
      '1h 2h',
      '1.5h 30m',
      '1-2 h',
      '1 2 h',
      '1h and',
    );
    rejectsAll('converter.duration', '1:30:00:00', '1:30 d', '1:300', '1\t500 min', '~2h', '1h:30');

    it('and names the unknown word', () => {
      expect(messageOf(() => converter('duration').getAsObject('2 Äpfel')).summary).to.equal(
        'Field: “Äpfel” is not a unit of time. Example: 1 hr 30 min',
      );
    });

    it('with an example inside the range', () => {
      const baseContext = { params: {}, locale: 'en-US', label: 'Break' };
      const context = idleContext({ ...baseContext, bounds: () => ({ maximum: 'PT45M' }) });
      expect(() => durationConverter.getAsObject('x', context)).to.throw('Example: 45 min');
    });
  });

  prints(
    'duration',
    {},
    { '1 hr 30 min': 'PT90M', '26 hr 0.5 sec': 'P1DT2H0.5S', '0 min': 'PT0S' },
  );

  it('deserializes ISO text only', () => {
    const { deserialize } = converter('duration', { unit: 'hour' });
    expect(deserialize('P1DT90M')).to.equal('PT25H30M');
    for (const text of ['1:30', '2', '2h']) expect(() => deserialize(text)).to.throw('PT1H30M');
  });

  it('orders values by their length, for a range', () => {
    const params = { minimum: 'PT15M', maximum: 'PT8H', locale: 'en-US', label: 'Time' };
    const range = createValidator('range', { ...params, converter: converter('duration') });
    expect(['PT15M', 'PT2H', 'PT480M'].map((it) => range.validate(it))).to.eql(
      Array(3).fill(undefined),
    );
    expect(range.validate('PT10H')).to.include({
      summary: 'Time must be between 15 min and 8 hr.',
    });
  });

  it('reports an invalid unit', () => {
    expect(configErrorOf('duration', { unit: 'day' })).to.equal(
      'Field: “day” is not a valid unit.',
    );
  });
});
