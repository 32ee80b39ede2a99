/** The `register…` functions and error classes, with nothing built in. */
export { registerMessages, type MessageBundle, type MessageText } from './core/bundles.js';
export { createConverter } from './core/bind-converter.js';
export { createValidator, type BoundValidator } from './core/bind-validator.js';
export type * from './core/contracts.js';
export { registerEnum } from './core/enums.js';
export { ConverterError, SetupError, ValidatorError } from './core/errors.js';
export { getMessage } from './core/messages.js';
export {
  getConverter,
  getValidator,
  registerConverter,
  registerValidator,
} from './core/registry.js';
