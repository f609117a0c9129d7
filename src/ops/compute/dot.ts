import type { ArLike } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Proved } from '../../core/messages/check';
import { checkSameShape, type SameShapeProblem } from '../../core/shape/same-shape';
import { isFloat64Block, openNumbers } from '../../core/storage/numeric';
import { DATA, OFFSET, strided, towerOf } from '../../core/storage/stored';
import { dotBlock, dotOf } from '../../kernels/reduce/dot';

/**
 * The sum of the products of the elements of two arrays of one shape, at any level.
 *
 * @example
 * ```ts
 * dot(vector([1, 2, 3]), vector([4, 5, 6])); // => 32
 * dot(ones(3), ones(4)); // error: cannot take the dot product of shapes 3 and 4
 * ```
 */
export function dot<S, T>(
  a: ArLike<number, number, S>,
  b: Proved<ArLike<number, number, T>, SameShapeProblem<'take the dot product of', S, T>>,
): number;
export function dot(first: unknown, second: unknown): number {
  if (arguments.length > 2) checkArguments('dot', arguments, 2);
  const a = openNumbers('dot', first);
  const b = openNumbers('dot', second);
  checkSameShape('take the dot product of', towerOf(a), towerOf(b));
  if (isFloat64Block(a) && isFloat64Block(b))
    return dotBlock(a[DATA] as Float64Array, a[OFFSET], b[DATA] as Float64Array, b[OFFSET], a.size);
  return dotOf(strided(a), strided(b), a.size);
}
