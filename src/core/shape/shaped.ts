// Functions of shapes alone. They allocate no array, so a shape may have up to 2^53 - 1 positions.

import { checkArguments } from '../messages/arguments';
import type { Unrefuted } from '../messages/check';
import { ShapeError } from '../messages/errors';
import { type ExtentsProblem, readShape, type ShapeArgument } from './read-shape';
import type { Normal, Prod, Shape, Shaped } from './shape';
import { showShape, spell, type Tower } from './tower';

export function readCountable(shape: unknown): Tower {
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
  checkArguments('prod', arguments, 1);
  return readCountable(shape).size;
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
  checkArguments('shaped', arguments, 2);
  return spell(readShape({ shape, extents }));
}
