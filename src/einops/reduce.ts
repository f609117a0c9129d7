import type { Ar } from '../core/ar';
import { checkArguments } from '../core/messages/arguments';
import type { Proved, Unrefuted } from '../core/messages/check';
import { ShapeError } from '../core/messages/errors';
import { show } from '../core/messages/show';
import { copied } from '../core/storage/assemble';
import { type LevelProblem, openAtLevel } from '../core/storage/level';
import { openNumbers, resultDType } from '../core/storage/numeric';
import type { Stores } from '../core/storage/read-dtype';
import { LAYOUT, type Stored } from '../core/storage/stored';
import { max, mean, min, product, sum } from '../ops/compute/reductions';
import { mapped } from '../ops/map';
import { nested } from '../ops/nest';
import { onAxes, otherAxes } from '../ops/parts/transpose';
import { arranged, namesIn } from './axes';
import type { ExtentsOf } from './fit/known';
import {
  type Arranged,
  type NoSizes,
  type Read,
  type Sizes,
  type SizesProblem,
  solve,
  type Solved,
} from './fit/solve';
import type { Literal, ProblemIn } from './grammar/pattern';
import type { Flat } from './grammar/side';
import { sidesReader, type Unmatched } from './grammar/sides';

const readReduce = /* @__PURE__ */ sidesReader('reduce');

const NAMED = { sum, mean, max, min, prod: product };

type Name = keyof typeof NAMED;

/** The extents of the axes that go. */
type Cell<P, S, Given> =
  Read<'reduce', P, Given> extends [infer Left, infer Right]
    ? Solved<'reduce', P, S, Given> extends infer Known extends object
      ? ExtentsOf<Unmatched<Flat<Left>, Flat<Right>[number]>, Known>
      : number[]
    : number[];

type NameProblem<By extends string, X, E> =
  Literal<By> extends null
    ? never
    : By extends Name
      ? [X] extends [number]
        ? [By, true] extends ['max' | 'min', HasZero<E>]
          ? `${By} needs at least one element, but a reduced axis has size 0`
          : never
        : `${By} needs numbers`
      : `a reduction is 'sum', 'mean', 'max', 'min', 'prod' or a function of a cell, not '${By}'`;

type HasZero<E> = { [K in keyof E]: E[K] extends 0 ? true : never }[number & keyof E];

/**
 * The results may be rounded to float32. `Each` keeps an expected type from setting `Y`, and `D`
 * keeps `Stores` from answering before `Gate` has arrived.
 */
type Element<Y, Gate> = [Gate, Y[], 'float32'] extends [unknown, (infer Each)[], infer D]
  ? Stores<Each, D>
  : never;

/** Each of these reduces the axes after the first `kept`. */
function byName(a: Stored, kept: number, name: unknown): Stored {
  if (typeof name !== 'string' || !Object.hasOwn(NAMED, name)) {
    throw new TypeError(
      `a reduction is 'sum', 'mean', 'max', 'min', 'prod' or a function of a cell, not ${show(name)}`,
    );
  }
  const numbers = openNumbers(name, a);
  if ((name === 'max' || name === 'min') && a[LAYOUT].extents.includes(0, kept))
    throw new ShapeError(`${name} needs at least one element, but a reduced axis has size 0`);
  return mapped('reduce', nested(numbers, kept), NAMED[name as Name], resultDType(a));
}

function byFunction(a: Stored, kept: number, f: unknown): Stored {
  const results = mapped('reduce', nested(a, kept), f as (cell: never) => unknown);
  return a.dtype === 'float32' && results.dtype === 'float64'
    ? copied(results, 'float32')
    : results;
}

/**
 * `rearrange`, which also removes the axes that are not on the right. They make up a cell, in their
 * order on the left, and `reduction` turns each cell into one element. It is `'sum'`, `'mean'`,
 * `'max'`, `'min'`, `'prod'`, or a function of the cell.
 *
 * Numbers are float32 if the array is, and float64 otherwise. It takes time linear in the size of
 * the array, which is not copied.
 *
 * @example
 * ```ts
 * const a = array([[1, 2, 5, 6], [3, 4, 7, 8]]);
 * const pooled = reduce(a, '(h 2) (w 2) -> h w', 'mean'); // type: Ar<2, number, [1, 2]>
 * toNested(pooled); // => [[2.5, 6.5]]
 * toNested(reduce(a, 'h w -> h', (row) => max(row) - min(row))); // => [5, 5]
 * reduce(a, 'h (w 3) -> h w', 'max'); // error: cannot split axis '(w 3)' of size 4 by 3
 * ```
 */
export function reduce<
  L extends number,
  X,
  S,
  P extends string,
  By extends string = Name,
  Y = number,
  const Given extends Sizes<Given> = NoSizes,
>(
  a: Unrefuted<Ar<L, X, S>, LevelProblem<'reduce', L>>,
  pattern: Proved<P, ProblemIn<Solved<'reduce', P, S, Given>>>,
  reduction:
    | Unrefuted<By, NameProblem<By, X, Cell<P, S, Given>>>
    | ((cell: Ar<2, X, Cell<P, S, Given>>) => Y),
  sizes?: Unrefuted<Given, SizesProblem<'reduce', P, Given>>,
): Ar<2, Element<Y, Given>, Arranged<'reduce', P, S, Given>>;
export function reduce(
  value: unknown,
  pattern: unknown,
  reduction: unknown,
  sizes?: unknown,
): unknown {
  checkArguments('reduce', arguments, 4);
  const a = openAtLevel('reduce', value);
  const { source, right, known } = solve('reduce', a, readReduce(pattern), sizes);
  const names = namesIn(right);
  const kept = names.map((name) => source.names.indexOf(name));
  const whole = onAxes(source.array, [...kept, ...otherAxes(source.array, kept)]);
  const array = (typeof reduction === 'function' ? byFunction : byName)(
    whole,
    kept.length,
    reduction,
  );
  return arranged({ array, names }, right, known);
}
