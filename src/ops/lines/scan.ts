// Running results along an axis.

import type { Ar } from '../../core/ar';
import { checkArguments, checkCallback } from '../../core/messages/arguments';
import type { Unrefuted } from '../../core/messages/check';
import { type AxisProblem, readAxis } from '../../core/shape/axis';
import { sizeOf } from '../../core/shape/tower';
import { copied } from '../../core/storage/assemble';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { openNumbers, resultDType } from '../../core/storage/numeric';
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
import { Kind } from '../../kernels/element';
import { runningSums } from '../../kernels/elementwise/running-sums';
import { Cursor } from '../../kernels/strided';
import { elementwise } from '../elementwise/elementwise';

/** The length of an axis, and how far apart its elements are in row-major order. */
function readLine(a: Stored, given: unknown): [length: number, width: number] {
  const { extents } = a[LAYOUT];
  const axis = readAxis(given, extents.length);
  return [extents[axis], a.size === 0 ? 0 : sizeOf(extents.slice(axis + 1))];
}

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
export function scan(
  value: unknown,
  axis: unknown,
  f: (x: unknown, y: unknown) => unknown,
): unknown {
  checkArguments('scan', arguments, 3);
  const a = openAtLevel('scan', value);
  const [length, width] = readLine(a, axis);
  checkCallback('scan', f);
  const result = withStandIn(scanned(a, length, width, f), () => standIn(a));
  checkBuffer(a);
  return a.dtype === 'float32' && result.dtype === 'float64' ? copied(result, 'float32') : result;
}

function scanned(
  a: Stored,
  length: number,
  width: number,
  f: (x: unknown, y: unknown) => unknown,
): Stored {
  const result = new Filling(towerOf(a), undefined);
  const cursor = new Cursor(a[LAYOUT], a[OFFSET]);
  const { step } = cursor;
  const data = a[DATA];
  const isFloat64 = a[LAYOUT].kind === Kind.Float64 && !a[LAYOUT].cell;
  const running: unknown[] = [];
  for (let i = 0, row = 0, column = 0; i < result.size;) {
    const end = i + cursor.run(result.size);
    for (let position = cursor.pass(end - i); i < end; i++, position = (position + step) | 0) {
      const x = isFloat64 ? data[position] : elementAt(a, position);
      result.put(i, (running[column] = row === 0 ? x : f(running[column], x)));
      if (++column < width) continue;
      column = 0;
      if (++row === length) row = 0;
    }
  }
  return result.finish();
}

/**
 * The running sums along an axis, in one pass. They are accumulated in float64, and stored as
 * float32 if the array is.
 *
 * @example
 * ```ts
 * toNested(cumsum(array([[1, 2, 3], [4, 5, 6]]), 1)); // => [[1, 3, 6], [4, 9, 15]]
 * cumsum(eye(2), 2); // error: axis 2 is out of range for rank 2
 * ```
 */
export function cumsum<L extends number, S, Axis extends number>(
  a: Unrefuted<Ar<L, number, S>, LevelProblem<'cumsum', L>>,
  axis: Unrefuted<Axis, AxisProblem<Axis, S>>,
): Ar<L, number, S>;
export function cumsum(value: unknown, axis: unknown): unknown {
  checkArguments('cumsum', arguments, 2);
  const a = openNumbers('cumsum', openAtLevel('cumsum', value));
  return elementwise(runningSums(...readLine(a, axis)), a, resultDType(a), a);
}
