// One element of a buffer of any kind.
//
// An engine compiles each `data[position]` in the source for the typed arrays that it has met there,
// and after four it falls back to a lookup that is many times slower. So the branches below look
// alike on purpose: each is a place that only ever meets one dtype, or a few rare ones.

import { type Data, type DType, holdsBigInts } from './dtype';

/** The dtypes that share a branch. Numbers compare faster than names. */
export const enum Kind {
  Float64,
  Float32,
  Uint8,
  Signed,
  Unsigned,
  BigInt,
  Generic,
}

export function kindOf(dtype: DType): Kind {
  if (dtype === 'float64') return Kind.Float64;
  if (dtype === 'float32') return Kind.Float32;
  if (dtype === 'uint8') return Kind.Uint8;
  if (dtype === 'generic') return Kind.Generic;
  if (holdsBigInts(dtype)) return Kind.BigInt;
  return dtype[0] === 'u' ? Kind.Unsigned : Kind.Signed;
}

/** Whether a kind is one of the three that a single place in a loop may meet, and stay quick. */
export const isCommon = (kind: Kind): boolean => kind <= Kind.Uint8;

/** For the kinds before BigInt. The engine can keep the result in a register. */
export function readNumber(kind: Kind, data: Data<number>, position: number): number {
  if (kind === Kind.Float64) return data[position];
  if (kind === Kind.Float32) return +data[position];
  if (kind === Kind.Uint8) return data[position] & 0xff;
  return kind === Kind.Signed ? data[position] | 0 : data[position] >>> 0;
}

/** The element, or `undefined` past the end of the buffer. */
export function read<X>(kind: Kind, data: Data<X>, position: number): X {
  if (kind === Kind.Float64) return data[position];
  if (kind === Kind.Float32) return data[position | 0];
  if (kind === Kind.Uint8) return data[position >> 0];
  if (kind === Kind.Signed) return data[position ^ 0];
  return kind === Kind.Unsigned ? data[position << 0] : data[position & -1];
}

/**
 * Whether the buffer is too short for a position. A typed array is asked for the element, since an
 * engine keeps one record for every `data.length` in a function, and so would meet all kinds there.
 */
export const endsBefore = (kind: Kind, data: Data, position: number): boolean =>
  kind === Kind.Float64
    ? data[position] === undefined
    : kind === Kind.Generic
      ? position >= data.length
      : read(kind, data, position) === undefined;

/** For the kinds before BigInt. */
export function writeNumber(kind: Kind, data: Data<number>, position: number, x: number): void {
  if (kind === Kind.Float64) data[position] = x;
  else if (kind === Kind.Float32) data[position] = +x;
  else if (kind === Kind.Uint8) data[position] = x & 0xff;
  else if (kind === Kind.Signed) data[position] = x | 0;
  else data[position] = x >>> 0;
}
