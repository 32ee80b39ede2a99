import { ConverterError, registerConverter } from 'faces-elements/registry';

const print = (value, { params: { separator = '-' } }) =>
  value.slice(0, 3) + separator + value.slice(3);

registerConverter('shop.sku', {
  params: { separator: String },
  getAsObject(text, context) {
    const { separator = '-' } = context.params;
    const value = text.replace(separator, '').replace(/[\s-]/g, '').toUpperCase();
    if (/^[A-Z]{3}\d{4}$/.test(value)) return value;
    const example = print('ABC1234', context);
    throw new ConverterError(`${context.label} must be an article number such as ${example}.`);
  },
  getAsString: print,
  serialize: (value) => value,
});
