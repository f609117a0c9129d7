// Functions of shapes alone. They allocate no array, so a shape may have up to 2^53 - 1 positions.

import { rowMajor } from '../../kernels/strided';
import type { Unrefuted } from '../messages/check';
import { IndexError, ShapeError } from '../messages/errors';
import type { Fin } from './fin';
import { indexAt, indexCounter, type IndexInto, type Ix, locate } from './ix';
import { type ExtentsProblem, readShape, type ShapeArgument } from '../shape/read-shape';
import type { LevelOf, Normal, Prod, Shape, Shaped } from '../shape/shape';
import { show } from '../messages/show';
import { showShape, spell, type Tower } from '../shape/tower';

function readCountable(shape: unknown): Tower {
  const tower = readShape(shape);
  if (Number.isSafeInteger(tower.size)) return tower;
  throw new ShapeError(`shape ${showShape(tower)} exceeds the limit of 2^53 - 1 positions`);
}

/**
 * The number of elements in an array of this shape.
 *
 * @example
 * ```ts
 * const size = prod([[2, 2], [3, 2]]); // type: 24
 * size; // => 24
 * ```
 */
export function prod<const S extends Shape>(shape: ShapeArgument<S>): Prod<Normal<S>>;
export function prod(shape: unknown): unknown {
  return readCountable(shape).size;
}

/**
 * The row-major offset of a proved index.
 *
 * @example
 * ```ts
 * const offset = toOffset([2, 3], [1, 1]); // type: Fin<6>
 * offset; // => 4
 * ```
 */
export function toOffset<const S extends Shape, const I>(
  shape: ShapeArgument<S>,
  ix: IndexInto<LevelOf<S>, Normal<S>, I>,
): Fin<Prod<Normal<S>>>;
export function toOffset(shape: unknown, ix: unknown): unknown {
  const tower = readCountable(shape);
  return locate(tower, rowMajor(tower.extents), ix);
}

/**
 * The proved index at a row-major offset, which is checked at run time.
 *
 * @throws IndexError if the offset is out of bounds.
 * @example
 * ```ts
 * const ix = fromOffset([2, 3], 4); // type: [Fin<2>, Fin<3>]
 * ix; // => [1, 1]
 * ```
 */
export function fromOffset<const S extends Shape>(
  shape: ShapeArgument<S>,
  offset: number,
): Ix<LevelOf<S>, Normal<S>>;
export function fromOffset(shape: unknown, offset: number): unknown {
  const tower = readCountable(shape);
  if (!Number.isInteger(offset)) throw new IndexError(`offset ${show(offset)} is not an integer`);
  if (offset < 0 || offset >= tower.size) {
    throw new IndexError(`offset ${offset} is out of bounds for ${tower.size} elements`);
  }
  return indexAt(tower, offset + 0);
}

/**
 * Every index into a shape, proved, in row-major order. They are made on demand, and can be
 * iterated more than once.
 *
 * @example
 * ```ts
 * [...indices([2, 2])]; // => [[0, 0], [0, 1], [1, 0], [1, 1]]
 * ```
 */
export function indices<const S extends Shape>(
  shape: ShapeArgument<S>,
): Iterable<Ix<LevelOf<S>, Normal<S>>>;
export function indices(shape: unknown): Iterable<unknown> {
  const tower = readCountable(shape);
  return {
    *[Symbol.iterator]() {
      const next = indexCounter(tower);
      for (let left = tower.size; left > 0; left--) yield next();
    },
  };
}

/**
 * The shape one level above `shape` whose extents, in row-major order, are `extents`.
 *
 * @example
 * ```ts
 * shaped([2, 2], [3, 2, 4, 2]); // => [[3, 2], [4, 2]]
 * shaped([3], [2, 3, 4]); // => { shape: [3], extents: [2, 3, 4] }
 * shaped([2, 2], [3, 2, 4]); // error: a shape of shape [2, 2] needs 4 extents, not 3
 * ```
 */
export function shaped<const S extends Shape, const E extends readonly number[]>(
  shape: ShapeArgument<S>,
  extents: Unrefuted<E, ExtentsProblem<S, E>>,
): Normal<Shaped<S, E>>;
export function shaped(shape: unknown, extents: unknown): unknown {
  return spell(readShape({ shape, extents }));
}
