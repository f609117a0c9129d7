import type { DType } from '../kernels/dtype';
import type { Ar, ArrayOfShape } from './ar';
import { checkCallback } from './check';
import { indexCounter, type Ix } from './ix';
import { readShape, type ShapeArgument } from './read-shape';
import type { LevelOf, Normal, Shape } from './shape';
import { open, type Stored, towerOf } from './stored';
import { askedDType, tabulate } from './tabulate';
import type { Tower } from './tower';

/**
 * Builds an array by calling `f` once for each index, in row-major order. Each call gets a fresh,
 * proved index, which it may keep.
 *
 * @example
 * ```ts
 * const a = imap([2, 3], ([i, j]) => 10 * i + j); // type: Ar<2, number, [2, 3]>
 * toNested(a); // => [[0, 1, 2], [10, 11, 12]]
 * imap(3, (i) => i, { dtype: 'uint8' }).dtype; // => 'uint8'
 * ```
 */
export function imap<const S extends Shape, X>(
  shape: ShapeArgument<S>,
  f: (ix: NoInfer<Ix<LevelOf<S>, Normal<S>>>) => X,
  options?: { dtype?: DType },
): ArrayOfShape<X, S>;
export function imap(shape: unknown, f: (ix: never) => unknown, options?: unknown): unknown {
  checkCallback('imap', f);
  return overIndices(readShape(shape), f, options);
}

/**
 * `imap` over the shape of `a`. It is the form to use where the level is a type parameter.
 *
 * @example
 * ```ts
 * function double<L extends number, S extends Shape>(a: Ar<L, number, S>): Ar<L, number, S> {
 *   return imapLike(a, (ix) => 2 * sel(a, ix));
 * }
 * toNested(double(vector([1, 2]))); // => [2, 4]
 * ```
 */
export function imapLike<L extends number, S, X>(
  a: Ar<L, unknown, S>,
  f: (ix: NoInfer<Ix<L, S>>) => X,
  options?: { dtype?: DType },
): Ar<L, X, S>;
export function imapLike(a: unknown, f: (ix: never) => unknown, options?: unknown): unknown {
  checkCallback('imapLike', f);
  return overIndices(towerOf(open('imapLike', a)), f, options);
}

function overIndices(tower: Tower, f: (ix: never) => unknown, options: unknown): Stored {
  const next = indexCounter(tower);
  return tabulate(tower, askedDType(options), () => f(next() as never));
}
