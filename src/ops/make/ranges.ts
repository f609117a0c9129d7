// Arrays that count.

import type { Ar, ArrayOfShape } from '../../core/ar';
import { indexCounter, type Ix } from '../../core/index/ix';
import { checkArguments, readOptions } from '../../core/messages/arguments';
import type { UnlessIterated } from '../../core/messages/iterated';
import type { Unrefuted } from '../../core/messages/check';
import { show } from '../../core/messages/show';
import { natural, type NaturalProblem } from '../../core/shape/natural';
import { readShape, type ShapeArgument } from '../../core/shape/read-shape';
import type { LevelOf, Normal, Shape } from '../../core/shape/shape';
import { level2 } from '../../core/shape/tower';
import { output } from '../../core/storage/numeric';
import {
  askedDType,
  type DTypeOption,
  type NumberAsked,
  type NumberIn,
} from '../../core/storage/read-dtype';
import { DATA, type Stored } from '../../core/storage/stored';
import { tabulate } from '../../core/storage/tabulate';
import type { DType } from '../../kernels/dtype';
import { inDType } from '../exchange/astype';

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

/** The vector whose element `i` is `f(i)`, converted as `astype` would. */
function counted(n: unknown, dtype: DType | undefined, f: (i: number) => number): Stored {
  const result = output(level2([natural(n)]), 'float64');
  const data = result[DATA] as Float64Array;
  for (let i = 0; i < data.length; i++) data[i] = f(i);
  return inDType(result, dtype);
}

/**
 * The numbers from 0 up to `n`, which is left out. `iota` gives them as proved indices.
 *
 * @example
 * ```ts
 * const a = arange(4); // type: Ar<2, number, [4]>
 * toNested(a); // => [0, 1, 2, 3]
 * ```
 */
export function arange<
  N extends number,
  D extends DType | undefined = undefined,
  const Given extends unknown[] = [],
>(
  n: Unrefuted<N, NaturalProblem<N>>,
  ...options: UnlessIterated<Given, [options?: DTypeOption<D>]>
): Ar<2, NumberAsked<D, Given>, [N]>;
export function arange(n: unknown): unknown {
  const options = readOptions(
    'arange',
    arguments,
    1,
    ['dtype'],
    'for another start, write add(arange(n), start)',
  );
  return counted(n, askedDType(options), (i) => i);
}

/**
 * `n` evenly spaced numbers, of which the first is `from` and the last is `to`. For an integer
 * `dtype` they are rounded down, as in NumPy.
 *
 * @example
 * ```ts
 * const xs = linspace(0, 1, 5); // type: Ar<2, number, [5]>
 * toNested(xs); // => [0, 0.25, 0.5, 0.75, 1]
 * ```
 */
export function linspace<N extends number, D extends DType | undefined = undefined>(
  from: number,
  to: number,
  n: Unrefuted<N, NaturalProblem<N>>,
  options?: DTypeOption<D>,
): Ar<2, NumberIn<D>, [N]>;
export function linspace(from: number, to: number, n: number): unknown {
  const dtype = askedDType(readOptions('linspace', arguments, 3, ['dtype']));
  if (typeof from !== 'number' || typeof to !== 'number')
    throw new TypeError(
      `linspace needs two numbers as its ends, not ${show(from)} and ${show(to)}`,
    );
  const gaps = Math.max(natural(n) - 1, 1);
  const step = (to - from) / gaps;
  const floors = dtype?.includes('int');
  return counted(n, dtype, (i) => {
    // A step too small to hold would leave every number at `from`.
    const x = i === gaps ? to : from + (step === 0 ? (i / gaps) * (to - from) : i * step);
    return floors ? Math.floor(x) : x;
  });
}
