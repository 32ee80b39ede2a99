// This order of imports makes an app's bundle compress best.
import { FInput } from '../fields/text/f-input.js';
import { defineBasicFieldTag } from '../fields/define-field-tag.js';

defineBasicFieldTag('f-input', FInput);
