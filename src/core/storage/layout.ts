// All that arrays at different offsets of a buffer have in common, as the cells of a nest do. It is
// worked out at once and never changed, so that reading an array leaves no trace for a tool to see.

import type { DType } from '../../kernels/dtype';
import { isCommon, Kind, kindOf } from '../../kernels/element';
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
  /** Whether a loop may read the elements straight from the buffer. */
  readonly isDirect: boolean;
  /** Whether this is 2×2 of float64, the commonest cell. */
  readonly isSquare: boolean;
  /** The length of an index that is a flat list, 0 for a plain number, and -1 for all else. */
  readonly arity: number;
  /** The first three axes, in fields, which are quicker to read than lists. */
  readonly extent0: number;
  readonly extent1: number;
  readonly extent2: number;
  readonly stride0: number;
  readonly stride1: number;
  readonly stride2: number;
}

export function layoutOf(
  tower: Tower,
  strides: readonly number[],
  dtype: DType,
  cell: Layout | null,
): Layout {
  const { level, extents, size } = tower;
  const rank = extents.length;
  const kind = kindOf(dtype);
  let reach = cell ? cell.reach : 0;
  let isContiguous = !cell;
  const isEmpty = size === 0 || reach < 0;
  for (let axis = rank - 1, run = 1; axis >= 0; run *= extents[axis--]) {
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
    isDirect: !cell && isCommon(kind),
    isSquare: !cell && kind === Kind.Float64 && rank === 2 && size === 4 && extents[0] === 2,
    arity: size === 0 || isNested(tower) || rank === 0 ? -1 : level > 1 ? rank : 0,
    extent0: (extents[0] ?? 1) | 0,
    extent1: (extents[1] ?? 1) | 0,
    extent2: (extents[2] ?? 1) | 0,
    stride0: strides[0] | 0,
    stride1: strides[1] | 0,
    stride2: strides[2] | 0,
  };
}
