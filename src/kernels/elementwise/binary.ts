// The loops of two or three operands, but for those of arithmetic.ts.

import type { Loop } from './run';

/** JavaScript gives NaN for `1 ** NaN` and `(-1) ** Infinity`, where C and NumPy give 1. */
export const POW: Loop = (out, to, end, a, i, di, b, j, dj) => {
  for (; to < end; to++, i = (i + di) | 0, j = (j + dj) | 0) {
    const power = a[i] ** b[j];
    out[to] = power;
    if (power !== power && (a[i] === 1 || (a[i] === -1 && Math.abs(b[j]) === Infinity)))
      out[to] = 1;
  }
};

export const MAXIMUM: Loop = (out, to, end, a, i, di, b, j, dj) => {
  for (; to < end; to++, i = (i + di) | 0, j = (j + dj) | 0) out[to] = Math.max(a[i], b[j]);
};

export const MINIMUM: Loop = (out, to, end, a, i, di, b, j, dj) => {
  for (; to < end; to++, i = (i + di) | 0, j = (j + dj) | 0) out[to] = Math.min(a[i], b[j]);
};

export const CLIP: Loop = (out, to, end, a, i, di, b, j, dj, c, k, dk) => {
  for (; to < end; to++, i = (i + di) | 0, j = (j + dj) | 0, k = (k + dk) | 0)
    out[to] = Math.min(Math.max(a[i], b[j]), c[k]);
};

export const EQ: Loop<boolean> = (out, to, end, a, i, di, b, j, dj) => {
  for (; to < end; to++, i = (i + di) | 0, j = (j + dj) | 0) out[to] = a[i] === b[j];
};

export const NE: Loop<boolean> = (out, to, end, a, i, di, b, j, dj) => {
  for (; to < end; to++, i = (i + di) | 0, j = (j + dj) | 0) out[to] = a[i] !== b[j];
};

export const LT: Loop<boolean> = (out, to, end, a, i, di, b, j, dj) => {
  for (; to < end; to++, i = (i + di) | 0, j = (j + dj) | 0) out[to] = a[i] < b[j];
};

export const LE: Loop<boolean> = (out, to, end, a, i, di, b, j, dj) => {
  for (; to < end; to++, i = (i + di) | 0, j = (j + dj) | 0) out[to] = a[i] <= b[j];
};

export const GT: Loop<boolean> = (out, to, end, a, i, di, b, j, dj) => {
  for (; to < end; to++, i = (i + di) | 0, j = (j + dj) | 0) out[to] = a[i] > b[j];
};

export const GE: Loop<boolean> = (out, to, end, a, i, di, b, j, dj) => {
  for (; to < end; to++, i = (i + di) | 0, j = (j + dj) | 0) out[to] = a[i] >= b[j];
};
