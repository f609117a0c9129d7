// Non-overlapping cells. As in the paper's pooling, [m*k, n*l] is reshaped to the level-3 shape
// [[m, k], [n, l]] and cut between its columns.

import type { Ar } from '../../core/ar';
import { checkArguments, readOptions } from '../../core/messages/arguments';
import type { FirstOf, None, Or, Sentence, Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type {
  NoOptions,
  Option,
  OptionsProblem,
  OrElse,
  TrailingOptions,
} from '../../core/messages/options';
import type { Show } from '../../core/messages/show';
import { natural } from '../../core/shape/natural';
import { readSizes, type SizesProblem } from '../../core/shape/per-axis';
import type { Extents, Normal } from '../../core/shape/shape';
import { level2, raise, showShape, withinLimit } from '../../core/shape/tower';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { askedDType, type Stores } from '../../core/storage/read-dtype';
import { LAYOUT, type Stored, towerOf } from '../../core/storage/stored';
import type { DType } from '../../kernels/dtype';
import type { DimDiv, DimMul, Divides } from '../../nat/size';
import type { IsOpen, Item, Length } from '../../nat/tuple';
import { mapped } from '../map';
import { inCells, nested } from '../nest';
import type { StepsProblem } from '../parts/steps';
import { reshaped } from '../reshape';
import { pack } from './pack';
import { type CellLevelProblem, checkCellLevel } from './unnest';
import { type Places, readWindows, type WindowSize } from './windows';

type DivisionProblem<E, Size> = FirstOf<{
  [K in keyof Size]: Divides<Size[K], Item<E, K>> extends true
    ? never
    : `cannot split axis ${K & string} of size ${Show<Item<E, K>>} into blocks of ${Show<Size[K]>}`;
}>;

type BlockProblem<Size, S> = Or<SizesProblem<'size', Size, S>, DivisionProblem<Extents<S>, Size>>;

/** `Proved`, written out so that a check stuck on type parameters is reported under this name. */
type DividesOrErase<Size, S> =
  None<BlockProblem<Size, S>> extends true ? Size : Sentence<BlockProblem<Size, S>>;

type Counts<E, Size> =
  IsOpen<E> extends true
    ? { -readonly [K in keyof Size]: number }
    : { [K in keyof E]: DimDiv<E[K], Item<Size, K>> };

function inBlocks(operation: string, value: unknown, given: unknown): Stored {
  const a = openAtLevel(operation, value);
  const size = readSizes('size', given, towerOf(a));
  const counts = a[LAYOUT].extents.map((extent, axis) => {
    if (extent % size[axis] === 0) return extent / size[axis];
    throw new ShapeError(
      `cannot split axis ${axis} of size ${extent} into blocks of ${size[axis]}`,
    );
  });
  const tiled = reshaped(a, raise(level2([size.length, 2]), interleave(counts, size)));
  const { strides, cell } = nested(tiled, [1, 1])[LAYOUT];
  return inCells(tiled, level2(counts), strides, level2(size), cell!.strides);
}

const interleave = (a: readonly number[], b: readonly number[]): number[] =>
  a.flatMap((x, k) => [x, b[k]]);

/**
 * The array of non-overlapping blocks of a size, which must divide each extent. It copies nothing.
 * The level-3 shape on the way has two extents for each axis, so the rank is at most 32.
 *
 * @example
 * ```ts
 * const a = array([[1, 2, 5, 6], [3, 4, 7, 8]]);
 * const tiles = blocks(a, [2, 2]); // type: Ar<2, Ar<2, number, [2, 2]>, [1, 2]>
 * toNested(sel(tiles, [0, 1])); // => [[5, 6], [7, 8]]
 * blocks(a, [2, 3]); // error: cannot split axis 1 of size 4 into blocks of 3
 * ```
 */
export function blocks<L extends number, X, S, const Size extends readonly number[]>(
  a: Unrefuted<Ar<L, X, S>, LevelProblem<'blocks', L>>,
  size: DividesOrErase<Size, S>,
): Ar<2, Ar<2, X, Normal<Size>>, Counts<Extents<S>, Size>>;
export function blocks(a: unknown, size: unknown): unknown {
  checkArguments('blocks', arguments, 2);
  return inBlocks('blocks', a, size);
}

/** Blocks must divide the array. Windows, which a stride asks for, need only fit. */
type PoolSize<Size, S, Stride> = undefined extends Stride
  ? DividesOrErase<Size, S>
  : WindowSize<Size, S>;

type Pooled<E, Size, Stride> = [Stride] extends [undefined]
  ? Counts<E, Size>
  : // Blocks are the windows whose stride is their size.
    Places<E, Size, OrElse<Stride, Size>>;

/**
 * Applies `f` to each of the `blocks` of a size, or with a `stride`, to each of those `windows`:
 * they may overlap, and what is left over at the end of an axis is dropped. `dtype` is as for `map`.
 *
 * @example
 * ```ts
 * const a = array([[1, 2, 5, 6], [3, 4, 7, 8]]);
 * const peaks = pool(a, [2, 2], max); // type: Ar<2, number, [1, 2]>
 * toNested(peaks); // => [[4, 8]]
 * toNested(pool(a, [2, 2], max, { stride: [1, 1], dtype: 'uint8' })); // => [[4, 7, 8]]
 * ```
 */
export function pool<
  L extends number,
  X,
  S,
  const Size extends readonly number[],
  Y,
  const Given extends [options?: { stride?: readonly number[]; dtype?: DType }] = NoOptions,
>(
  a: Unrefuted<Ar<L, X, S>, LevelProblem<'pool', L>>,
  size: PoolSize<Size, S, Option<Given[0], 'stride'>>,
  f: (block: Ar<2, X, Normal<Size>>) => Y,
  ...options: TrailingOptions<
    Given,
    { stride?: readonly number[]; dtype?: DType },
    Or<
      OptionsProblem<'pool', Given[0], 'stride, dtype'>,
      StepsProblem<'stride', Option<Given[0], 'stride'>, S>
    >
  >
): Ar<
  2,
  Stores<Y, Option<Given[0], 'dtype'>>,
  Pooled<Extents<S>, Size, Option<Given[0], 'stride'>>
>;
export function pool(a: unknown, size: unknown, f: (block: never) => unknown): unknown {
  const options = readOptions('pool', arguments, 3, ['stride', 'dtype']);
  const { stride } = options;
  const cells =
    stride === undefined ? inBlocks('pool', a, size) : readWindows('pool', a, size, stride);
  return mapped('pool', cells, f, askedDType(options));
}

type RankProblem<S, Size> = true extends IsOpen<Extents<S>> | IsOpen<Extents<Size>>
  ? never
  : Length<Extents<S>> extends Length<Extents<Size>>
    ? never
    : `cannot lay blocks of shape ${Show<Size>} out in shape ${Show<S>}: the ranks differ`;

type Unblocked<E, Size> = { [K in keyof E]: DimMul<E[K], Item<Size, K>> };

/**
 * Lays an array of blocks of one shape out side by side, undoing `blocks`.
 *
 * @example
 * ```ts
 * const enlarged = unblocks(map(array([[1, 2]]), (x) => fill([2, 2], x))); // type: Ar<2, number, [2, 4]>
 * toNested(enlarged); // => [[1, 1, 2, 2], [1, 1, 2, 2]]
 * ```
 */
export function unblocks<L extends number, S, CellLevel extends number, X, Size>(
  b: Unrefuted<
    Ar<L, Ar<CellLevel, X, Size>, S>,
    Or<LevelProblem<'unblocks', L>, Or<CellLevelProblem<2, CellLevel>, RankProblem<S, Size>>>
  >,
): Ar<2, X, Unblocked<Extents<S>, Extents<Size>>>;
export function unblocks(value: unknown): unknown {
  checkArguments('unblocks', arguments, 1);
  const b = openAtLevel('unblocks', value);
  const { outer, inner, regroup } = pack('join', b, (block) => {
    checkCellLevel(towerOf(b), block);
    if (block.extents.length !== b[LAYOUT].extents.length) {
      throw new ShapeError(
        `cannot lay blocks of shape ${showShape(block)} out in shape ${showShape(towerOf(b))}: the ranks differ`,
      );
    }
  });
  const whole = withinLimit(
    level2(outer.extents.map((count, axis) => natural(count * inner.extents[axis]))),
  );
  return reshaped(
    regroup(
      level2(interleave(outer.extents, inner.extents)),
      interleave(outer.strides, inner.strides),
    ),
    whole,
  );
}
