import { TypedText } from '../text-state.js';
import type { Splitter } from './delimiters.js';
import type { SuggestState } from './suggest-state.js';

/** A piece of the input's text as it is saved for going back or forward. */
export type SavedPiece = [text: string, typedIn?: string];

/** The text input after the chips, which holds the text being typed and any rejected text. */
export class ChipInput {
  text = '';
  splitter!: Splitter;
  /** The state of the text after the last delimiter, which provides the suggestions. */
  draft!: SuggestState;
  /** The pieces of text that the user finished but that gave no value. */
  readonly rejected = new Map<string, SuggestState>();
  readonly #create: (given: unknown) => SuggestState;

  constructor(create: (given: unknown) => SuggestState) {
    this.#create = create;
  }

  get pieces(): string[] {
    return this.splitter.split(this.text);
  }

  get states(): SuggestState[] {
    return this.draft ? [...new Set([this.draft, ...this.rejected.values()])] : [];
  }

  /** The texts to submit: rejected text and, if `withDraft`, the unfinished text. */
  entries(withDraft: boolean): string[] {
    const { draft, rejected } = this;
    return this.pieces
      .filter((piece) => piece && (withDraft || rejected.has(piece)))
      .map((piece) => (piece === draft.text ? (draft.formValue as string) : piece));
  }

  /** Sets the text. A rejected piece keeps its error for as long as the text contains it. */
  write(text: string): void {
    this.text = text;
    const { pieces, rejected } = this;
    const last = pieces.at(-1)!;
    const present = new Set(pieces);
    if (!this.draft || rejected.get(this.draft.text) === this.draft)
      this.draft = this.#create(null);
    for (const piece of rejected.keys()) if (!present.has(piece)) rejected.delete(piece);
    if (rejected.has(last)) this.draft = rejected.get(last)!;
    else if (this.draft.text !== last) this.draft.enter(last);
  }

  save(): SavedPiece[] {
    return this.states.map(({ text, typedIn }) => [text, typedIn]);
  }

  /** Sets the text. Each saved piece keeps the locale in which it was typed, until it is edited. */
  restore(text: string, pieces: SavedPiece[]): void {
    for (const piece of pieces)
      if (piece[0]) this.rejected.set(piece[0], this.#create(new TypedText(...piece)));
    this.write(text);
  }

  /** Returns the draft state, which the suggestions came from, and starts a new draft. */
  takeDraft(): SuggestState {
    const { draft } = this;
    this.rejected.delete(draft.text);
    this.draft = this.#create(null);
    return draft;
  }

  /** Returns the state for a finished piece, reusing an existing one to avoid a second request. */
  read(piece: string): SuggestState {
    const rejected = this.rejected.get(piece);
    const state = piece === this.draft.text ? this.takeDraft() : rejected;
    this.rejected.delete(piece);
    state?.retry();
    state?.leave();
    return state ?? this.#create(new TypedText(piece));
  }

  /** Replaces the text with the rejected pieces, followed by the unfinished `rest`. */
  keep(rejected: SuggestState[], rest?: string): void {
    this.rejected.clear();
    for (const state of rejected) this.rejected.set(state.text, state);
    const pieces = [...this.rejected.keys(), ...(rest === undefined ? [] : [rest])];
    this.write(pieces.join(this.splitter.glue));
  }
}
