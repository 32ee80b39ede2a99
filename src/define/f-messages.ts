import { provideAddOn } from '../fields/controllers/field-controller.js';
import { FMessages } from '../display/f-messages.js';
import { inlineMessages } from '../display/inline-messages.js';
import { registerTag } from '../element/register-tag.js';
import { filledMessages } from '../display/filled-messages.js';

registerTag('f-messages', FMessages);
provideAddOn('filled-messages', filledMessages);
provideAddOn('inline-messages', inlineMessages);
