import { addToList, splitList } from '../../core/values/lists.js';
import { typeOf } from '../../markup/form/controls.js';
import { readName } from '../../markup/accessible-name.js';
import { collapse, textIn } from '../../markup/node.js';
import type { Tag } from '../tree/tag.js';

/** Returns a function that reads the label of a control, or else of the control that it adopts. */
export function createLabelReader(tags: Tag[], byId: ReadonlyMap<string | null, Tag>) {
  const byTarget = new Map<string | null, Tag[]>();
  for (const tag of tags) {
    const target = tag.localName === 'label' && tag.getAttribute('for');
    if (target) addToList(byTarget, target, tag);
  }
  const nameOf = (tag: Tag, field: Tag) =>
    readName(field, {
      labelledBy: splitList(tag.getAttribute('aria-labelledby')).flatMap(
        (it) => byId.get(it) ?? [],
      ),
      ariaLabel: tag.getAttribute('aria-label'),
      forLabels: byTarget.get(tag.getAttribute('id')) ?? [],
      wrapping: tag.closest((it) => it.localName === 'label'),
    })[0];
  return (control: Tag, adopted?: Tag): string => {
    // A radio's own label names one option, whereas the legend names the group.
    if (typeOf(control) === 'radio') return legendAround(control);
    return nameOf(control, control) || (adopted ? nameOf(adopted, control) : '');
  };
}

export const legendOf = (fieldset: Tag): Tag | undefined =>
  fieldset.children.find((it) => it.localName === 'legend');

function legendAround(radio: Tag): string {
  const fieldset = radio.closest((it) => it.localName === 'fieldset');
  const legend = fieldset && legendOf(fieldset);
  return legend ? collapse(textIn(legend, () => false)) : '';
}
