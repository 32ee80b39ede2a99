import { arrowStepFor } from './arrow-steps.js';
import type { NativeFormat } from './raw-config.js';
import { nativeInputs } from './native-inputs.js';

const HTML_NUMBER = /^-?(\d+|\d*\.\d+)(e[-+]?\d+)?$/i;

/** A native number input keeps the digits as written: `1.50`, `007`. */
const NUMBER: NativeFormat = {
  serialize(serialized, written) {
    const digits = written.trim().replace(',', '.');
    return HTML_NUMBER.test(digits) && +digits === +serialized ? digits : serialized;
  },
  print: (formValue, converter) =>
    formValue.replace('.', /[^\p{N}]/u.exec(converter.getAsString(0.5))![0]),
  stepFor: arrowStepFor,
};

const withoutZeros = (time: string) => time.replace(/(:\d\d):00$|(\.\d+?)0+$/, '$1$2');

/** A native time input omits seconds unless they were written or are not zero. */
const TIME: NativeFormat = {
  serialize: (serialized, written) =>
    written.replace(/\.0*$|(\.\d+?)0+$/, '$1') === serialized.replace(/(\.\d+?)0+$/, '$1')
      ? written
      : withoutZeros(serialized),
};

/** Lets a field with a native `type` format numbers and times as a native input does. */
export function installNativeFormats(): void {
  nativeInputs.formats = {
    number: NUMBER,
    time: TIME,
    'datetime-local': { serialize: withoutZeros },
  };
}
