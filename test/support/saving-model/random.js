/** Random choices that depend only on a seed. */
export class Random {
  #state;
  #serial = 0;

  constructor(seed) {
    this.#state = seed;
  }

  /** A number from 0 up to 1, by the Mulberry32 generator. */
  #next() {
    let bits = (this.#state = (this.#state + 0x6d2b79f5) | 0);
    bits = Math.imul(bits ^ (bits >>> 15), bits | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  below(limit) {
    return Math.floor(this.#next() * limit);
  }

  oneIn(count) {
    return this.below(count) === 0;
  }

  index(list) {
    return this.below(list.length);
  }

  pick(list) {
    return list[this.index(list)];
  }

  /** Picks from `[choice, weight]` pairs. */
  weighted(pairs) {
    let rest = this.#next() * pairs.reduce((sum, [, weight]) => sum + weight, 0);
    return (pairs.find(([, weight]) => (rest -= weight) < 0) ?? pairs.at(-1))[0];
  }

  /** A number that has not been returned before. */
  serial() {
    return ++this.#serial;
  }

  /** A text that has not been returned before. Its first letter decides where it is sorted. */
  text() {
    return this.pick('abcdefghijklmnopqrstuvwxyz') + this.serial();
  }
}
