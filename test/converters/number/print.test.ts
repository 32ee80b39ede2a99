import { prints } from '../tables.js';

describe('printing a number', () => {
  describe('in the locale’s layout', () => {
    prints('number', {}, { '-7,654,321.125': -7654321.125, 0: -0.0001, '4,321': 4321n });
    prints('number', { locale: 'de_DE' }, { '4.321,5': '4321.50' });
    prints('number', { locale: 'en-IN' }, { '76,54,321': 7654321 });
    prints('number', { locale: 'ar-EG' }, { '٤٬٣٢١٫٥': 4321.5 });
    prints('number', { locale: 'es' }, { 4321: 4321, '54.321': 54321 });
    prints('number', { locale: 'es', groupingUsed: true }, { '4.321': 4321 });
    prints('number', { groupingUsed: 'false' }, { 7654321: 7654321 });
    prints('number', { decimalSeparator: ',', groupingSeparator: "'" }, { "4'321,5": 4321.5 });
    prints('number', { type: 'percent' }, { '29%': 0.29, '12%': 0.125, '14%': 0.135 });
  });

  describe('as money', () => {
    const type = 'currency';
    prints('number', { type }, { '-$4,321.50': -4321.5 });
    prints('number', { type, locale: 'de' }, { '4.321,50 €': 4321.5 });
    prints('number', { type, locale: 'de-CH' }, { 'CHF 8.00': 8 });
    prints('number', { type, locale: 'de-AT' }, { '€ 4.321,50': 4321.5 });
    prints('number', { type, locale: 'es-EC' }, { '$8,00': 8 });
    prints('number', { type, currencyCode: 'jpy' }, { '¥8': 8.4 });
    prints('number', { type, currencySymbol: '₿' }, { '₿8.00': 8 });
    prints('number', { type, currencySymbol: '' }, { '8.00': 8 });
    prints('number', { type, currencySymbol: '₿', currencyCode: 'GBP' }, { '£8.00': 8 });
  });

  describe('within digit limits', () => {
    prints('number', { maxFractionDigits: 2 }, { '1.02': 1.015, '1': 1.005, '1,000': 999.999 });
    prints('number', { maxFractionDigits: 2, roundingMode: 'half-expand' }, { '1.01': 1.005 });
    prints('number', { minFractionDigits: 5 }, { '8.50000': 8.5 });
    prints('number', { minFractionDigits: 2, maxFractionDigits: 1 }, { '8.25': 8.25 });
    prints('number', { type: 'currency', maxFractionDigits: 0 }, { $8: 8.25 });
    prints('number', { minIntegerDigits: 4 }, { '0,008': 8 });
    prints('number', { maxIntegerDigits: 2 }, { 26: 2026 });
  });
});
