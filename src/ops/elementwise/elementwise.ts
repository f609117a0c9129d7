// The one definition behind the element-wise functions: open the operands, match their shapes,
// make a result and run a loop. It is called on short rows too, so it makes no lists or closures.

import { ShapeError } from '../../core/messages/errors';
import { show } from '../../core/messages/show';
import { sameShape } from '../../core/shape/same-shape';
import { showShape } from '../../core/shape/tower';
import { openNumbers, output } from '../../core/storage/numeric';
import { DATA, isArray, LAYOUT, OFFSET, Stored, strided, towerOf } from '../../core/storage/stored';
import { allocate, type Data, type DType } from '../../kernels/dtype';
import { type Loop, runLoop } from '../../kernels/elementwise/run';
import type { Axes, Strided } from '../../kernels/strided';
import { STRETCH } from './operands';

type Opened<X = number> = Stored<X> | number;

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

function isRowMajor({ extents, strides }: Axes): boolean {
  for (let axis = extents.length - 1, stride = 1; axis >= 0; stride *= extents[axis--])
    if (strides[axis] !== stride) return false;
  return true;
}

/** A fresh array shaped like `model`, which lends its layout if it can. */
function outputLike(model: Stored, dtype: DType): Stored {
  const layout = model[LAYOUT];
  return dtype !== 'generic' && dtype === model.dtype && isRowMajor(layout)
    ? new Stored(layout, allocate(dtype, layout.tower.size), 0)
    : output(layout.tower, dtype);
}

const forLoop = <X>(a: Opened<X>): Strided<X> | number => (typeof a === 'number' ? a : strided(a));

/** The results of a loop, in an array shaped like `model` and like each operand that is an array. */
export function elementwise<Y, A>(
  loop: Loop<Y, A>,
  model: Stored,
  dtype: DType,
  a: Opened<A>,
  b: Opened = 0,
  c: Opened = 0,
): Stored {
  const result = outputLike(model, dtype);
  const out = result[DATA] as Data<Y>;
  runLoop(loop, out, result[OFFSET], result.size, forLoop(a), forLoop(b), forLoop(c));
  return result;
}

/** A function of two operands, of which at least one is an array. */
export function binary<Y>(
  operation: string,
  verb: string,
  loop: Loop<Y>,
  first: unknown,
  second: unknown,
  dtype?: DType,
): Stored {
  const a = openOperand(operation, first);
  const b = openOperand(operation, second);
  return elementwise(loop, someArray(verb, a, b), dtype ?? floatDType(a, b), a, b);
}
