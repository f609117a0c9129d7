import { forEachRun, type Strided } from './strided';

/** Copies between buffers of any kinds, converting as a typed array does. The extents are equal. */
export function copy(to: Strided, from: Strided): void {
  const target = to.data;
  const source = from.data;
  forEachRun([to, from], (length, [t, s], [targetStep, sourceStep]) => {
    for (let i = 0; i < length; i++, t += targetStep, s += sourceStep) target[t] = source[s];
  });
}
