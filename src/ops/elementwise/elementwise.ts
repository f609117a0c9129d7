// The one definition behind the element-wise functions: make a result, and run a loop over the
// operands. It is called on short rows too, so the common case makes nothing but the result.

import { bufferFor } from '../../core/storage/buffer';
import { output } from '../../core/storage/numeric';
import { DATA, LAYOUT, OFFSET, Stored, strided } from '../../core/storage/stored';
import { BLOCK, type Slot } from '../../kernels/blocks';
import type { Data, DType } from '../../kernels/dtype';
import { Kind } from '../../kernels/element';
import { plains } from '../../kernels/elementwise/lane';
import { type Loop, runLoop } from '../../kernels/elementwise/run';
import type { Axes, Strided } from '../../kernels/strided';
import { floatDType, type Opened, openOperand, someArray } from './match';

function isRowMajor({ extents, strides }: Axes): boolean {
  for (let axis = extents.length - 1, stride = 1; axis >= 0; stride *= extents[axis--])
    if (strides[axis] !== stride) return false;
  return true;
}

/** A fresh array shaped like `model`, which lends its layout if it can. */
function outputLike(model: Stored, dtype: DType): Stored {
  const layout = model[LAYOUT];
  return dtype !== 'generic' && dtype === model.dtype && isRowMajor(layout)
    ? new Stored(layout, bufferFor(layout.tower, dtype), 0)
    : output(layout.tower, dtype);
}

const forLoop = <X>(a: Opened<X>): Strided<X> | number => (typeof a === 'number' ? a : strided(a));

/** Whether a loop can read the operand as it is, with no `Lane`. */
const isReady = (a: Opened<unknown>): boolean =>
  typeof a === 'number' || (a[LAYOUT].isContiguous && a[LAYOUT].kind <= Kind.Float32);

const dataOf = <X>(a: Opened<X>): Data<X> =>
  typeof a === 'number' ? (plains as Data as Data<X>) : a[DATA];

const stepOf = (a: Opened<unknown>): number => (typeof a === 'number' ? 0 : 1);

const startOf = (a: Opened<unknown>, slot: Slot): number =>
  typeof a === 'number' ? ((plains[slot] = a), slot) : a[OFFSET];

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
  const { size, [OFFSET]: to } = result;
  if (size <= BLOCK && isReady(a) && isReady(b) && typeof c === 'number') {
    const i = startOf(a, 0);
    const j = startOf(b, 1);
    const k = startOf(c, 2);
    loop(out, to, to + size, dataOf(a), i, stepOf(a), dataOf(b), j, stepOf(b), plains, k, 0);
  } else {
    runLoop(loop, out, to, size, forLoop(a), forLoop(b), forLoop(c));
  }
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
