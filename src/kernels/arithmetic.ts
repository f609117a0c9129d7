import { forEachRun, type Strided } from './strided';

export type Operator = '+' | '-' | '*' | '/';

/** `out = a operator b`, element by element. The extents are equal. */
export function combine(
  operator: Operator,
  out: Strided<number>,
  a: Strided<number>,
  b: Strided<number>,
): void {
  forEachRun([out, a, b], (length, [o, i, j], [, stepA, stepB]) => {
    for (const end = o + length; o < end; o++, i += stepA, j += stepB) {
      const x = a.data[i];
      const y = b.data[j];
      out.data[o] =
        operator === '+' ? x + y : operator === '-' ? x - y : operator === '*' ? x * y : x / y;
    }
  });
}
