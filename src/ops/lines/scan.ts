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
  const scanRun = width === 1 ? alongLine : acrossLines;
  const latest: unknown[] = [];
  for (let i = 0, count; i < result.size; i += count) {
    const place = i % (length * width);
    const line = place % width;
    count = place < width ? 1 : cursor.run(width === 1 ? length - place : width - line);
    if (place < width) result.put(i, (latest[line] = elementAt(a, cursor.next())));
    else scanRun(result, i, i + count, a, cursor.pass(count), cursor.step, f, latest, line);
  }
  return result.finish();
}

/** Fills `result` from `i` up to `end`, from one run of `a`. `latest` has each line's last result. */
type ScanRun = (
  result: Filling,
  i: number,
  end: number,
  a: Stored,
  position: number,
  step: number,
  f: Step,
  latest: unknown[],
  line: number,
) => void;

const alongLine: ScanRun = (result, i, end, a, position, step, f, latest) => {
  const { holdsFloat64 } = a[LAYOUT].lookup;
  const data = a[DATA];
  let last = latest[0];
  for (; i < end; i++, position = (position + step) | 0)
    result.put(i, (last = f(last, holdsFloat64 ? data[position] : elementAt(a, position))));
  latest[0] = last;
};

const acrossLines: ScanRun = (result, i, end, a, position, step, f, latest, line) => {
  for (; i < end; i++, line++, position = (position + step) | 0)
    result.put(i, (latest[line] = f(latest[line], elementAt(a, position))));
};
