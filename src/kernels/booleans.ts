// Loops over a run of a generic buffer that should hold booleans.

import type { Data } from './dtype';

/** How many of `count` elements, `step` apart from `i` on, come before the first that is not `value`. */
export function leading(
  data: Data,
  i: number,
  step: number,
  count: number,
  value: boolean,
): number {
  let k = 0;
  // Against a constant, the engine compares addresses and nothing more.
  if (value) for (; k < count && data[i] === true; k++) i = (i + step) | 0;
  else for (; k < count && data[i] === false; k++) i = (i + step) | 0;
  return k;
}

/** How many of them are true, or -1 if one is no boolean. It has no branch to mispredict. */
export function countTrue(data: Data, i: number, step: number, count: number): number {
  let trues = 0;
  let falses = 0;
  for (let k = 0; k < count; k++, i = (i + step) | 0) {
    const x = data[i];
    trues = (trues + +(x === true)) | 0;
    falses = (falses + +(x === false)) | 0;
  }
  return trues + falses === count ? trues : -1;
}
