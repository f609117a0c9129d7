import type { Ar } from '../../core/ar';
import { checkArguments, checkCallback } from '../../core/messages/arguments';
import type { Unrefuted } from '../../core/messages/check';
import type { AxisProblem } from '../../core/shape/axis';
import { copied } from '../../core/storage/assemble';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { standIn, withStandIn } from '../../core/storage/stand-in';
import {
  checkBuffer,
  DATA,
  elementAt,
  LAYOUT,
  OFFSET,
  type Stored,
  towerOf,
} from '../../core/storage/stored';
import { Filling } from '../../core/storage/tabulate';
import type { Data } from '../../kernels/dtype';
import { foldLoop } from '../../kernels/fold';
import { Cursor } from '../../kernels/strided';
import { readLine } from './line';

/**
 * The running results of `f` along an axis. The first is the first element, and each later one is
 * `f` of the result before it and the next element. `f` is called once for each, in row-major
 * order. Numbers are stored as float32 if the array is.
 *
 * @example
 * ```ts
 * toNested(scan(array([1, 3, 2, 5]), 0, Math.max)); // => [1, 3, 3, 5]
 * toNested(scan(array([['a', 'b'], ['c', 'd']]), -1, (text, x) => text + x)); // => [['a', 'ab'], ['c', 'cd']]
 * ```
 */
export function scan<L extends number, X, S, Axis extends number>(
  a: Unrefuted<Ar<L, X, S>, LevelProblem<'scan', L>>,
  axis: Unrefuted<Axis, AxisProblem<Axis, S>>,
  f: (accumulated: X, x: X) => X,
): Ar<L, X, S>;
export function scan(value: unknown, axis: unknown, f: Step): unknown {
  checkArguments('scan', arguments, 3);
  const a = openAtLevel('scan', value);
  const [length, width] = readLine(a, axis);
  checkCallback('scan', f);
  const result = withStandIn(scanned(a, length, width, f), () => standIn(a));
  checkBuffer(a);
  return a.dtype === 'float32' && result.dtype === 'float64' ? copied(result, 'float32') : result;
}

type Step = (accumulated: unknown, x: unknown) => unknown;

function scanned(a: Stored, length: number, width: number, f: Step): Stored {
  const result = new Filling(towerOf(a), undefined);
  const cursor = new Cursor(a[LAYOUT], a[OFFSET]);
  const loop = foldLoop(f, result.size, width > 1 ? 1 : 0);
  const misfits: unknown[] = [];
  let widened: Data | undefined;
  for (let to = 0, count; to < result.size; to += count) {
    const place = to % (length * width);
    const { direct } = result;
    if (place >= width && direct && a[LAYOUT].isDirect) {
      const run = cursor.run(length * width - place);
      count = loop(f, direct, to, 1, width, a[DATA], cursor.pass(0), cursor.step, run, misfits);
      cursor.pass(count);
      if (misfits.length > 0) result.put(to + count - 1, misfits.pop());
    } else {
      count = 1;
      const x = elementAt(a, cursor.next());
      const earlier = direct ?? (widened ??= result.finish()[DATA]);
      result.put(to, place < width ? x : f(earlier[to - width], x));
    }
  }
  return result.finish();
}
