// The loops of one operand.

import type { Loop } from './run';

export const ABS: Loop = (out, to, end, a, i, di) => {
  for (; to < end; to++, i = (i + di) | 0) out[to] = Math.abs(a[i]);
};

export const NEG: Loop = (out, to, end, a, i, di) => {
  for (; to < end; to++, i = (i + di) | 0) out[to] = -a[i];
};

/** Adding 0 turns -0 into 0. */
export const SIGN: Loop = (out, to, end, a, i, di) => {
  for (; to < end; to++, i = (i + di) | 0) out[to] = Math.sign(a[i]) + 0;
};

/** Adding -0 changes nothing, but V8 then picks a register that does not wait for the last root. */
export const SQRT: Loop = (out, to, end, a, i, di) => {
  for (; to < end; to++, i = (i + di) | 0) out[to] = Math.sqrt(a[i] + -0);
};

export const EXP: Loop = (out, to, end, a, i, di) => {
  for (; to < end; to++, i = (i + di) | 0) out[to] = Math.exp(a[i]);
};

export const LOG: Loop = (out, to, end, a, i, di) => {
  for (; to < end; to++, i = (i + di) | 0) out[to] = Math.log(a[i]);
};

export const SIN: Loop = (out, to, end, a, i, di) => {
  for (; to < end; to++, i = (i + di) | 0) out[to] = Math.sin(a[i]);
};

export const COS: Loop = (out, to, end, a, i, di) => {
  for (; to < end; to++, i = (i + di) | 0) out[to] = Math.cos(a[i]);
};

export const TANH: Loop = (out, to, end, a, i, di) => {
  for (; to < end; to++, i = (i + di) | 0) out[to] = Math.tanh(a[i]);
};

export const FLOOR: Loop = (out, to, end, a, i, di) => {
  for (; to < end; to++, i = (i + di) | 0) out[to] = Math.floor(a[i]);
};

export const ROUND: Loop = (out, to, end, a, i, di) => {
  for (; to < end; to++, i = (i + di) | 0) out[to] = roundToEven(a[i]);
};

function roundToEven(x: number): number {
  const up = Math.round(x);
  return up - x === 0.5 && up % 2 !== 0 ? up - 1 : up;
}
