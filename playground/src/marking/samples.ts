// Makes arguments that fit a `forall` signature. The check reads the signature with the `param`
// here in the place of the library's.

import { imap, type Shape } from 'leveled-arrays';

/** The sizes and the values of one trial. The same seed gives the same ones. */
export class Draw {
  readonly sizes = new Map<string, number | number[]>();
  #state: number;

  /** A plain draw has sizes of 2 and 3 in turn, which make the clearest picture of a mistake. */
  constructor(
    readonly seed: number,
    readonly isPlain: boolean,
  ) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1);
  }

  between(low: number, high: number): number {
    if (high < low) throw new TooSmall();
    this.#state = Math.imul(this.#state, 1664525) + 1013904223;
    return low + Math.floor(((this.#state >>> 0) / 2 ** 32) * (high - low + 1));
  }

  #newSize(): number {
    return this.isPlain ? 2 + ((this.seed + this.sizes.size) % 2) : this.between(1, 7);
  }

  #named<Size extends number | number[]>(name: string, make: () => Size): Size {
    if (!this.sizes.has(name)) this.sizes.set(name, make());
    return this.sizes.get(name) as Size;
  }

  /** The value of a polynomial such as `2*m+1`. */
  size(polynomial: string | number): number {
    const factor = (text: string): number =>
      /^-?\d/.test(text) ? Number(text) : this.#named(text, () => this.#newSize());
    const size = String(polynomial)
      .replaceAll('-', '+-1*')
      .split('+')
      .filter(Boolean)
      .map((term) => term.split('*').reduce((product, text) => product * factor(text), 1))
      .reduce((total, term) => total + term);
    if (size < 0) throw new TooSmall();
    return size;
  }

  shape(pattern: unknown): unknown {
    if (typeof pattern === 'string' || typeof pattern === 'number') return this.size(pattern);
    if (!Array.isArray(pattern)) return pattern;
    const axes = (): number[] =>
      Array.from({ length: this.between(0, 2) }, () => this.between(1, 3));
    return pattern.flatMap((part) =>
      String(part).startsWith('...') ? this.#named(part, axes) : [this.shape(part)],
    );
  }

  value(description: unknown): unknown {
    if (typeof description === 'function') return description(this);
    if (typeof description !== 'object' || !description || Array.isArray(description)) {
      return imap(this.shape(description) as Shape, () => this.between(-9, 9));
    }
    const fields = Object.entries(description).map(([key, field]) => [key, this.value(field)]);
    return Object.fromEntries(fields);
  }
}

/** The sizes drawn make an extent such as `n-2` negative, or leave no index to draw. */
export class TooSmall extends Error {}

type Sampler = (draw: Draw) => unknown;

export const param: {
  array(pattern: unknown, element: unknown): Sampler;
  size(polynomial: string | number): Sampler;
  index(polynomial: string | number): Sampler;
  list(item: unknown): Sampler;
} = {
  array: (pattern, element) => (draw) =>
    imap(draw.shape(pattern) as Shape, () => draw.value(element)),
  size: (polynomial) => (draw) => draw.size(polynomial),
  index: (polynomial) => (draw) => draw.between(0, draw.size(polynomial) - 1),
  list: (item) => (draw) => Array.from({ length: draw.between(0, 3) }, () => draw.value(item)),
};
