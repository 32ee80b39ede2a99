import { fold } from './fold.js';

/** Finds items by their labels, without regard to case and accents. */
export class LabelSearch<T extends { label: string }> {
  readonly #items: T[];
  readonly #labels: string[];
  /** A keystroke asks twice: for the suggestions, and for the offer that its refusal may make. */
  #last?: { wanted: string; found: T[] };

  constructor(items: T[]) {
    this.#items = items;
    this.#labels = items.map(({ label }) => fold(label));
  }

  /** The items whose label contains some text. */
  containing(text: string): T[] {
    const wanted = fold(text);
    if (wanted !== this.#last?.wanted) this.#last = { wanted, found: this.#scan(wanted) };
    return this.#last.found;
  }

  /** The items whose whole label is some text. */
  named(text: string): T[] {
    const labels = this.#labels;
    const wanted = fold(text);
    const found: T[] = [];
    for (let at = labels.indexOf(wanted); at >= 0; at = labels.indexOf(wanted, at + 1)) {
      found.push(this.#items[at]!);
    }
    return found;
  }

  #scan(wanted: string): T[] {
    const [items, labels] = [this.#items, this.#labels];
    // Made at full length, since growing it would cost more than the search where most items match.
    const found = new Array<T>(labels.length);
    let count = 0;
    for (let at = 0; at < labels.length; at++) {
      if (labels[at]!.includes(wanted)) found[count++] = items[at]!;
    }
    found.length = count;
    return found;
  }
}
