import { dateTimeMessages } from '../converters/date-time/english.js';
import { dateTimeConverter } from '../converters/date-time/date-time.js';
import { provideMessages } from '../core/messages/bundles.js';
import { provideConverter } from '../core/registry/registry.js';
import { installNativeFormats } from '../state/native-formats.js';
import { installTimeZone } from '../state/time-zone.js';
import { defineConverterTag } from '../tags/f-converter.js';

installNativeFormats();
installTimeZone();
provideMessages(dateTimeMessages);
provideConverter('dateTime', dateTimeConverter);
defineConverterTag('f-convert-date-time', 'dateTime');
