// What arithmetic asks of its operands, and the dtype that it gives.

import { BLOCK } from '../../kernels/blocks';
import type { Data, DType } from '../../kernels/dtype';
import { Kind } from '../../kernels/element';
import { show } from '../messages/show';
import type { Tower } from '../shape/tower';
import { bufferFor } from './buffer';
import { contiguous, LAYOUT, open, reader, type Stored, towerOf } from './stored';
import { tabulate } from './tabulate';

/** The stored form of an argument that must be an array of numbers. */
export function openNumbers(operation: string, value: unknown): Stored<number> {
  const a = open(operation, value);
  const { kind, cell } = a[LAYOUT];
  return (kind < Kind.BigInt && cell === null ? a : asNumbers(operation, a)) as Stored<number>;
}

function asNumbers(operation: string, a: Stored): Stored {
  const refuse = (found: string, convertible: boolean): never => {
    throw new TypeError(
      `${operation} needs numbers, not ${found}${convertible ? ": convert with astype(a, 'float64')" : ''}`,
    );
  };
  if (a.dtype !== 'generic') refuse(`${a.dtype} data`, true);
  const next = reader(a);
  return tabulate(towerOf(a), 'float64', () => {
    const x = next();
    if (typeof x === 'number') return x;
    return refuse(
      typeof x === 'object' && x ? 'arrays or objects' : show(x),
      typeof x === 'bigint' || typeof x === 'boolean',
    );
  });
}

/** Whether a kernel's loop over one block can take the whole array as it is. */
export function isFloat64Block(a: Stored): boolean {
  const { kind, isContiguous, reach } = a[LAYOUT];
  return kind === Kind.Float64 && isContiguous && reach < BLOCK;
}

type FloatDType = 'float32' | 'float64';

/** Float32 when every operand is, and float64 otherwise, so that small integers never wrap. */
export const resultDType = (a: Stored, b: Stored = a): FloatDType =>
  a.dtype === 'float32' && b.dtype === 'float32' ? 'float32' : 'float64';

/** A fresh array of zeros for a kernel to fill. */
export const output = (tower: Tower, dtype: DType): Stored<number> =>
  contiguous(tower, bufferFor(tower, dtype) as Data<number>, dtype);
