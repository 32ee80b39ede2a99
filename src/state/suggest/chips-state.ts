import type { FieldMessage } from '../../core/messages/field-message.js';
import type { Item } from '../../items/item-list.js';
import { FieldState, type StateHost } from '../field-state.js';
import { keepIfSame, malformedMessage, membersIn, type ListChange } from '../listed.js';
import type { Config } from '../config.js';
import { ChipInput, type SavedPiece } from './chip-input.js';
import { createChipLabels } from './chip-labels.js';
import { chipErrors, chipMessages, MAX_CHIPS, splitChipConfig } from './chip-validation.js';
import { createSplitter } from './delimiters.js';
import { SuggestState, type Suggest, type SuggestOptions } from './suggest-state.js';

export interface ChipsHost extends StateHost {
  /** Called when a chip that the user added has received its value asynchronously. */
  resolved?(): void;
}

const isRejected = ({ value, working }: SuggestState) => value === null && !working;

/** Splits chips into the first with each value and the duplicates. */
function splitDuplicates(chips: SuggestState[]): [kept: SuggestState[], repeats: SuggestState[]] {
  const keys = new Set<unknown>();
  const kept: SuggestState[] = [];
  const repeats: SuggestState[] = [];
  for (const chip of chips) {
    // An object without a key is compared by identity.
    const key = chip.formValue || chip.value;
    (keys.has(key) ? repeats : kept).push(chip);
    keys.add(key);
  }
  return [kept, repeats];
}

/**
 * The state of an autocomplete with `multiple`. Each chip is a single-value `SuggestState`, so it
 * is converted, looked up, labelled and validated in the same way.
 */
