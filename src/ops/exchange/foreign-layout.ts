// Where another package's array keeps its elements. Packages spell that in many ways, and some
// leave part of it unsaid, so a layout is accepted only where it has one possible meaning.

import { ShapeError } from '../../core/messages/errors';
import { show } from '../../core/messages/show';
import { showShape, sizeOf, type Tower } from '../../core/shape/tower';
import type { Data } from '../../kernels/dtype';
import { rowMajor } from '../../kernels/strided';
import { dtypeOf } from './lists';

export type Source = Readonly<Record<string, unknown>>;

export interface Placement {
  readonly strides: readonly number[];
  readonly offset: number;
}

const REMEDY = 'give { data, shape, stride, offset }, counted in elements, or a contiguous copy';

/** How far below (`Math.min`) or above (`Math.max`) the first element the others reach. */
export const reach = (
  extreme: (x: number, y: number) => number,
  extents: readonly number[],
  strides: readonly number[],
): number =>
  strides.reduce((total, stride, axis) => total + extreme(0, stride * (extents[axis] - 1)), 0);

export function readPlacement(source: Source, tower: Tower, data: Data): Placement {
  const { dtype, stride, offset } = source;
  if (/^[<>|=]?c\d+$|complex/i.test(`${dtype}`)) {
    throw new TypeError(
      `there is no complex dtype for ${show(dtype)} data: give its shape a last axis of 2, and no dtype`,
    );
  }
  if (/^[<>|=]?f2$|float16/.test(`${dtype}`) && dtypeOf(data) === 'uint16')
    throw new TypeError(`${show(dtype)} data is given as its bits: convert it to a Float32Array`);
  if (stride == null && source.strides != null) return fromStrides(source, tower, data);

  const { extents, size } = tower;
  const strides =
    stride != null
      ? readStrides('stride', stride, tower)
      : isColumnMajor(source)
        ? rowMajor([...extents].reverse()).reverse()
        : rowMajor(extents);
  if (stride == null && offset == null && data.length > size && data.length % size === 0) {
    throw new ShapeError(
      `the data has ${data.length / size} numbers for each element of shape ${showShape(tower)}, as complex data has: add an axis for them, or give offset: 0 to read only the first ${size}`,
    );
  }
  return { strides, offset: readOffset(offset ?? 0 - reach(Math.min, extents, strides)) };
}

function readStrides(name: string, given: unknown, tower: Tower): number[] {
  const strides: number[] = Array.isArray(given) ? [...given] : [NaN];
  if (strides.length === tower.extents.length && strides.every(Number.isSafeInteger))
    return strides;
  throw new ShapeError(
    `${name} ${show(given)} does not give an integer for each axis of shape ${showShape(tower)}`,
  );
}

function readOffset(offset: unknown): number {
  if (Number.isSafeInteger(offset)) return offset as number;
  throw new ShapeError(`offset ${show(offset)} is not an integer`);
}

/** `strides` may count bytes or elements, and a view may hide its offset. */
function fromStrides(source: Source, tower: Tower, data: Data): Placement {
  const { extents, size } = tower;
  // Some packages give an array of no axes one stride.
  const strides = extents.length > 0 ? readStrides('strides', source.strides, tower) : [];
  if (size === 0) return { strides, offset: 0 };
  const width = (data as Partial<Uint8Array>).BYTES_PER_ELEMENT ?? 1;
  const moves = (stride: number, axis: number): boolean => stride !== 0 && extents[axis] > 1;

  // Strides that visit every position of the data settle both questions.
  const visited = sizeOf(extents.filter((_, axis) => moves(strides[axis], axis)));
  for (const unit of visited === data.length ? [1, width] : []) {
    const steps = strides.map((stride, axis) => (moves(stride, axis) ? stride / unit : 0));
    const offset = 0 - reach(Math.min, extents, steps);
    if (steps.every(Number.isInteger) && offset + reach(Math.max, extents, steps) === visited - 1)
      return { strides: steps, offset };
  }

  // numpy-ts counts elements, and keeps the offset in its `storage`.
  const inStorage = (source.storage as Source | undefined)?.offset;
  const offset = source.offset ?? inStorage;
  const countsElements =
    inStorage != null ||
    width === 1 ||
    strides.some((stride, axis) => moves(stride, axis) && stride % width !== 0);
  if (offset != null && countsElements) return { strides, offset: readOffset(offset) };
  throw new ShapeError(
    `strides ${show(strides)} do not say ${offset == null ? 'where in the data the array starts' : 'whether they count bytes'}: ${REMEDY}`,
  );
}

/** With no strides, every field that speaks of the layout must be understood. */
function isColumnMajor(source: Source): boolean {
  const flags = source.flags as Source | undefined;
  const orders = new Set<boolean>();
  if (flags?.C_CONTIGUOUS === false) {
    if (flags.F_CONTIGUOUS !== true) throw new ShapeError(`the data is not contiguous: ${REMEDY}`);
    orders.add(true);
  }
  // The names in the list may be getters, which `Object.keys` does not see.
  for (const key of new Set(['fortranOrder', 'order', 'layout', ...Object.keys(source)])) {
    const value = source[key];
    if (value == null || typeof value === 'function' || key === 'offset') continue;
    if (/fortran|col(umn)?_?major/i.test(key)) orders.add(Boolean(value));
    else if (/row_?major/i.test(key)) orders.add(!value);
    else if (!/strid|order|layout|offset|transposed|permut/i.test(key) || !value) continue;
    else if (/^(f|fortran|col(umn)?.?major)$/i.test(`${value}`)) orders.add(true);
    else if (/^(c|row.?major)$/i.test(`${value}`)) orders.add(false);
    else throw new ShapeError(`fromStrided cannot read ${key}: ${show(value)}: ${REMEDY}`);
  }
  if (orders.size > 1) throw new ShapeError(`the source gives both orders: ${REMEDY}`);
  return orders.has(true);
}
