// Reading arrays of which nothing is known beforehand.

import { type AnyAr, at, erase, reshape } from 'leveled-arrays';
import { extentsOf } from '../spelling';

export function isArray(value: unknown): value is AnyAr<unknown> {
  if (typeof value !== 'object' || value === null || !('level' in value)) return false;
  try {
    // The library refuses whatever is not one of its arrays.
    return Boolean(erase(value as AnyAr<unknown>));
  } catch {
    return false;
  }
}

/** Selects by one flat index at any level. Reshaping to the same extents copies nothing. */
export const elementAt = (a: AnyAr<unknown>, ix: number[]): unknown =>
  at(reshape(a, extentsOf(a.shape)), ix);
