import type { Ar } from '../core/ar';
import { checkArguments } from '../core/messages/arguments';
import type { Inferable, Or, Proved } from '../core/messages/check';
import { ShapeError } from '../core/messages/errors';
import type { Show } from '../core/messages/show';
import type { Extents } from '../core/shape/shape';
import { showShape } from '../core/shape/tower';
import { type LevelProblem, openAtLevel } from '../core/storage/level';
import { openNumbers, resultDType } from '../core/storage/numeric';
import { towerOf } from '../core/storage/stored';
import type { DimDiv, Divides } from '../nat/size';
import type { IsOpen } from '../nat/tuple';
import { mean } from './compute/reductions';
import { map } from './map';
import { nest } from './nest';
import { reshape } from './reshape';

type OddProblem<N, Axis extends 0 | 1> =
  Divides<2, N> extends true
    ? never
    : `avgp needs even sizes, but axis ${Axis} has size ${Show<N>}`;

type AvgpProblem<S> =
  Inferable<
    Extents<S> extends [infer M, infer N]
      ? Or<OddProblem<M, 0>, OddProblem<N, 1>>
      : IsOpen<Extents<S>> extends true
        ? never
        : `avgp needs a matrix, not shape ${Show<S>}`
  > extends infer Text
    ? Text
    : never;

type Halved<E> = E extends [infer M, infer N] ? [DimDiv<M, 2>, DimDiv<N, 2>] : [number, number];

/**
 * The paper's average pooling: the mean of each 2 by 2 block, from `[2m, 2n]` to `[m, n]`. The
 * result is float32 if the array is, and float64 otherwise. `pool` takes any block and function.
 *
 * @example
 * ```ts
 * const pooled = avgp(array([[1, 2, 5, 6], [3, 4, 7, 8]])); // type: Ar<2, number, [1, 2]>
 * toNested(pooled); // => [[2.5, 6.5]]
 * avgp(ones([2, 5])); // error: avgp needs even sizes, but axis 1 has size 5
 * ```
 */
export function avgp<L extends number, S>(
  a: Proved<Ar<L, number, S>, Or<LevelProblem<'avgp', L>, AvgpProblem<S>>>,
): Ar<2, number, Halved<Extents<S>>>;
export function avgp(value: unknown): unknown {
  checkArguments('avgp', arguments, 1);
  const a = openNumbers('avgp', openAtLevel('avgp', value));
  const { extents } = towerOf(a);
  if (extents.length !== 2)
    throw new ShapeError(`avgp needs a matrix, not shape ${showShape(towerOf(a))}`);
  const [m, n] = extents.map((extent, axis) => {
    if (extent % 2 !== 0)
      throw new ShapeError(`avgp needs even sizes, but axis ${axis} has size ${extent}`);
    return extent / 2;
  });
  const blocks = nest(
    reshape(a, [
      [m, 2],
      [n, 2],
    ]),
    [1, 1],
  );
  return reshape(map(blocks, mean, { dtype: resultDType(a) }), [m, n]);
}
