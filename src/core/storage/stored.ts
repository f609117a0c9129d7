// The untyped side of an array: a buffer, an offset and a layout. Each public function declares
// its typed signature over an untyped body, and `open` is the seam between the two.

import type { Data, DType } from '../../kernels/dtype';
import { endsBefore, read } from '../../kernels/element';
import { rowMajor, type Strided } from '../../kernels/strided';
import { print, type Printable } from '../messages/print';
import { show } from '../messages/show';
import type { Shape } from '../shape/shape';
import { type Tower, withinListLimit } from '../shape/tower';
import { fingerprint } from './fingerprint';
import { type Layout, layoutOf } from './layout';

// Symbols keep the buffer out of sight. They are registered so that a program that loads both the
// ES module and the CommonJS build can pass arrays between them. The number counts changes to the
// meaning of these fields, so that copies that disagree refuse each other's arrays.
export const LAYOUT: unique symbol = Symbol.for('leveled-arrays.2.layout');
export const DATA: unique symbol = Symbol.for('leveled-arrays.2.data');
export const OFFSET: unique symbol = Symbol.for('leveled-arrays.2.offset');
/** On the prototype, so that `{ ...a }`, which copies the three above, is no array. */
export const GENUINE: unique symbol = Symbol.for('leveled-arrays.2.array');

/**
 * Makes a function that runs once for each element. An engine checks a top-level variable of a
 * bundle at every use, but takes a parameter of an enclosing function for a constant.
 */
export const withKeys = <F>(
  make: (
    layout: typeof LAYOUT,
    data: typeof DATA,
    offset: typeof OFFSET,
    genuine: typeof GENUINE,
  ) => F,
): F => make(LAYOUT, DATA, OFFSET, GENUINE);

const initialise = /* @__PURE__ */ withKeys(
  (LAYOUT, DATA, OFFSET) =>
    (
      a: Record<'_shape' | typeof LAYOUT | typeof DATA | typeof OFFSET, unknown>,
      layout: Layout,
      data: Data,
      offset: number,
    ): void => {
      a._shape = layout.tower.text;
      a[LAYOUT] = layout;
      a[DATA] = data;
      a[OFFSET] = offset;
    },
);

export class Stored<X = unknown> implements Iterable<X> {
  /** The one named field: the shape as text, for consoles to show and test tools to compare. */
  declare readonly _shape: string;
  declare readonly [LAYOUT]: Layout;
  declare readonly [DATA]: Data<X>;
  declare readonly [OFFSET]: number;

  constructor(layout: Layout, data: Data<X>, offset: number) {
    initialise(this, layout, data, offset | 0);
  }

  get [GENUINE](): true {
    return true;
  }

  /** Vue's mark on a value that needs no proxy, since it never changes. */
  get __v_skip(): true {
    return true;
  }

  get level(): number {
    return this[LAYOUT].tower.level;
  }

  get shape(): Shape {
    return this[LAYOUT].tower.spelling;
  }

  get size(): number {
    return this[LAYOUT].tower.size;
  }

  get dtype(): DType {
    return this[LAYOUT].cell ? 'generic' : this[LAYOUT].dtype;
  }

  [Symbol.iterator](): Iterator<X> {
    const next = reader(this);
    let left = this.size;
    return {
      next: () => {
        if (left-- <= 0) return { done: true, value: undefined };
        const value = next();
        if (value === undefined) checkBuffer(this);
        return { done: false, value };
      },
    };
  }

  toJSON(): { shape: Shape; data: X[] } {
    withinListLimit(towerOf(this));
    return { shape: this.shape, data: [...this] };
  }

  toString(): string {
    return `Ar(level ${this.level}, shape ${this._shape}, ${this.dtype})\n${isLost(this) ? LOST : print(this, printable)}`;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }

  /** What tells node:assert that the elements differ. */
  get [Symbol.toStringTag](): string {
    return `Ar of shape ${this._shape}: ${isLost(this) ? LOST : fingerprint(this)}`;
  }

