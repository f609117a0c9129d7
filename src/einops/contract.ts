// The sum of a product of factors, as a series of matrix products.

import { copied } from '../core/storage/assemble';
import type { Stored } from '../core/storage/stored';
import type { DType } from '../kernels/dtype';
import { mul } from '../ops/elementwise/arithmetic';
import { sum } from '../ops/compute/reductions';
import { mapped } from '../ops/map';
import { matmul } from '../ops/matmul';
import { nested } from '../ops/nest';
import { arranged, type Named, split, strideOf } from './axes';
import type { Known } from './known';
import { nextPair } from './order';

type Names = readonly string[];
type Untyped = (a: Stored, b: Stored) => Stored;

/** Names in the order of a factor's buffer, in which they most likely merge without a copy. */
const inStoredOrder = (factor: Named, names: Names): string[] =>
  [...names].sort((x, y) => Math.abs(strideOf(factor, y)) - Math.abs(strideOf(factor, x)));

/** Takes a factor's diagonals, sums over the names that nothing else needs, and converts it. */
function simplified(factor: Named, needed: Names, dtype: DType, known: Known): Named {
  const all = [...new Set(factor.names)];
  const names = all.filter((name) => needed.includes(name));
  const summed = inStoredOrder(
    factor,
    all.filter((name) => !needed.includes(name)),
  );
  const array =
    names.length === factor.names.length
      ? factor.array
      : arranged(factor, [...names, ...summed], known);
  if (summed.length > 0)
    return { array: mapped('einsum', nested(array, names.length), sum, dtype), names };
  return { array: array.dtype === dtype ? array : copied(array, dtype), names };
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
    const names = [...new Set(needed)].filter(
      (name) => x.names.includes(name) || y.names.includes(name),
    );
    const array = (mul as unknown as Untyped)(arranged(x, names, known), arranged(y, names, known));
    return { array, names };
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
  let factors = given.map((factor, k) =>
    simplified(factor, neededBy(given.filter((_, other) => other !== k)), dtype, known),
  );
  while (factors.length > 1) {
    const { first, second } = nextPair(
      factors.map(({ names }) => names),
      result,
      known,
    );
    const others = factors.filter((_, k) => k !== first && k !== second);
    factors = [product(factors[first], factors[second], neededBy(others), known), ...others];
  }
  return factors[0];
}
