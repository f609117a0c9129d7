import type { Ar } from '../core/ar';
import { checkArguments } from '../core/messages/arguments';
import type { Unrefuted } from '../core/messages/check';
import { level1 } from '../core/shape/tower';
import { blank, dtypeHolding, paste } from '../core/storage/assemble';
import { type LevelProblem, openAtLevel } from '../core/storage/level';
import { DATA } from '../core/storage/stored';
import type { DimAdd } from '../nat/size';

/**
 * The vector with `x` in front, which is one longer. The dtype widens if it cannot hold `x`.
 *
 * @example
 * ```ts
 * const longer = cons(0, vector([1, 2])); // type: Ar<1, number, 3>
 * toNested(longer); // => [0, 1, 2]
 * const nonEmpty = cons(0, zeros(dim('n', 0))); // type: Ar<1, number, Dim<'n+1'>>
 * sel(nonEmpty, 0); // => 0
 * ```
 */
export function cons<Y, L extends number, X, N>(
  x: Y,
  v: Unrefuted<Ar<L, X, N>, LevelProblem<'cons', L, 1>>,
): Ar<1, X | Y, DimAdd<N, 1>>;
export function cons(x: unknown, value: unknown): unknown {
  checkArguments('cons', arguments, 2);
  const v = openAtLevel('cons', value, 1);
  const result = blank(level1(v.size + 1), dtypeHolding(v.dtype, x), v);
  result[DATA][0] = x;
  paste(result, v, 1);
  return result;
}
