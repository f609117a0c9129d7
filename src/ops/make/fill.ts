// Arrays that are determined by their shape.

import type { Ar, ArrayOfShape } from '../../core/ar';
import { indexCounter, type Ix } from '../../core/index/ix';
import { checkArguments } from '../../core/messages/arguments';
import type { Unrefuted } from '../../core/messages/check';
import { natural, type NaturalProblem } from '../../core/shape/natural';
import { readShape, type ShapeArgument } from '../../core/shape/read-shape';
import type { LevelOf, Normal, Shape } from '../../core/shape/shape';
import { level2, type Tower } from '../../core/shape/tower';
import { bufferFor } from '../../core/storage/buffer';
import { output } from '../../core/storage/numeric';
import { withStandIn } from '../../core/storage/stand-in';
import { contiguous, DATA, type Stored } from '../../core/storage/stored';
import { tabulate } from '../../core/storage/tabulate';
import type { DType } from '../../kernels/dtype';

/**
 * The array with `x` at every index.
 *
 * @example
 * ```ts
 * toNested(fill([2, 2], '.')); // => [['.', '.'], ['.', '.']]
 * ```
 */
export function fill<const S extends Shape, X>(shape: ShapeArgument<S>, x: X): ArrayOfShape<X, S>;
export function fill(shape: unknown, x: unknown): unknown {
  checkArguments('fill', arguments, 2);
  return filled(readShape(shape), x, typeof x === 'number' ? 'float64' : 'generic');
}

export function filled(tower: Tower, x: unknown, dtype: DType): Stored {
  const data = bufferFor(tower, dtype) as unknown[];
  return withStandIn(contiguous(tower, data.fill(x), dtype), () => x);
}

/**
 * The float64 array of zeros.
 *
 * @example
 * ```ts
 * toNested(zeros([1, 3])); // => [[0, 0, 0]]
 * ```
 */
export function zeros<const S extends Shape>(shape: ShapeArgument<S>): ArrayOfShape<number, S>;
export function zeros(shape: unknown): unknown {
  checkArguments('zeros', arguments, 1);
  return output(readShape(shape), 'float64');
}

/**
 * The float64 array of ones.
 *
 * @example
 * ```ts
 * toNested(ones(3)); // => [1, 1, 1]
 * ```
 */
export function ones<const S extends Shape>(shape: ShapeArgument<S>): ArrayOfShape<number, S>;
export function ones(shape: unknown): unknown {
  checkArguments('ones', arguments, 1);
  return filled(readShape(shape), 1, 'float64');
}

/**
 * The identity matrix.
 *
 * @example
 * ```ts
 * const identity = eye(2); // type: Ar<2, number, [2, 2]>
 * toNested(identity); // => [[1, 0], [0, 1]]
 * ```
 */
export function eye<N extends number>(n: Unrefuted<N, NaturalProblem<N>>): Ar<2, number, [N, N]>;
export function eye(size: unknown): unknown {
  checkArguments('eye', arguments, 1);
  const n = natural(size);
  const result = output(level2([n, n]), 'float64');
  for (let i = 0; i < n; i++) result[DATA][i * n + i] = 1;
  return result;
}

/**
 * The array of its own indices.
 *
 * @example
 * ```ts
 * const v = iota(3); // type: Ar<1, Fin<3>, 3>
 * toNested(v); // => [0, 1, 2]
 * [...iota([2, 2])]; // => [[0, 0], [0, 1], [1, 0], [1, 1]]
 * ```
 */
export function iota<const S extends Shape>(
  shape: ShapeArgument<S>,
): ArrayOfShape<Ix<LevelOf<S>, Normal<S>>, S>;
export function iota(shape: unknown): unknown {
  checkArguments('iota', arguments, 1);
  const tower = readShape(shape);
  const next = indexCounter(tower);
  return tabulate(tower, undefined, () => deepFreeze(next()));
}

/** Frozen, because changing an index would change the array that holds it. */
function deepFreeze(ix: unknown): unknown {
  if (Array.isArray(ix)) ix.forEach(deepFreeze);
  return Object.freeze(ix);
}
