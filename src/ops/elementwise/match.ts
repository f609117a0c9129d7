// The operands of an element-wise function, as values: opening them, and matching their shapes.

import { ShapeError } from '../../core/messages/errors';
import { show } from '../../core/messages/show';
import { sameShape } from '../../core/shape/same-shape';
import { showShape } from '../../core/shape/tower';
import { openNumbers } from '../../core/storage/numeric';
import { isArray, type Stored, towerOf } from '../../core/storage/stored';
import type { DType } from '../../kernels/dtype';
import { STRETCH } from './operands';

export type Opened<X = number> = Stored<X> | number;

export function openOperand(operation: string, value: unknown): Opened {
  if (typeof value === 'number') return value;
  if (isArray(value)) return openNumbers(operation, value);
  throw new TypeError(
    `${operation} needs an array or a number, not ${show(value)}: make an array with array, vector or fromFlat`,
  );
}

/** A plain number beside a float32 array is float32 too, as in NumPy 2. */
export const weak = (value: unknown, other: unknown): unknown =>
  typeof value === 'number' && isArray(other) && other.dtype === 'float32'
    ? Math.fround(value)
    : value;

/** The first of two operands that is an array, or else `b`. Two arrays must have one shape. */
export function firstArray(verb: string, a: unknown, b: unknown): unknown {
  if (typeof a !== 'object') return b;
  if (typeof b !== 'object') return a;
  const left = towerOf(a as Stored);
  const right = towerOf(b as Stored);
  if (sameShape(left, right)) return a;
  throw new ShapeError(
    `cannot ${verb} shapes ${showShape(left)} and ${showShape(right)}: ${STRETCH}`,
  );
}

/** `firstArray`, where `b` is the last of `count` operands. */
export function someArray(verb: string, a: unknown, b: unknown, count = 'two'): Stored {
  const first = firstArray(verb, a, b);
  if (typeof first === 'object') return first as Stored;
  const noun = typeof a === 'number' && typeof b === 'number' ? 'numbers' : 'values';
  throw new TypeError(`cannot ${verb} ${count} plain ${noun}: one must be an array`);
}

const allowsFloat32 = (a: Opened): boolean => typeof a === 'number' || a.dtype === 'float32';

/** Float32 if every array is. At least one operand is an array. */
export const floatDType = (a: Opened, b: Opened, c: Opened = 0): DType =>
  allowsFloat32(a) && allowsFloat32(b) && allowsFloat32(c) ? 'float32' : 'float64';
