import type { Ar, ArLike } from '../core/ar';
import { checkCallback, readOptions } from '../core/messages/arguments';
import type { Layout } from '../core/storage/layout';
import { output } from '../core/storage/numeric';
import { type AnyDTypeOption, askedDType, type Stores } from '../core/storage/read-dtype';
import { standIn, withStandIn } from '../core/storage/stand-in';
import {
  checkBuffer,
  DATA,
  directData,
  elementAt,
  LAYOUT,
  OFFSET,
  open,
  Stored,
  strided,
} from '../core/storage/stored';
import { Filling } from '../core/storage/tabulate';
import { type Data, type DType, holdsNumbers } from '../kernels/dtype';
import { reduceCells } from '../kernels/reduce/reduce-cells';
import { overCells } from '../kernels/slab';
import { specialise } from '../kernels/specialise';
import { Cursor } from '../kernels/strided';
import { reductionBehind } from './compute/reductions';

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
export function map<L extends number, X, S, Y, D extends DType | undefined = undefined>(
  a: ArLike<L, X, S>,
  f: (x: X) => Y,
  options?: AnyDTypeOption<D>,
): Ar<L, Stores<Y, D>, S>;
export function map(a: unknown, f: (x: unknown) => unknown): unknown {
  const options = readOptions('map', arguments, 2, ['dtype']);
  return mapped('map', open('map', a), f, askedDType(options));
}

export function mapped(
  operation: string,
  a: Stored,
  f: (x: never) => unknown,
  dtype?: DType,
): Stored {
  checkCallback(operation, f);
  return (
    fused(a, f, dtype ?? 'float64') ??
    withStandIn(oneByOne(a, f as (x: unknown) => unknown, dtype), () => f(standIn(a) as never))
  );
}

/** `known` are the results for the first elements, which are not visited again. */
export function oneByOne(
  a: Stored,
  f: (x: unknown) => unknown,
  dtype?: DType,
  known: Iterable<unknown> = [],
): Stored {
  const { tower, cell } = a[LAYOUT];
  const result = new Filling(tower, dtype);
  const cursor = new Cursor(a[LAYOUT], a[OFFSET]);
  let done = 0;
  for (const y of known) {
    result.put(done++, y);
    cursor.next();
  }
  const loop = mapLoop(f, result.size, cell ? 1 : 0);
  overCells(cell ? result.size : 0, () => {
    for (let count; done < result.size; done += count) {
      count = cursor.run(result.size);
      const start = cursor.pass(count);
      loop(result, f, done, done + count, a, directData(a), start, cursor.step, cell, a[DATA]);
    }
  });
  checkBuffer(a);
  return result.finish();
}

/** Fills `result` from `to` up to `end` with `f` of the elements of one run of `a`. */
const mapLoop = /* @__PURE__ */ specialise(
  (
    result: Filling,
    f: (x: unknown) => unknown,
    to: number,
    end: number,
    a: Stored,
    inA: Data | null,
    i: number,
    step: number,
    cell: Layout | null,
    data: Data,
  ): void => {
    let { direct } = result;
    to |= 0;
    i |= 0;
    if (inA !== null && direct !== null) {
      let misfit;
      for (end |= 0, step |= 0; to < end; to++, i = (i + step) | 0) {
        const y = f(inA[i]);
        if (typeof y !== 'number') {
          misfit = y;
          break;
        }
        direct[to] = y;
      }
      if (to < end) direct = result.put(to++, misfit);
      i = (i + step) | 0;
    }
    for (; to < end; to++, i = (i + step) | 0) {
      const y = f(cell !== null ? new Stored(cell, data, i | 0) : elementAt(a, i | 0));
      if (typeof y === 'number' && direct !== null) direct[to] = y;
      else direct = result.put(to, y);
    }
  },
);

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
  reduceCells(reduction, strided(result), strided(a as Stored<number>), cell, cell.tower.size);
  return result;
}
