// The naive array that the library is compared with: a shape, a dtype and a plain list of values.

import { deepStrictEqual } from 'node:assert';
import { extentsOf, levelOf, positions, sizeOf } from './shapes.js';

export const BUFFERS = {
  float64: Float64Array,
  float32: Float32Array,
  int32: Int32Array,
  int16: Int16Array,
  int8: Int8Array,
  uint32: Uint32Array,
  uint16: Uint16Array,
  uint8: Uint8Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
  generic: Array,
};

export class Model {
  constructor(shape, dtype, values) {
    this.shape = shape;
    this.dtype = dtype;
    this.values = dtype === 'float32' ? values.map(Math.fround) : values;
    this.extents = extentsOf(shape);
  }

  /** The value at a flat index. */
  get(ix) {
    return this.values[ix.reduce((offset, i, axis) => offset * this.extents[axis] + i, 0)];
  }
}

/** The model whose value at each flat index is given by `f`. */
export const define = (shape, dtype, f) =>
  new Model(
    shape,
    dtype,
    positions(extentsOf(shape)).map((ix) => f(ix)),
  );

/** The model of results whose dtype nobody asked for. */
export const inferred = (shape, values) =>
  new Model(shape, values.every((x) => typeof x === 'number') ? 'float64' : 'generic', values);

export const arithmeticDType = (...operands) =>
  operands.every(({ dtype }) => dtype === 'float32') ? 'float32' : 'float64';

export const total = (values) => values.reduce((x, y) => x + y, 0);

export const shifted = (ix, by) => ix.map((i, axis) => i + by[axis]);

/** An array or a model as plain data, through any nesting. Other values stay as they are. */
export function plain(x) {
  if (typeof x !== 'object' || !x?.dtype) return x;
  const { shape, dtype } = x;
  return x instanceof Model
    ? { level: levelOf(shape), shape, size: sizeOf(shape), dtype, values: x.values.map(plain) }
    : { level: x.level, shape, size: x.size, dtype, values: [...x].map(plain) };
}

/** Asserts the same level, shape, size, dtype and elements. NaN is NaN, and -0 is not 0. */
export const expectSame = (actual, expected) => deepStrictEqual(plain(actual), plain(expected));
