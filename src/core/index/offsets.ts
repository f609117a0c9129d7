// The indices into a shape, and their row-major offsets.

import { rowMajor } from '../../kernels/strided';
import { checkArguments } from '../messages/arguments';
import { IndexError } from '../messages/errors';
import { show } from '../messages/show';
import type { ShapeArgument } from '../shape/read-shape';
import type { LevelOf, Normal, Prod, Shape } from '../shape/shape';
import { readCountable } from '../shape/shaped';
import type { Fin } from './fin';
import { indexAt, indexCounter, type IndexInto, type Ix, locate } from './ix';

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
  checkArguments('toOffset', arguments, 2);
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
  checkArguments('fromOffset', arguments, 2);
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
  checkArguments('indices', arguments, 1);
  const tower = readCountable(shape);
  return {
    *[Symbol.iterator]() {
      const next = indexCounter(tower);
      for (let left = tower.size; left > 0; left--) yield next();
    },
  };
}
