import type { Ar, ArrayOf } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Trailing } from '../../core/messages/options';
import { show } from '../../core/messages/show';
import type { Shape } from '../../core/shape/shape';
import { level1, level2 } from '../../core/shape/tower';
import { copied } from '../../core/storage/assemble';
import { openNumbers } from '../../core/storage/numeric';
import { contiguous, DATA, open, reader, type Stored } from '../../core/storage/stored';
import type { Data } from '../../kernels/dtype';
import { checkNewName, type NewNameProblem, type NewSize } from './new-size';

type Ordered = number | bigint | string | boolean;

type Distinct<L, X, Size> = [L] extends [1]
  ? ArrayOf<1, X, Size>
  : 1 extends L
    ? Ar<number, X, Shape>
    : ArrayOf<2, X, [Size]>;

/**
 * The different elements in ascending order, along one axis; a vector gives a vector. They are
 * numbers, bigints, strings or booleans. As in NumPy, all NaNs are one, which comes last, and 0 and
 * -0 are one. `name` names the new size, as `dim` does. The cost is that of a sort.
 *
 * @example
 * ```ts
 * const classes = unique(array([[3, 1], [1, 2]]), 'c'); // type: Ar<2, number, [Dim<'c'>]>
 * toNested(classes); // => [1, 2, 3]
 * toNested(unique(vector('to be or not to be'.split(' ')))); // => ['be', 'not', 'or', 'to']
 * ```
 */
export function unique<
  L extends number,
  X extends Ordered,
  S,
  const Given extends [name?: string] = [],
>(
  a: Ar<L, X, S>,
  ...name: Trailing<Given, NewNameProblem<Given[0]>>
): Distinct<L, X, NewSize<Given[0]>>;
export function unique(value: unknown, name?: unknown): unknown {
  checkArguments('unique', arguments, 2);
  const a = open('unique', value);
  checkNewName(name);
  const data = a.dtype === 'generic' ? distinctValues(a) : distinctNumbers(a);
  return contiguous(a.level === 1 ? level1(data.length) : level2([data.length]), data, a.dtype);
}

function distinctNumbers(a: Stored): Data {
  const sorted = (copied(a)[DATA] as Float64Array).sort();
  const distinct = sorted.slice(0, dropRepeats(sorted));
  // The sort puts -0 before 0. The zero to keep is the one that came first.
  const zero = distinct.indexOf(0);
  if (Object.is(distinct[zero], -0)) distinct[zero] = firstZero(a);
  return distinct;
}

function firstZero(a: Stored): number {
  const next = reader(a);
  for (;;) {
    const x = next();
    if (x === 0) return x;
  }
}

/** Moves the first of each run to the front, and counts them. */
function dropRepeats(sorted: Float64Array): number {
  let count = 0;
  for (let k = 0, last = NaN; k < sorted.length; k++) {
    if (sorted[k] === last) continue;
    sorted[count++] = last = sorted[k];
    if (last !== last) break;
  }
  return count;
}

function distinctValues(a: Stored): Data {
  const values = [...new Set(a)] as Ordered[];
  const kind = typeof values[0];
  for (const x of values) {
    if (!/number|bigint|string|boolean/.test(typeof x))
      throw new TypeError(`unique needs numbers, bigints, strings or booleans, not ${show(x)}`);
    if (typeof x !== kind)
      throw new TypeError(
        `unique cannot order ${show(values[0])} and ${show(x)}: map them to one type`,
      );
  }
  if (kind === 'number') return Array.from(distinctNumbers(openNumbers('unique', a)));
  return values.sort((x, y) => (x < y ? -1 : 1));
}
