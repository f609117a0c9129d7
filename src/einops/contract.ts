// The sum of a product of factors, as a series of matrix products.

import { level2 } from '../core/shape/tower';
import { copied } from '../core/storage/assemble';
import { output, resultDType } from '../core/storage/numeric';
import { DATA, type Stored } from '../core/storage/stored';
import type { DType } from '../kernels/dtype';
import { dot } from '../ops/compute/dot';
import { sum } from '../ops/compute/reductions';
import { mul } from '../ops/elementwise/arithmetic';
import { mapped } from '../ops/map';
import { matmul } from '../ops/matmul';
import { nested } from '../ops/nest';
import { arranged, type Named, split, strideOf } from './axes';
import type { Known } from './fit/known';
import { nextPair } from './order';

type Names = readonly string[];
type Untyped<Result = Stored> = (a: Stored, b: Stored) => Result;

const distinct = (names: Names): string[] => names.filter((name, k) => names.indexOf(name) === k);

/** Names in the order of a factor's buffer, in which they most likely merge without a copy. */
const inStoredOrder = (factor: Named, names: string[]): string[] =>
  names.length < 2
    ? names
    : names.sort((x, y) => Math.abs(strideOf(factor, y)) - Math.abs(strideOf(factor, x)));

/** Takes a factor's diagonals, and sums over the names that nothing else needs. */
function simplified(factor: Named, needed: Names, dtype: DType, known: Known): Named {
  const all = distinct(factor.names);
  const names = all.filter((name) => needed.includes(name));
  if (names.length === factor.names.length) return factor;
  const summed = all.filter((name) => !needed.includes(name));
  const array = arranged(factor, [...names, ...inStoredOrder(factor, summed)], known);
  if (summed.length === 0) return { array, names };
  return { array: mapped('einsum', nested(array, names.length), sum, dtype), names };
}

/** The product of two factors, summed over the names that they share and that are not needed. */
function product(x: Named, y: Named, needed: Names, known: Known): Named {
  const shared = x.names.filter((name) => y.names.includes(name));
  const own = (factor: Named): string[] =>
    inStoredOrder(
      factor,
      factor.names.filter((name) => !shared.includes(name)),
    );
  const inner = inStoredOrder(
    x.array.size < y.array.size ? y : x,
    shared.filter((name) => !needed.includes(name)),
  );
  if (inner.length === 0) {
    const names = distinct(needed).filter(
      (name) => x.names.includes(name) || y.names.includes(name),
    );
    const array = (mul as unknown as Untyped)(arranged(x, names, known), arranged(y, names, known));
    return { array, names };
  }
  if (inner.length === x.names.length && inner.length === y.names.length) {
    const array = output(level2([]), resultDType(x.array, y.array));
    array[DATA][0] = (dot as unknown as Untyped<number>)(
      arranged(x, inner, known),
      arranged(y, inner, known),
    );
    return { array, names: [] };
  }
  const batch = shared.filter((name) => needed.includes(name));
  const [rows, columns] = [own(x), own(y)];
  const array = (matmul as unknown as Untyped)(
    arranged(x, [...batch, rows, inner], known),
    arranged(y, [...batch, inner, columns], known),
  );
  return split(array, [...batch, rows, columns], known);
}

/** Sums the product of factors, none of them empty, over all names but those of the result. */
export function contract(
  given: readonly Named[],
  result: Names,
  dtype: DType,
  known: Known,
): Named {
  const neededBy = (others: readonly Named[]): Names =>
    result.concat(...others.map(({ names }) => names));
  const factors = given.map((whole, k) => {
    const needed = neededBy(given.filter((_, other) => other !== k));
    const { array, names } = simplified(whole, needed, dtype, known);
    // A product converts its own operands, but two of float32 among others would round early.
    return {
      array: given.length === 2 || array.dtype === dtype ? array : copied(array, dtype),
      names,
    };
  });
  while (factors.length > 2) {
    const { first, second } = nextPair(
      factors.map(({ names }) => names),
      result,
      known,
    );
    const needed = neededBy(factors.filter((_, k) => k !== first && k !== second));
    factors[first] = product(factors[first], factors[second], needed, known);
    factors.splice(second, 1);
  }
  const [x, y] = factors;
  if (!y) return x;
  // The factor with the result's last axis gives the columns, so that the rows are contiguous.
  return x.names.includes(result.at(-1)!)
    ? product(y, x, result, known)
    : product(x, y, result, known);
}
