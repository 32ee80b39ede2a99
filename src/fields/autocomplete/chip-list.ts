import { blocksSubmit } from '../../core/errors.js';
import { create, setChildren, setText } from '../../element/nodes.js';
import { afterClick } from '../../page/after-click.js';
import { chipErrors } from '../../state/suggest/chip-validation.js';
import type { ChipsState } from '../../state/suggest/chips-state.js';
import type { SuggestState } from '../../state/suggest/suggest-state.js';
import { createRemoveButton, renderRemoveButton } from '../listed/remove-button.js';
import type { LayoutNodes } from '../controllers/layout.js';

/** At most this many chips describe the input: nobody listens to a longer description. */
const MAX_DESCRIBED = 20;

function partOf(chip: SuggestState): string {
  const isInvalid = !chip.config.skipsValidation && chipErrors(chip).some(blocksSubmit);
  return isInvalid ? 'chip invalid' : chip.working ? 'chip pending' : 'chip';
}

/** Creates a chip's elements, and the function that renders them if the chip has changed. */
function createView(chip: SuggestState, state: ChipsState) {
  const label = create('bdi');
  const button = createRemoveButton();
  button.tabIndex = -1;
  const element = create(
    'span',
    { role: 'listitem' },
    create('span', { part: 'chip-label' }, label),
    button,
  );
  let rendered: readonly unknown[] = [];
  const render = () => {
    const now = [state.labels.of(chip), partOf(chip), state.config] as const;
    if (now.every((it, at) => it === rendered[at])) return element;
    const [text, part, config] = (rendered = now);
    element.setAttribute('part', part);
    setText(label, text);
    renderRemoveButton(button, text, config);
    return element;
  };
  return { button, render };
}

/** Renders the chips before the input. Their buttons are reached by arrow keys, not by Tab. */
export function createChipList(state: ChipsState) {
  const list = create('div', { part: 'chips' });
  const description = create('span', { hidden: '' });
  let views = new Map<SuggestState | undefined, ReturnType<typeof createView>>();

  function render() {
    const { chips, config } = state;
    views = new Map(chips.map((chip) => [chip, views.get(chip) ?? createView(chip, state)]));
    const elements = [...views.values()].map((view) => view.render());
    setChildren(list, elements);
    list.role = chips.length ? 'list' : null;
    list.ariaDisabled = config.baseContext.field?.matches(':disabled') ? 'true' : null;
  }

  return {
    /** The chip whose remove button is `element`. */
    chipAt: (element: unknown) => [...views].find(([, { button }]) => button === element)?.[0],
    buttonOf: (chip?: SuggestState) => views.get(chip)?.button,
    addNodes({ before, below, describing }: LayoutNodes) {
      const { chips, labels } = state;
      // A new line of chips would move a button from under the click that created them.
      afterClick(render);
      const described = chips.slice(0, MAX_DESCRIBED).map((chip) => labels.of(chip));
      if (chips.length > MAX_DESCRIBED) described.push('…');
      setText(description, described.join(', '));
      before.push(list);
      below.push(description);
      if (chips.length) describing.push(description);
    },
  };
}
