// Arrays that are determined by their shape.

import type { Ar, ArrayOfShape } from '../../core/ar';
import { readOptions } from '../../core/messages/arguments';
import type { UnlessIterated } from '../../core/messages/iterated';
import type { Unrefuted } from '../../core/messages/check';
import { natural, type NaturalProblem } from '../../core/shape/natural';
import { readShape, type ShapeArgument } from '../../core/shape/read-shape';
import type { Shape } from '../../core/shape/shape';
import { level2, type Tower } from '../../core/shape/tower';
import { bufferFor } from '../../core/storage/buffer';
import { output } from '../../core/storage/numeric';
import {
  askedDType,
  type Converted,
  type DTypeOption,
  type NumberAsked,
} from '../../core/storage/read-dtype';
import { withStandIn } from '../../core/storage/stand-in';
import { contiguous, DATA, type Stored } from '../../core/storage/stored';
import type { DType } from '../../kernels/dtype';
import { convert } from '../exchange/astype';

/**
 * The array with `x` at every index. A `dtype` converts it as `astype` does.
 *
 * @example
 * ```ts
 * toNested(fill([2, 2], '.')); // => [['.', '.'], ['.', '.']]
 * ```
 */
export function fill<
  const S extends Shape,
  X,
  D extends DType | undefined = undefined,
  List extends readonly unknown[] = never,
>(
  shape: ShapeArgument<S>,
  x: X,
  // `sizes.map(fill)` puts the list here.
  options?: DTypeOption<D> | (number extends List['length'] ? List : never),
): ArrayOfShape<Converted<X, D>, S>;
export function fill(shape: unknown, x: unknown): unknown {
  const dtype = askedDType(readOptions('fill', arguments, 2, ['dtype']));
  if (dtype) return filled(readShape(shape), convert(x, dtype), dtype);
  return filled(readShape(shape), x, typeof x === 'number' ? 'float64' : 'generic');
}

export function filled(tower: Tower, x: unknown, dtype: DType): Stored {
  const data = bufferFor(tower, dtype) as unknown[];
  return withStandIn(contiguous(tower, data.fill(x), dtype), () => x);
}

/** A fresh typed array is zero already. */
const blankNumbers = (tower: Tower, dtype: DType): Stored =>
  dtype === 'generic' ? filled(tower, 0, dtype) : output(tower, dtype);

/**
 * The array of zeros, in float64 unless another `dtype` is asked for.
 *
 * @example
 * ```ts
 * toNested(zeros([1, 3])); // => [[0, 0, 0]]
 * zeros(3, { dtype: 'float32' }).dtype; // => 'float32'
 * ```
 */
export function zeros<
  const S extends Shape,
  D extends DType | undefined = undefined,
  const Given extends unknown[] = [],
>(
  shape: ShapeArgument<S>,
  ...options: UnlessIterated<Given, [options?: DTypeOption<D>]>
): ArrayOfShape<NumberAsked<D, Given>, S>;
export function zeros(shape: unknown): unknown {
  const dtype = askedDType(readOptions('zeros', arguments, 1, ['dtype'])) ?? 'float64';
  return blankNumbers(readShape(shape), dtype);
}

/**
 * The array of ones, in float64 unless another `dtype` is asked for.
 *
 * @example
 * ```ts
 * toNested(ones(3)); // => [1, 1, 1]
 * ```
 */
export function ones<
  const S extends Shape,
  D extends DType | undefined = undefined,
  const Given extends unknown[] = [],
>(
  shape: ShapeArgument<S>,
  ...options: UnlessIterated<Given, [options?: DTypeOption<D>]>
): ArrayOfShape<NumberAsked<D, Given>, S>;
export function ones(shape: unknown): unknown {
  const dtype = askedDType(readOptions('ones', arguments, 1, ['dtype'])) ?? 'float64';
  return filled(readShape(shape), convert(1, dtype), dtype);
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
export function eye<
  N extends number,
  D extends DType | undefined = undefined,
  const Given extends unknown[] = [],
>(
  n: Unrefuted<N, NaturalProblem<N>>,
  ...options: UnlessIterated<Given, [options?: DTypeOption<D>]>
): Ar<2, NumberAsked<D, Given>, [N, N]>;
export function eye(size: unknown): unknown {
  const dtype = askedDType(readOptions('eye', arguments, 1, ['dtype'])) ?? 'float64';
  const n = natural(size);
  const result = blankNumbers(level2([n, n]), dtype);
  const one = convert(1, dtype);
  for (let i = 0; i < n; i++) result[DATA][i * n + i] = one;
  return result;
}
