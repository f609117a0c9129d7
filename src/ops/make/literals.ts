// Arrays whose shape is read from a literal.

import type { Ar } from '../../core/ar';
import { checkArguments, readOptions } from '../../core/messages/arguments';
import type { UnlessIterated } from '../../core/messages/iterated';
import type { Unrefuted } from '../../core/messages/check';
import { show } from '../../core/messages/show';
import { depths, flatten, type RaggedProblem } from '../../core/shape/nesting';
import type { Depths } from '../../core/shape/shape';
import { level1, level2, UNIT, withinLimit } from '../../core/shape/tower';
import {
  askedDType,
  type Converted,
  type DTypeOption,
  type NumberIn,
} from '../../core/storage/read-dtype';
import type { DType } from '../../kernels/dtype';
import type { Is } from '../../nat/logic';
import type { IsOpen } from '../../nat/tuple';
import { inDType } from '../exchange/astype';
import { fromList, type Items, readList } from '../exchange/lists';

/**
 * The level-0 array that holds `x`.
 *
 * @example
 * ```ts
 * const answer = scalar(42); // type: Ar<0, number, null>
 * sel(answer, null); // => 42
 * ```
 */
export function scalar<X>(x: X): Ar<0, X, null>;
export function scalar(x: unknown): unknown {
  checkArguments('scalar', arguments, 1);
  return fromList(UNIT, [x]);
}

/**
 * The level-1 array of these items. Its length is inferred from a literal. A `dtype` converts
 * the elements as `astype` does.
 *
 * @example
 * ```ts
 * const v = vector([1, 2, 3]); // type: Ar<1, number, 3>
 * v.shape; // => 3
 * ```
 */
export function vector<N extends number, D extends DType | undefined = undefined>(
  items: Items<number, N>,
  options?: DTypeOption<D>,
): Ar<1, NumberIn<D>, N>;
export function vector<
  X,
  N extends number,
  D extends DType | undefined = undefined,
  const Given extends unknown[] = [],
>(
  items: Items<X, N>,
  ...options: UnlessIterated<Given, [options?: DTypeOption<D>]>
): Ar<1, Converted<X, D>, N>;
export function vector(items: unknown): unknown {
  const dtype = askedDType(readOptions('vector', arguments, 1, ['dtype']));
  const list = readList('vector', items);
  return inDType(fromList(level1(list.length), list), dtype);
}

/** Numbers always widen. Other primitives widen only as the items of a tuple, which a literal is. */
type Widen<X, List> =
  IsOpen<List> extends true
    ? X extends number
      ? number
      : X
    : X extends number
      ? number
      : X extends string
        ? string
        : X extends boolean
          ? boolean
          : X extends bigint
            ? bigint
            : X;

/** The elements of lists that are nested as deep as `Lengths` is long. */
type Leaf<List, Lengths> = Lengths extends [unknown, ...infer Deeper]
  ? Deeper extends []
    ? Elements<ItemOf<List>, List>
    : Leaf<ItemOf<List>, Deeper>
  : unknown;

/** Settles numbers first, in a way that holds for a type parameter and for no items at all. */
type Elements<X, List> = Is<X, X & number> extends true ? number : Widen<X, List>;

type ItemOf<List> = List extends readonly (infer X)[] ? X : never;

/**
 * The level-2 array that nested lists spell. Its shape is inferred from a literal. A `dtype` converts
 * the elements as `astype` does.
 *
 * @throws ShapeError if the lists are ragged.
 * @example
 * ```ts
 * const a = array([[1, 2, 3], [4, 5, 6]]); // type: Ar<2, number, [2, 3]>
 * a.shape; // => [2, 3]
 * array([[1, 2], [3]]); // error: ragged nesting: a row of shape [1] follows one of shape [2]
 * ```
 */
export function array<
  const T extends readonly unknown[],
  D extends DType | undefined = undefined,
  const Given extends unknown[] = [],
>(
  nested: Unrefuted<T, RaggedProblem<T>>,
  ...options: UnlessIterated<Given, [options?: DTypeOption<D>]>
): Ar<2, Converted<Leaf<T, Depths<T>>, D>, Depths<T>>;
export function array(nested: unknown): unknown {
  const dtype = askedDType(
    readOptions('array', arguments, 1, ['dtype'], 'fromFlat takes a shape and a flat list'),
  );
  if (!Array.isArray(nested)) {
    throw new TypeError(`array needs nested lists, not ${show(nested)}: see scalar and fromFlat`);
  }
  const tower = withinLimit(level2(depths(nested)));
  return inDType(fromList(tower, flatten(nested, tower.extents)), dtype);
}
