// Whole-array reductions to a number.

import type { SomeAr } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import { ShapeError } from '../../core/messages/errors';
import { showShape } from '../../core/shape/tower';
import type { Layout } from '../../core/storage/layout';
import { openNumbers } from '../../core/storage/numeric';
import { DATA, LAYOUT, OFFSET, Stored, towerOf, withKeys } from '../../core/storage/stored';
import type { Data } from '../../kernels/dtype';
import { endsBefore, Kind } from '../../kernels/element';
import { identityOf, reduceAll, type Reduction } from '../../kernels/reduce/reductions';

export const BY_AXIS = 'to work along an axis, write along(a, axis, f)';

export function checkNotEmpty(operation: string, a: Stored): void {
  if (a.size === 0)
    throw new ShapeError(
      `${operation} needs at least one element, but shape ${showShape(towerOf(a))} is empty`,
    );
}

/** Takes an array in its parts, so that the engine need not make a cell that goes nowhere else. */
function runOnParts(reduction: Reduction, layout: Layout, data: Data, start: number): number {
  const { kind, tower, reach } = layout;
  const { size } = tower;
  const isPlain = kind < Kind.BigInt && layout.cell === null && size > 0;
  if (!isPlain || endsBefore(kind, data, start + reach))
    return runOnAny(reduction, new Stored(layout, data, start));
  return reduceAll(reduction, layout, kind, data as Data<number>, start, size);
}

/** The rare cases. An engine copies nothing through a proxy, so they never make `sum` too long to copy. */
const runOnAny = /* @__PURE__ */ new Proxy((reduction: Reduction, value: unknown): number => {
  const a = openNumbers(reduction, value);
  if (reduction === 'min' || reduction === 'max') checkNotEmpty(reduction, a);
  if (a.size === 0) return reduction === 'mean' ? NaN : identityOf(reduction);
  return reduceAll(reduction, a[LAYOUT], a[LAYOUT].kind, a[DATA], a[OFFSET], a.size);
}, {});

const run = /* @__PURE__ */ withKeys(
  (LAYOUT, DATA, OFFSET, GENUINE) =>
    (reduction: Reduction, value: unknown): number => {
      const a = value as Stored | undefined;
      return a !== undefined && a !== null && a[GENUINE] === true
        ? +runOnParts(reduction, a[LAYOUT], a[DATA], a[OFFSET])
        : +runOnAny(reduction, a);
    },
);

/** A 2×2 cell needs no loop, and the engine copies this into a callback like `c => sum(c) / 4`. */
const runSum = /* @__PURE__ */ withKeys(
  (LAYOUT, DATA, OFFSET, GENUINE) =>
    (reduction: 'sum' | 'mean', value: unknown): number => {
      const a = value as Stored<number> | undefined;
      if (a === undefined || a === null || a[GENUINE] !== true) return +runOnAny(reduction, a);
      const { [LAYOUT]: layout, [DATA]: data, [OFFSET]: top } = a;
      if (layout.isSquare === true) {
        const { stride0, stride1 } = layout;
        const bottom = (top + stride0) | 0;
        const total =
          0 + data[top] + data[(top + stride1) | 0] + data[bottom] + data[(bottom + stride1) | 0];
        // NaN may come of a lost buffer, which the general path finds out.
        if (total === total) return reduction === 'sum' ? total : total / 4;
      }
      return +runOnParts(reduction, layout, data, top);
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
