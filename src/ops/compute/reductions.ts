// Whole-array reductions to a number.

import type { SomeAr } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import { ShapeError } from '../../core/messages/errors';
import { showShape } from '../../core/shape/tower';
import { openNumbers } from '../../core/storage/numeric';
import {
  DATA,
  LAYOUT,
  OFFSET,
  type Stored,
  strided,
  towerOf,
  withKeys,
} from '../../core/storage/stored';
import { Blocks } from '../../kernels/blocks';
import {
  FEW,
  fewDistances,
  reduceBlocks,
  reduceFew,
  type Reduction,
} from '../../kernels/reduce/reductions';

export const BY_AXIS = 'to work along an axis, write along(a, axis, f)';

export function checkNotEmpty(operation: string, a: Stored): void {
  if (a.size === 0)
    throw new ShapeError(
      `${operation} needs at least one element, but shape ${showShape(towerOf(a))} is empty`,
    );
}

function run(reduction: Reduction, value: unknown): number {
  const a = openNumbers(reduction, value);
  const layout = a[LAYOUT];
  const { size } = layout.tower;
  if (size > FEW) return reduceBlocks(reduction, new Blocks(strided(a), 0), size);
  if (size === 0 && (reduction === 'min' || reduction === 'max')) checkNotEmpty(reduction, a);
  return reduceFew(reduction, layout.kind, a[DATA], a[OFFSET], fewDistances(layout, size));
}

/** A 2×2 cell needs no loop, and the engine copies this into a callback like `c => sum(c) / 4`. */
const runSum = /* @__PURE__ */ withKeys(
  (LAYOUT, DATA, OFFSET, GENUINE) =>
    (reduction: 'sum' | 'mean', value: unknown): number => {
      const a = value as Stored<number>;
      if (a !== null && a !== undefined && a[GENUINE] === true) {
        const { four } = a[LAYOUT];
        if (four !== null) {
          const { [DATA]: data, [OFFSET]: start } = a;
          const total =
            0 +
            data[start] +
            data[(start + four.second) | 0] +
            data[(start + four.third) | 0] +
            data[(start + four.fourth) | 0];
          // NaN may come of a lost buffer, which `run` finds out.
          if (total === total) return reduction === 'sum' ? total : total / 4;
        }
      }
      return +run(reduction, value);
    },
);

/**
 * The sum of the elements, accumulated pairwise in float64. It is 0 for an empty array.
 *
 * @example
 * ```ts
 * sum(array([[1, 2], [3, 4]])); // => 10
 * ```
 */
export function sum(a: SomeAr<number>): number {
  if (arguments.length > 1) checkArguments('sum', arguments, 1, BY_AXIS);
  return runSum('sum', a);
}

/**
 * The sum of the elements over their number. It is NaN for an empty array.
 *
 * @example
 * ```ts
 * mean(array([[1, 2], [3, 4]])); // => 2.5
 * ```
 */
export function mean(a: SomeAr<number>): number {
  if (arguments.length > 1) checkArguments('mean', arguments, 1, BY_AXIS);
  return runSum('mean', a);
}

/**
 * The product of the elements. It is 1 for an empty array.
 *
 * @example
 * ```ts
 * product(vector([2, 3, 4])); // => 24
 * ```
 */
export function product(a: SomeAr<number>): number {
  if (arguments.length > 1) checkArguments('product', arguments, 1, BY_AXIS);
  return run('product', a);
}

/**
 * The least element, or NaN if any is.
 *
 * @throws ShapeError if the array is empty.
 * @example
 * ```ts
 * min(vector([3, 1, 2])); // => 1
 * ```
 */
export function min(a: SomeAr<number>): number {
  if (arguments.length > 1) checkArguments('min', arguments, 1, `${BY_AXIS}, or minimum(a, b)`);
  return run('min', a);
}

/**
 * The greatest element, or NaN if any is.
 *
 * @throws ShapeError if the array is empty.
 * @example
 * ```ts
 * max(vector([3, NaN, 4])); // => NaN
 * ```
 */
export function max(a: SomeAr<number>): number {
  if (arguments.length > 1) checkArguments('max', arguments, 1, `${BY_AXIS}, or maximum(a, b)`);
  return run('max', a);
}

/** The name of `f`, if `f` is one of the reductions above. */
export function reductionBehind(f: unknown): Reduction | undefined {
  return (['sum', 'mean', 'product', 'min', 'max'] as const)[
    [sum, mean, product, min, max].findIndex((own) => own === f)
  ];
}
