import type { ArLike } from '../../core/ar';
import { readOptions } from '../../core/messages/arguments';
import type { Proved } from '../../core/messages/check';
import { show } from '../../core/messages/show';
import { checkSameShape, type SameShapeProblem } from '../../core/shape/same-shape';
import { openNumbers } from '../../core/storage/numeric';
import { reader, towerOf } from '../../core/storage/stored';

/**
 * Whether `|a - b| <= atol + rtol * |b|` at every index. The defaults are NumPy's, `rtol: 1e-5`
 * and `atol: 1e-8`. NaN is close to nothing, and an infinity only to itself.
 *
 * @example
 * ```ts
 * allClose(vector([0.1 + 0.2]), vector([0.3])); // => true
 * allClose(vector([1]), vector([1.05]), { atol: 0.1 }); // => true
 * ```
 */
export function allClose<S, T>(
  a: ArLike<number, number, S>,
  b: Proved<ArLike<number, number, T>, SameShapeProblem<'compare', S, T>>,
  options?: { rtol?: number; atol?: number },
): boolean;
export function allClose(first: unknown, second: unknown): boolean {
  const options = readOptions('allClose', arguments, 2, ['rtol', 'atol']);
  const a = openNumbers('allClose', first);
  const b = openNumbers('allClose', second);
  checkSameShape('compare', towerOf(a), towerOf(b));
  const { rtol = 1e-5, atol = 1e-8 } = options as Record<string, number | undefined>;
  if (![rtol, atol].every((limit) => typeof limit === 'number' && limit >= 0)) {
    throw new TypeError(
      `the tolerances are written { rtol, atol }, neither below 0, not ${show(options)}`,
    );
  }
  const nextA = reader(a);
  const nextB = reader(b);
  for (let left = a.size; left > 0; left--) {
    const x = nextA();
    const y = nextB();
    if (x !== y && !(Number.isFinite(y) && Math.abs(x - y) <= atol + rtol * Math.abs(y)))
      return false;
  }
  return true;
}