export class ChipsState extends FieldState {
  suggest!: Suggest;
  options!: SuggestOptions;
  chips: SuggestState[] = [];
  readonly input: ChipInput = new ChipInput((given) => this.#createChip(given));
  readonly labels = createChipLabels(() => this.chips);
  readonly #host: ChipsHost;
  /** The chips that the user has added and whose value is still pending. */
  readonly #awaited = new Set<SuggestState>();
  #chipMessages: FieldMessage[] = [];
  #malformed?: string;
  readonly #chipHost: StateHost = { stateChanged: () => this.#queueChipsChanged() };
  #configureChip!: (chip: SuggestState, given?: unknown) => void;
  #isMuted = false;
  /** Whether a chip has changed and the notification is still pending. */
  #isQueued = false;

  constructor(host: ChipsHost) {
    super(host);
    this.#host = host;
  }

  wrap(config: Config, options: SuggestOptions): Config {
    return { ...config, ...(this.options = options) };
  }

  override configure(config: Config, initial?: unknown): void {
    const { input, options, suggest } = this;
    const [listConfig, chipConfig] = splitChipConfig(config);
    const chipOptions = { ...options, valueLabel: '' };
    this.#configureChip = (chip, given) => {
      chip.suggest = suggest;
      chip.configure(chip.wrap(chipConfig, chipOptions), given);
    };
    input.splitter = createSplitter(options, config);
    this.labels.offer(options.valueLabel);
    this.#quietly(() => {
      for (const chip of [...this.chips, ...input.states]) this.#configureChip(chip);
      input.write(input.text);
    });
    this.dropped = this.chips.some(({ dropped }) => dropped);
    this.chips = this.chips.filter(({ dropped }) => !dropped);
    super.configure(listConfig, initial);
  }

  #createChip(given: unknown): SuggestState {
    const chip = new SuggestState(this.#chipHost);
    this.#configureChip(chip, given);
    return chip;
  }

  /** Runs `work` with the chips' notifications muted, since each costs a pass over all chips. */
  #quietly<T>(work: () => T): T {
    const wasMuted = this.#isMuted;
    this.#isMuted = true;
    try {
      return work();
    } finally {
      this.#isMuted = wasMuted;
    }
  }

  /** Batches the async changes of chips into one notification. */
  #queueChipsChanged(): void {
    if (this.#isMuted || this.#isQueued) return;
    this.#isQueued = true;
    queueMicrotask(() => this.#onChipsChanged());
  }

  #onChipsChanged(): void {
    this.#isQueued = false;
    const before = this.value;
    const resolved = [...this.#awaited].filter(({ working }) => !working);
    for (const chip of resolved) this.#awaited.delete(chip);
    this.#returnToInput(resolved.filter((chip) => isRejected(chip) && this.chips.includes(chip)));
    this.#showErrors(resolved);
    this.#sync();
    if (resolved.length && this.value !== before) this.#host.resolved?.();
  }

  /** Moves asynchronously rejected chips back into the input, unless the user is typing there. */
  #returnToInput(rejected: SuggestState[]): void {
    if (!rejected.length || this.input.text) return;
    this.chips = this.chips.filter((chip) => !rejected.includes(chip));
    this.#quietly(() => this.input.keep(rejected));
  }

  #showErrors(ended: SuggestState[]): void {
    this.shown ||= ended.some((chip) => chipErrors(chip).length);
  }

  /** Revalidates the list only if it has changed, so that typing in the input runs no validator. */
  #sync(): void {
    const [value, isEmpty] = [this.value, !this.#chipMessages.length];
    this.#gather();
    if (this.value === value && isEmpty === !this.#chipMessages.length) this.changed();
    else this.update();
  }

  /** Applies text typed in the input. */
  override enter(text: string): void {
    this.#quietly(() => {
      // An offer may be spelled like the text that was rejected in another locale.
      if (this.#chipMessages.some(({ offers }) => offers?.includes(text))) this.input.keep([]);
      this.input.write(text);
    });
    this.editing = this.touched = true;
    this.submitted = false;
    this.serverErrors = undefined;
    this.#sync();
  }

  /** Turns the input's text into chips; with `keepLast`, only up to the last delimiter. */
  end(keepLast = false): ListChange {
    const { input } = this;
    const { pieces } = input;
    const last = keepLast ? pieces.pop() : undefined;
    const texts = pieces.filter(Boolean);
    const surplus = texts.splice(Math.max(MAX_CHIPS - this.chips.length, 0));
    const rest = surplus.length ? [...surplus, last ?? ''].join(input.splitter.glue) : last;
    const ended = this.#quietly(() => {
      const all = texts.map((text) => input.read(text));
      // Text that a converter turns into null is dropped, without a chip or an error.
      const rejected = all.filter((it) => isRejected(it) && chipErrors(it).length);
      input.keep(rejected, rest);
      return all;
    });
    this.shown ||= surplus.length > 0;
    this.#showErrors(ended);
    return this.#add(ended.filter((chip) => !isRejected(chip)));
  }

  /** Adds the item that the user picked, in place of the text that it was suggested for. */
  pick(item: Item): ListChange {
    const { input } = this;
    const chip = this.#quietly(() => {
      const draft = input.takeDraft();
      draft.pick(item);
      draft.leave();
      input.write([...input.pieces.slice(0, -1), ''].join(input.splitter.glue));
      return draft;
    });
    this.#showErrors([chip]);
    return this.#add(chip.value === null ? [] : [chip]);
  }

  #add(chips: SuggestState[]): ListChange {
    const [kept, repeats] = splitDuplicates(this.chips.concat(chips));
    const added = kept.slice(this.chips.length);
    this.chips = kept;
    for (const chip of added) if (chip.working) this.#awaited.add(chip);
    this.#edit();
    return { added: added.map(({ text }) => text), repeated: repeats.map(({ text }) => text) };
  }

  remove(chip: SuggestState): ListChange {
    this.chips = this.chips.filter((it) => it !== chip);
    this.#edit();
    return { removed: [this.labels.of(chip)] };
  }

  /** Removes the chips that the field's own items do not have. Returns whether there were any. */
  dropUnlisted(): boolean {
    const { chips } = this;
    const kept = chips.filter(({ isUnlisted }) => !isUnlisted);
    if (kept.length < chips.length) this.assign(kept);
    return kept.length < chips.length;
  }

  /** Adding or removing a chip is a complete edit, so validators are not debounced. */
  #edit(): void {
    this.#malformed = undefined;
    this.edited();
    super.endDebounce();
  }

  override leave(): void {
    if (this.editing && this.input.text) this.end();
    super.leave();
  }

  override endDebounce(): void {
    this.#quietly(() => this.input.draft.endDebounce());
    super.endDebounce();
  }

  override retry(): void {
    const { chips, input } = this;
    this.#quietly(() => [...chips, ...input.states].forEach((chip) => chip.retry()));
    this.#sync();
    super.retry();
  }

  /** Half-typed text survives an assigned value, but not a reset or a new record. */
  override assign(given: unknown, reset = false): void {
    if (reset) this.#quietly(() => this.input.keep([]));
    const { editing } = this;
    super.assign(given, reset);
    this.editing ||= editing && !!this.input.text;
  }

  override save(): unknown {
    return [this.text, this.chips.map((chip) => chip.save()), this.input.save()];
  }

  override restore(saved: unknown): void {
    const [text, chips, pieces = []] = saved as [string, unknown, SavedPiece[]?];
    if (!Array.isArray(chips)) return;
    const restored = this.#quietly(() => {
      this.input.restore(text, pieces);
      return chips.map((each) => {
        const chip = this.#createChip(null);
        chip.restore(each);
        return chip;
      });
    });
    super.assign(restored, true);
  }

  holds(given: unknown): boolean {
    const members = membersIn(given);
    if (!members || this.#malformed) return given === this.#malformed;
    const held = (chips: SuggestState[]) =>
      chips.length === members.length && chips.every((chip, at) => chip.holds(members[at]));
    return held(this.chips) || held(this.chips.filter(({ value }) => value !== null));
  }

  protected setSource(given: unknown): void {
    const members = membersIn(given);
    // Reusing a chip keeps the label that came with it.
    const known = new Map<unknown, SuggestState>();
    for (const chip of this.chips) known.set(chip.formValue, chip).set(chip.value, chip);
    const chipFor = (member: unknown) =>
      member instanceof SuggestState ? member : (known.get(member) ?? this.#createChip(member));
    this.#malformed = members ? undefined : (given as string);
    this.chips = this.#quietly(() => members?.map(chipFor) ?? []);
  }

  /** The visible text of each chip, and of each piece in the input. */
  get texts(): string[] {
    return this.chips.map((chip) => this.labels.of(chip)).concat(this.input.pieces.filter(Boolean));
  }

  /** The locale of the input's text that has no value, in which a server rejects that text too. */
  get typedIn(): string | undefined {
    return this.input.states.find(({ hasUnreadText }) => hasUnreadText)?.typedIn;
  }

  override get hasUnreadText(): boolean {
    return !!this.text;
  }

  override get working(): boolean {
    if (super.working || this.#isQueued) return true;
    return [this.input.draft, ...this.chips].some((it) => it.working);
  }

  override get ownMessages(): FieldMessage[] {
    return this.#chipMessages.concat(super.ownMessages);
  }

  protected convert(): void {
    this.#gather();
    this.validate(!this.chips.length && !this.#chipMessages.length);
  }

  #gather(): void {
    const { input } = this;
    const [chips] = splitDuplicates(this.chips);
    const values = chips.map(({ value }) => value).filter((value) => value !== null);
    // A script may submit the form without any event while a chip is half typed.
    const unfinished = input.entries(this.options.editable);
    this.chips = chips;
    this.labels.update();
    this.value = keepIfSame(this.value, values);
    this.text = input.text;
    const keys = chips.map(({ formValue }) => formValue as string);
    this.formValue = this.#malformed ?? [...keys, ...unfinished];
    this.#chipMessages = chipMessages(chips, input);
    if (this.#malformed) this.#chipMessages = [malformedMessage(this.config, this.#malformed)];
  }
}
