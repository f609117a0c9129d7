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
export function readLine(a: Stored, given: unknown): [length: number, width: number] {
  const { extents } = a[LAYOUT];
  const axis = readAxis(given, extents.length);
  return [extents[axis], a.size === 0 ? 0 : sizeOf(extents.slice(axis + 1))];
}

