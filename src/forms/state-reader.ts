import type { StateReader } from '../markup/form/reading.js';
import type { PageField } from '../page/page-field.js';
import { entriesOf } from './records/native-entries.js';

/** Reads the page's controls for conditions and rules, which may run while a field is changing. */
export const stateReader: StateReader<Element> = {
  stateOf: (field) => (field as PageField).fieldState,
  entriesOf,
};
