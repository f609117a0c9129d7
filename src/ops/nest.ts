import type { Ar, ArLike } from '../core/ar';
import { checkArguments } from '../core/messages/arguments';
import { type Tower, withinLimit } from '../core/shape/tower';
import { layoutOf } from '../core/storage/layout';
import { DATA, LAYOUT, OFFSET, open, Stored } from '../core/storage/stored';
import type { Item } from '../nat/tuple';
import type { AnyCut, CutArgument } from './cut';
import { cutParts, type RankedCut } from './ranked-cut';

export type Outer<S, C> = Item<RankedCut<S, C>, 0>;
export type Inner<S, C> = Item<RankedCut<S, C>, 1>;

/**
 * Cuts an array into an array of arrays, whose shapes are those of `rankedCut`. It copies nothing:
 * the cells are views, made on demand.
 *
 * @example
 * ```ts
 * const rows = nest(array([[1, 2, 3], [4, 5, 6]]), 1); // type: Ar<2, Ar<2, number, [3]>, [2]>
 * toNested(sel(rows, [1])); // => [4, 5, 6]
 * toNested(map(rows, sum)); // => [6, 15]
 * ```
 */
export function nest<L extends number, X, S, const C extends AnyCut>(
  a: ArLike<L, X, S>,
  cut: CutArgument<S, C>,
): Ar<L, Ar<L, X, Inner<S, C>>, Outer<S, C>>;
export function nest(a: unknown, cut: unknown): unknown {
  checkArguments('nest', arguments, 2);
  return nested(open('nest', a), cut);
}

export function nested(a: Stored, cut: unknown): Stored {
  const { tower, strides } = a[LAYOUT];
  const [outer, inner] = cutParts(tower, cut);
  return inCells(a, outer.tower, outer.pick(strides), inner.tower, inner.pick(strides));
}

/** The elements of `a`, seen as an array of cells. */
export function inCells(
  a: Stored,
  outer: Tower,
  outerStrides: readonly number[],
  inner: Tower,
  innerStrides: readonly number[],
): Stored {
  const { dtype, cell } = a[LAYOUT];
  const layout = layoutOf(
    withinLimit(outer),
    outerStrides,
    dtype,
    layoutOf(inner, innerStrides, dtype, cell),
  );
  return new Stored(layout, a[DATA], a[OFFSET]);
}
