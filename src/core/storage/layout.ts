import type { DType } from '../../kernels/dtype';
import { Kind, kindOf } from '../../kernels/element';
import type { Few } from '../../kernels/reduce/reductions';
import type { Axes } from '../../kernels/strided';
import type { Tower } from '../shape/tower';

/** All that arrays at different offsets of a buffer have in common, as the cells of a nest do. */
export interface Layout extends Axes {
  readonly tower: Tower;
  /** The kind of the buffer. */
  readonly dtype: DType;
  /** If set, each element is an array with this layout, made on demand at the element's position. */
  readonly cell: Layout | null;
  readonly kind: Kind;
  /** Worked out when the first element is selected, and when the first reduction is taken. */
  lookup: Lookup | null;
  few: Few | null;
}

export const layoutOf = (
  tower: Tower,
  strides: readonly number[],
  dtype: DType,
  cell: Layout | null,
): Layout => ({
  tower,
  extents: tower.extents,
  strides,
  dtype,
  cell,
  kind: kindOf(dtype),
  lookup: null,
  few: null,
});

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
