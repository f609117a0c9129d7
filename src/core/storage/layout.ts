// All that arrays at different offsets of a buffer have in common, as the cells of a nest do. It is
// worked out at once and never changed, so that reading an array leaves no trace for a tool to see.

import type { DType } from '../../kernels/dtype';
import { Kind, kindOf } from '../../kernels/element';
import type { Axes } from '../../kernels/strided';
import { isNested, type Tower } from '../shape/tower';

export interface Layout extends Axes {
  readonly tower: Tower;
  /** The kind of the buffer. */
  readonly dtype: DType;
  /** If set, each element is an array with this layout, made on demand at the element's position. */
  readonly cell: Layout | null;
  readonly kind: Kind;
  /** How far past the first element the furthest one lies, through all cells. -1 if there is none. */
  readonly reach: number;
  /** Whether the elements lie side by side in row-major order, and are no cells. */
  readonly isContiguous: boolean;
  readonly lookup: Lookup;
  /** Set for four elements of float64, the commonest cell. */
  readonly four: Four | null;
}

/** The first three axes of a layout, in fields, which are quicker to read than lists. */
export interface Lookup {
  /** The length of an index that is a flat list, 0 for a plain number, and -1 for all else. */
  readonly length: number;
  readonly holdsFloat64: boolean;
  readonly extent0: number;
  readonly extent1: number;
  readonly extent2: number;
  readonly stride0: number;
  readonly stride1: number;
  readonly stride2: number;
}

/** How far three elements lie from the first. */
export interface Four {
  readonly second: number;
  readonly third: number;
  readonly fourth: number;
}

export function layoutOf(
  tower: Tower,
  strides: readonly number[],
  dtype: DType,
  cell: Layout | null,
): Layout {
  const { extents, size } = tower;
  const kind = kindOf(dtype);
  const holdsFloat64 = kind === Kind.Float64 && !cell;
  let reach = cell ? cell.reach : 0;
  let isContiguous = !cell;
  const isEmpty = size === 0 || reach < 0;
  for (let axis = extents.length - 1, run = 1; axis >= 0; run *= extents[axis--]) {
    reach += Math.max(0, strides[axis] * (extents[axis] - 1));
    if (extents[axis] > 1 && strides[axis] !== run) isContiguous = false;
  }
  return {
    tower,
    extents,
    strides,
    dtype,
    cell,
    kind,
    reach: isEmpty ? -1 : reach | 0,
    isContiguous,
    lookup: lookupOf(tower, strides, holdsFloat64),
    four: size === 4 && holdsFloat64 ? fourOf(extents, strides) : null,
  };
}

export const takesList = (tower: Tower): boolean => tower.level > 1 && !isNested(tower);

function lookupOf(tower: Tower, strides: readonly number[], holdsFloat64: boolean): Lookup {
  const { level, size, extents } = tower;
  const rank = extents.length;
  return {
    length: size === 0 ? -1 : takesList(tower) && rank > 0 ? rank : level === 1 ? 0 : -1,
    holdsFloat64,
    extent0: rank > 0 ? extents[0] | 0 : 1,
    extent1: rank > 1 ? extents[1] | 0 : 1,
    extent2: rank > 2 ? extents[2] | 0 : 1,
    stride0: rank > 0 ? strides[0] | 0 : 0,
    stride1: rank > 1 ? strides[1] | 0 : 0,
    stride2: rank > 2 ? strides[2] | 0 : 0,
  };
}

/** Four elements lie along one axis, or along two. */
function fourOf(extents: readonly number[], strides: readonly number[]): Four {
  const moving = strides.filter((_, axis) => extents[axis] > 1);
  const second = moving[moving.length - 1] | 0;
  const third = moving.length > 1 ? moving[0] | 0 : (2 * second) | 0;
  return { second, third, fourth: (second + third) | 0 };
}
