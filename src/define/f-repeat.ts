import { provideMessages } from '../core/messages/bundles.js';
import { rowMessages } from '../core/messages/form-english.js';
import { registerTag } from '../element/register-tag.js';
import { keepStateKeysApart } from '../element/state-keys.js';
import { FRepeat } from '../forms/rows/f-repeat.js';
import { validatorMessages } from '../validators/english.js';
import './f-messages.js';

provideMessages(validatorMessages);
provideMessages(rowMessages);
keepStateKeysApart();
registerTag('f-repeat', FRepeat);
