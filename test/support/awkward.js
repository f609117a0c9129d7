// Numbers on which naive code and NumPy tend to part: NaN, infinities, -0, halves and ties.

import { inexact, oneOf, someNumbers, someShape } from './arbitraries.js';

export const AWKWARD = [0, -0, 1, -1, 0.5, -0.5, 1.5, 2.5, 2, 0.1, Infinity, -Infinity, NaN];

/** An element for `someNumbers`. Half the floats are awkward, and half the integers are small. */
export const awkward = (kind, bits) =>
  bits % 2 ? inexact(kind, bits) : kind.includes('int') ? bits % 3 : AWKWARD[bits % AWKWARD.length];

export const someAwkward = (g, shape = someShape(g)) => someNumbers(g, shape, awkward);

/** An array of this shape or a plain number: `given` goes to the library, and `get` reads it. */
export function someOperand(g, shape, isPlain) {
  if (isPlain) {
    const given = oneOf(g, AWKWARD);
    return { given, get: () => given, dtype: 'float32', isPlain };
  }
  const x = someAwkward(g, shape);
  return { given: x.array, get: (ix) => x.get(ix), dtype: x.dtype };
}
