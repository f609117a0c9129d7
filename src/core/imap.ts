import type { DType } from '../kernels/dtype';
import type { Ar, ArLike, ArrayOfShape } from './ar';
import { indexCounter, type Ix } from './index/ix';
import { checkCallback, readOptions } from './messages/arguments';
import { readShape, type ShapeArgument } from './shape/read-shape';
import type { LevelOf, Normal, Shape } from './shape/shape';
import type { Tower } from './shape/tower';
import { type AnyDTypeOption, askedDType, type Stores } from './storage/read-dtype';
import { withStandIn } from './storage/stand-in';
import { open, type Stored, towerOf } from './storage/stored';
import { Filling } from './storage/tabulate';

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
export function imap<const S extends Shape, X, D extends DType | undefined = undefined>(
  shape: ShapeArgument<S>,
  f: (ix: Ix<LevelOf<S>, Normal<S>>) => X,
  options?: AnyDTypeOption<D>,
): ArrayOfShape<Stores<X, D>, S>;
export function imap(shape: unknown, f: (ix: never) => unknown): unknown {
  const options = readOptions('imap', arguments, 2, ['dtype']);
  checkCallback('imap', f);
  return overIndices(readShape(shape), f, askedDType(options));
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
export function imapLike<L extends number, S, X, D extends DType | undefined = undefined>(
  a: ArLike<L, unknown, S>,
  f: (ix: Ix<L, S>) => X,
  options?: AnyDTypeOption<D>,
): Ar<L, Stores<X, D>, S>;
export function imapLike(a: unknown, f: (ix: never) => unknown): unknown {
  const options = readOptions('imapLike', arguments, 2, ['dtype']);
  checkCallback('imapLike', f);
  return overIndices(towerOf(open('imapLike', a)), f, askedDType(options));
}

function overIndices(tower: Tower, callback: (ix: never) => unknown, dtype?: DType): Stored {
  const f = callback as (ix: unknown) => unknown;
  const result = new Filling(tower, dtype);
  const { level, extents } = tower;
  const rank = extents.length;
  if (level === 1) {
    for (let i = 0; i < result.size; i++) result.put(i, f(i));
  } else if (level === 2 && rank >= 1 && rank <= 4) {
    const length = extents[rank - 1] | 0;
    const outer = [0, 0, 0];
    for (let start = 0; start < result.size; start += length) {
      fillRow(result, start, length, rank, outer, f);
      for (let axis = rank - 2; axis >= 0 && ++outer[axis] === extents[axis]; axis--)
        outer[axis] = 0;
    }
  } else {
    const next = indexCounter(tower);
    for (let i = 0; i < result.size; i++) result.put(i, f(next()));
  }
  return withStandIn(result.finish(), () => f(indexCounter(tower)()));
}

/** Runs along the last axis. A list written out is made several times faster than a copy. */
function fillRow(
  result: Filling,
  start: number,
  length: number,
  rank: number,
  outer: readonly number[],
  f: (ix: unknown) => unknown,
): void {
  const i = outer[0];
  const j = outer[1];
  const k = outer[2];
  const end = (start + length) | 0;
  let to = start | 0;
  if (rank === 2) for (let x = 0; to < end; to++, x = (x + 1) | 0) result.put(to, f([i, x]));
  else if (rank === 3)
    for (let x = 0; to < end; to++, x = (x + 1) | 0) result.put(to, f([i, j, x]));
  else for (let x = 0; to < end; to++, x++) result.put(to, f(rank === 1 ? [x] : [i, j, k, x]));
}
