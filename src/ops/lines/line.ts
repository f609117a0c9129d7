import { readAxis } from '../../core/shape/axis';
import { sizeOf } from '../../core/shape/tower';
import { LAYOUT, type Stored } from '../../core/storage/stored';

/** The length of an axis, and how far apart its elements are in row-major order. */
export function readLine(a: Stored, given: unknown): [length: number, width: number] {
  const { extents } = a[LAYOUT];
  const axis = readAxis(given, extents.length);
  return [extents[axis], a.size === 0 ? 0 : sizeOf(extents.slice(axis + 1))];
}
