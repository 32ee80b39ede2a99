import type { Params } from '../../core/contracts.js';
import { getConverter } from '../../core/registry/registry.js';
import { kebabCase } from '../../core/spelling.js';
import type { RawFieldConfig } from '../../state/raw-config.js';
import { nativeInputs } from '../../state/native-inputs.js';
import { propertyOf } from '../attributes.js';
import type { MarkupNode } from '../node.js';
import { warnIgnored } from '../warnings.js';

const dateTime = (type: string) => ({ converter: 'dateTime', params: { type } });

/** The converter that a `type` implies on a field without a converter. */
export const IMPLIED_TYPES = new Map<string, { converter: string; params: Params }>([
  ['number', { converter: 'number', params: { groupingUsed: 'false' } }],
  ['date', dateTime('localDate')],
  ['month', dateTime('yearMonth')],
  ['time', dateTime('localTime')],
  ['datetime-local', dateTime('localDateTime')],
]);

const OTHER_FIELDS: Record<string, string> = {
  checkbox: '<f-checkbox>',
  radio: '<f-select-one appearance="radio">',
  file: '<f-file>',
  week: '<f-convert-date-time type="localDate" pattern="YYYY-\'W\'ww">',
};

/** Sets the converter implied by `type`, unless the field has one. Other types remain text. */
export function applyType(raw: RawFieldConfig, node: MarkupNode, type: string): void {
  const implied = IMPLIED_TYPES.get(type);
  const ignore = (advice: string) => warnIgnored(raw, `type="${type}"`, advice);
  if (!implied) return ignore(`Use ${OTHER_FIELDS[type] ?? 'a native control, or a converter'}.`);
  if (raw.converter != null || propertyOf(node, 'valueType')) return;
  const { converter, params } = implied;
  if (!getConverter(converter)) return ignore(`Load <f-convert-${kebabCase(converter)}>.`);
  const step = Number(node.getAttribute('step'));
  const hasSeconds = step % 60 > 0 || /:\d\d:/.test(node.getAttribute('value') ?? '');
  raw.converter = converter;
  raw.params = { ...params, timeStyle: hasSeconds ? 'medium' : 'short' };
  raw.options.impliedByType = true;
  raw.options.nativeFormat = nativeInputs.formats?.[type];
}
