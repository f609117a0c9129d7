import type { Ar, ArrayOf } from '../../core/ar';
import { readFlag, readOptions } from '../../core/messages/arguments';
import type { Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type {
  NoOptions,
  Option,
  OptionsProblem,
  TrailingOptions,
} from '../../core/messages/options';
import { type AreLiterals, type AxesOf, type AxesProblem, readAxes } from '../../core/shape/axis';
import type { Widened } from '../../core/shape/per-axis';
import type { Extents } from '../../core/shape/shape';
import { level2 } from '../../core/shape/tower';
import { copied } from '../../core/storage/assemble';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { askedDType, type Converted, type Stores } from '../../core/storage/read-dtype';
import { LAYOUT } from '../../core/storage/stored';
import type { DType } from '../../kernels/dtype';
import type { IsSize } from '../../nat/logic';
import type { IsOpen, Item, Length, Replace, Without } from '../../nat/tuple';
import { inCells } from '../nest';
import { onAxes, type OnAxes, otherAxes } from '../parts/transpose';
import { reshaped } from '../reshape';
import { applied, type UnlessArrays } from './apply';
import { type CellLevelProblem, unnested } from './unnest';

type Axes = readonly number[];

/** Puts extent `k` of `Cell` on axis `Spanned[k]`. */
type InPlace<E, Spanned extends Axes, Cell> = {
  [K in keyof E]: K extends `${Spanned[number]}`
    ? Item<{ [J in keyof Spanned]: `${Spanned[J]}` extends K ? Item<Cell, J> : never }, number>
    : E[K];
};

/** Removes the spanned axes, and puts the extents of `Cell` where the first of them stood. */
type Spliced<
  E,
  Spanned,
  Cell extends unknown[],
  Seen extends unknown[] = [],
  Done extends unknown[] = [],
> = E extends [infer Head, ...infer Rest]
  ? Seen['length'] extends Spanned
    ? Spliced<Rest, Spanned, [], [...Seen, 0], [...Done, ...Cell]>
    : Spliced<Rest, Spanned, Cell, [...Seen, 0], [...Done, Head]>
  : [...Done, ...Cell];

type AreKnown<E, Spanned> = IsOpen<E> extends true ? false : AreLiterals<Spanned>;

type Placed<E, Spanned extends Axes, Cell> =
  AreKnown<E, Spanned> | AreKnown<Cell, Spanned> extends true
  ? Length<Cell> extends Length<Spanned>
    ? InPlace<E, Spanned, Cell>
    : Cell extends unknown[]
      ? Spliced<E, Spanned[number], Cell>
      : never
  : number[];

type Reduced<E, Spanned extends Axes, Keep> =
  IsOpen<E> extends true
    ? number[]
    : [Keep] extends [false | undefined]
      ? AreLiterals<Spanned> extends true
        ? Without<E, Spanned[number]>
        : number[]
      : [Keep] extends [true]
        ? AreLiterals<Spanned> extends true
          ? Replace<E, Spanned[number], 1>
          : Widened<E>
        : // Only run time knows whether the axes stay.
          number[];

type Along<E, Spanned extends Axes, Y, Keep, D> = UnlessArrays<
  Y,
  ArrayOf<2, Stores<Y, D>, Reduced<E, Spanned, Keep>>,
  [Y] extends [Ar<number, infer X, infer S>]
    ? ArrayOf<2, Converted<X, D>, Placed<E, Spanned, Extents<S>>>
    : // Only run time can tell whether such results are joined.
      Ar<2, unknown, number[]>
>;

/** One axis stands for a list of one. */
type Listed<Given> = IsSize<Given> extends true ? [Given] : Given;

type Counted<Given, S> = Extract<AxesOf<Listed<Given>, Extents<S>>, Axes>;

type ResultProblem<Y> = [Y] extends [{ level: infer CellLevel extends number; dtype: string }]
  ? CellLevelProblem<2, CellLevel>
  : never;

/**
 * Applies `f` to each sub-array spanned by `axes`, taken in that order. Where `f` returns plain
 * values, those axes go. Where it returns arrays of the same rank, their axes go back in place;
 * at another rank they stand where the first spanned axis stood. Where there are no sub-arrays, `f`
 * is tried once on zeros to learn the shape of its results.
 *
 * @example
 * ```ts
 * const m = array([[1, 2, 3], [3, 2, 1]]);
 * const rowSums = along(m, [1], sum); // type: Ar<2, number, [2]>
 * toNested(rowSums); // => [6, 6]
 * toNested(along(m, [0], (column) => sub(column, mean(column)))); // => [[-1, 0, 1], [1, 0, -1]]
 * ```
 */
export function along<
  L extends number,
  X,
  S,
  const Spanned extends Axes | number,
  Y,
  const Given extends [options?: { keepdims?: boolean; dtype?: DType }] = NoOptions,
>(
  a: Unrefuted<Ar<L, X, S>, LevelProblem<'along', L>>,
  axes: Unrefuted<Spanned, AxesProblem<Listed<Spanned>, S>>,
  f: (cell: Ar<2, X, OnAxes<Extents<S>, Listed<Spanned>>>) => Unrefuted<Y, ResultProblem<Y>>,
  ...options: TrailingOptions<
    Given,
    { keepdims?: boolean; dtype?: DType },
    OptionsProblem<'along', Given[0], 'keepdims, dtype'>
  >
): Along<
  Extents<S>,
  Counted<Spanned, S>,
  Y,
  Option<Given[0], 'keepdims'>,
  Option<Given[0], 'dtype'>
>;
export function along(
  value: unknown,
  axes: unknown,
  f: (cell: never) => unknown,
  ..._: unknown[]
): unknown {
  const options = readOptions('along', arguments, 3, ['keepdims', 'dtype']);
  const a = openAtLevel('along', value);
  const { extents, strides } = a[LAYOUT];
  const spanned = readAxes(typeof axes === 'number' ? [axes] : axes, extents.length);
  const keepdims = readFlag('keepdims', options.keepdims ?? false);
  const dtype = askedDType(options);
  const kept = otherAxes(a, spanned);
  const on = (chosen: Axes, values: Axes): number[] => chosen.map((axis) => values[axis]);
  const cells = inCells(
    a,
    level2(on(kept, extents)),
    on(kept, strides),
    level2(on(spanned, extents)),
    on(spanned, strides),
  );
  const results = applied('along', cells, f, dtype);
  if (!results[LAYOUT].cell) {
    if (!keepdims) return results;
    // Such a result goes back into arithmetic with the array, which float64 would widen.
    const narrows = !dtype && a.dtype === 'float32' && results.dtype === 'float64';
    const tower = level2(extents.map((extent, axis) => (spanned.includes(axis) ? 1 : extent)));
    return reshaped(narrows ? copied(results, 'float32') : results, tower);
  }

  // The kept axes come first in the join. Give every axis its place, and sort by that.
  const joined = unnested('join', results, 0);
  const all = otherAxes(joined, []);
  const inPlace = all.length === kept.length + spanned.length;
  if (keepdims && !inPlace) {
    throw new ShapeError(
      `keepdims cannot keep ${spanned.length} axes where the results have ${all.length - kept.length}`,
    );
  }
  const first = Math.min(...spanned, kept.length);
  const place = (axis: number): number =>
    kept[axis] ?? (inPlace ? spanned[axis - kept.length] : first);
  return onAxes(
    joined,
    all.sort((x, y) => place(x) - place(y)),
  );
}
