import type { Ar } from '../core/ar';
import { checkCallback } from '../core/check';
import { output } from '../core/numeric';
import { standIn, withStandIn } from '../core/stand-in';
import { DATA, LAYOUT, open, reader, type Stored, strided } from '../core/stored';
import { askedDType, tabulate } from '../core/tabulate';
import { type DType, holdsNumbers } from '../kernels/dtype';
import { reduceCells } from '../kernels/reductions';
import { reductionBehind } from './reductions';

/**
 * Applies `f` to each element, in row-major order. `f` gets the element alone; `imapLike` gives
 * the index. Given `sum`, `mean`, `product`, `min` or `max` and a nest, it runs as one loop.
 *
 * @example
 * ```ts
 * const lengths = map(vector(['a', 'bcd']), (word) => word.length); // type: Ar<1, number, 2>
 * toNested(lengths); // => [1, 3]
 * ```
 */
export function map<L extends number, X, S, Y>(
  a: Ar<L, X, S>,
  f: (x: X) => Y,
  options?: { dtype?: DType },
): Ar<L, Y, S>;
export function map(a: unknown, f: (x: unknown) => unknown, options?: unknown): unknown {
  return mapped('map', open('map', a), f, askedDType(options));
}

export function mapped(
  operation: string,
  a: Stored,
  f: (x: never) => unknown,
  dtype?: DType,
): Stored {
  checkCallback(operation, f);
  const next = reader(a as Stored<never>);
  return (
    fused(a, f, dtype ?? 'float64') ??
    withStandIn(
      tabulate(a[LAYOUT].tower, dtype, () => f(next())),
      () => f(standIn(a) as never),
    )
  );
}

/** The result of mapping one of our reductions over cells of numbers, if that is what is asked. */
function fused(a: Stored, f: unknown, dtype: DType): Stored | undefined {
  const { tower, cell } = a[LAYOUT];
  if (
    !cell ||
    cell.cell ||
    cell.tower.size === 0 ||
    !holdsNumbers(cell.dtype) ||
    !holdsNumbers(dtype)
  )
    return undefined;
  const reduction = reductionBehind(f);
  if (!reduction) return undefined;
  const result = output(tower, dtype);
  reduceCells(reduction, result[DATA], strided(a as Stored<number>), cell, cell.tower.size);
  return result;
}
