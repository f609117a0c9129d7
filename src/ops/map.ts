import type { Ar, ArLike } from '../core/ar';
import { checkCallback, readOptions } from '../core/messages/arguments';
import { output } from '../core/storage/numeric';
import { type AnyDTypeOption, askedDType, type Stores } from '../core/storage/read-dtype';
import { standIn, withStandIn } from '../core/storage/stand-in';
import { checkBuffer, DATA, LAYOUT, OFFSET, open, Stored, strided } from '../core/storage/stored';
import { Filling } from '../core/storage/tabulate';
import { type DType, holdsNumbers } from '../kernels/dtype';
import { Kind, read } from '../kernels/element';
import { reduceCells } from '../kernels/reduce/reduce-cells';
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
  const result = new Filling(a[LAYOUT].tower, dtype);
  const cursor = new Cursor(a[LAYOUT], a[OFFSET]);
  const mapRun = a[LAYOUT].cell ? mapCells : mapElements;
  let done = 0;
  for (const y of known) {
    result.put(done++, y);
    cursor.next();
  }
  while (done < result.size) {
    const count = cursor.run(result.size);
    mapRun(result, done, done + count, a, cursor.pass(count), cursor.step, f);
    done += count;
  }
  checkBuffer(a);
  return result.finish();
}

/** Fills `result` from `i` up to `end` with `f` of the elements of one run of `a`. */
type MapRun = (
  result: Filling,
  i: number,
  end: number,
  a: Stored,
  position: number,
  step: number,
  f: (x: unknown) => unknown,
) => void;

const mapElements: MapRun = (result, i, end, a, position, step, f) => {
  const { kind } = a[LAYOUT];
  const data = a[DATA];
  for (i |= 0, end |= 0, position |= 0; i < end; i++, position = (position + step) | 0)
    result.put(i, f(kind === Kind.Float64 ? data[position] : read(kind, data, position)));
};

const mapCells: MapRun = (result, i, end, a, position, step, f) => {
  const cell = a[LAYOUT].cell!;
  const data = a[DATA];
  for (i |= 0, end |= 0, position |= 0; i < end; i++, position = (position + step) | 0)
    result.put(i, f(new Stored(cell, data, position)));
};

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
