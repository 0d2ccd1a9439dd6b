/** Choices that depend only on a seed, so that any program can be made again. */
export class Random {
  #state;
  #names = 0;

  constructor(seed, index) {
    this.#state = Math.imul(seed, 0x9e3779b1) ^ Math.imul(index + 1, 0x85ebca6b);
  }

  /** From 0 up to, but not including, `limit`. */
  below(limit) {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return Math.floor((((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32) * limit);
  }

  between = (least, most) => least + this.below(most - least + 1);
  chance = (percent) => this.below(100) < percent;
  pick = (items) => items[this.below(items.length)];
  times = (least, most, make) => Array.from({ length: this.between(least, most) }, (_, i) => make(i));
  name = (stem) => `${stem}${++this.#names}`;

  /** Tries makers until one applies. A maker that is false is left out, and one that gives nothing declines. */
  oneOf(...makers) {
    const left = makers.filter(Boolean);
    while (left.length > 0) {
      const made = left.splice(this.below(left.length), 1)[0]();
      if (made) return made;
    }
    return undefined;
  }
}
