/** The `register…` functions and error classes, with nothing built in. */
import { installNativeFormats } from './state/native-formats.js';
import { installRangeValidators } from './state/range-validators.js';
import { installTimeZone } from './state/time-zone.js';

// A page may register its own `number`, `dateTime` or `range`, which native attributes then use.
installNativeFormats();
installRangeValidators();
installTimeZone();

export { registerMessages, type MessageBundle, type MessageText } from './core/messages/bundles.js';
export { createConverter } from './core/registry/bind-converter.js';
export { createValidator, type BoundValidator } from './core/registry/create-validator.js';
export type * from './core/contracts.js';
export { registerEnum } from './core/registry/enums.js';
export { ConverterError, SetupError, ValidatorError } from './core/errors.js';
export { configureRequests, type RequestOptions } from './requests/configure.js';
export { getMessage } from './core/messages/messages.js';
export {
  getConverter,
  getValidator,
  registerConverter,
  registerValidator,
} from './core/registry/registry.js';