  /** lodash sets a tag aside for a moment, to see that it has an ordinary object. */
  set [Symbol.toStringTag](value: string | undefined) {
    Reflect.defineProperty(this, Symbol.toStringTag, { value, configurable: true });
  }
}

const printable = (value: unknown): Printable | null =>
  isArray(value) && !isLost(value)
    ? { ...value[LAYOUT], offset: value[OFFSET], at: (position) => elementAt(value, position) }
    : null;

export const isArray = (value: unknown): value is Stored =>
  (value as Partial<Stored> | null | undefined)?.[GENUINE] === true;

/** The stored form of an argument that must be an array. */
export function open(operation: string, value: unknown): Stored {
  // Not `isArray`, which meets values of all kinds and is compiled for them all.
  if ((value as Partial<Stored> | null | undefined)?.[GENUINE] !== true)
    throw new TypeError(`${operation} needs an array, not ${show(value)}: ${wayToAnArray(value)}`);
  return checkBuffer(value as Stored);
}

const wayToAnArray = (value: unknown): string =>
  Object.hasOwn(Object(value), 'data')
    ? 'open it with fromFlat(shape, data) or fromStrided'
    : 'make one with array, vector or fromFlat';

const LOST = 'its buffer has been transferred or shrunk';

function isLost(a: Stored): boolean {
  const { kind, reach } = a[LAYOUT];
  return reach >= 0 && endsBefore(kind, a[DATA], a[OFFSET] + reach);
}

/** Refuses an array whose buffer has gone. What calls back checks again afterwards. */
export function checkBuffer<A extends Stored>(a: A): A {
  if (!isLost(a)) return a;
  throw new TypeError(
    `cannot read an array of shape ${show(a.shape)}: ${LOST}. Hand out toFlat(a), which is a copy`,
  );
}

export const towerOf = (a: Stored): Tower => a[LAYOUT].tower;

/** The array that fills `data` in row-major order. */
export const contiguous = <X>(tower: Tower, data: Data<X>, dtype: DType): Stored<X> =>
  new Stored(layoutOf(tower, rowMajor(tower.extents), dtype, null), data, 0);

/** Other positions of the same buffer, starting `shift` after the first element of `a`. */
export const view = <X>(
  a: Stored<X>,
  tower: Tower,
  strides: readonly number[],
  shift = 0,
): Stored<X> =>
  new Stored(layoutOf(tower, strides, a[LAYOUT].dtype, a[LAYOUT].cell), a[DATA], a[OFFSET] + shift);

/** What a kernel takes. For a nested array, the positions are those at which its cells start. */
export const strided = <X>(a: Stored<X>): Strided<X> => ({
  kind: a[LAYOUT].kind,
  data: checkBuffer(a)[DATA],
  offset: a[OFFSET],
  extents: a[LAYOUT].extents,
  strides: a[LAYOUT].strides,
});

export function elementAt<X>(a: Stored<X>, position: number): X {
  const { cell, kind } = a[LAYOUT];
  return cell !== null ? (new Stored(cell, a[DATA], position) as X) : read(kind, a[DATA], position);
}

/** A function that gives the next element at each call, in row-major order. */
export function reader<X>(a: Stored<X>): () => X {
  const { extents, strides } = checkBuffer(a)[LAYOUT];
  const counters = extents.map(() => 0);
  let position = a[OFFSET];
  return () => {
    const x = elementAt(a, position);
    for (let axis = extents.length - 1; axis >= 0; counters[axis--] = 0) {
      position = (position + strides[axis]) | 0;
      if (++counters[axis] < extents[axis]) break;
      position = (position - Math.imul(extents[axis], strides[axis])) | 0;
    }
    return x;
  };
}

/** The buffer, if a loop may read the elements straight from it. */
export const directData = <X>(a: Stored<X>): Data<X> | null =>
  a[LAYOUT].isDirect ? a[DATA] : null;
