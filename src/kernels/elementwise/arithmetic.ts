// The loops of the four operators. These do so little that a test of the kind of buffer at each
// element would show, so float64 and float32 each have a loop that meets nothing else.

import type { Data } from '../dtype';
import type { Loop } from './run';

const enum Operator {
  Add,
  Subtract,
  Multiply,
  Divide,
}

const loopOf =
  (operator: Operator): Loop =>
  (out, to, end, a, i, di, b, j, dj) => {
    const fours =
      out instanceof Float32Array
        ? suits(Float32Array, a, di) && suits(Float32Array, b, dj) && ofFloat32
        : suits(Float64Array, a, di) && suits(Float64Array, b, dj) && ofFloat64;
    if (fours && end - to >= 4) {
      const count = (end - to) & ~3;
      fours(operator, out, to, to + count, di ? a : null, i, a[i], dj ? b : null, j, b[j]);
      to += count;
      i += di ? count : 0;
      j += dj ? count : 0;
    }
    for (; to < end; to++, i = (i + di) | 0, j = (j + dj) | 0)
      out[to] = apply(operator, a[i], b[j]);
  };

const suits = (Buffer: new (length: number) => Data, data: Data, step: number): boolean =>
  step === 0 || (step === 1 && data instanceof Buffer);

/** Four elements a turn. Each operand is contiguous, or else is `null` and stands for `x` or `y`. */
type Fours = (
  operator: Operator,
  out: Data<number>,
  to: number,
  end: number,
  a: Data<number> | null,
  i: number,
  x: number,
  b: Data<number> | null,
  j: number,
  y: number,
) => void;

const ofFloat64: Fours = (operator, out, to, end, a, i, x, b, j, y) => {
  for (x = +x, y = +y; to < end; to = (to + 4) | 0, i = (i + 4) | 0, j = (j + 4) | 0) {
    let x0 = x,
      x1 = x,
      x2 = x,
      x3 = x,
      y0 = y,
      y1 = y,
      y2 = y,
      y3 = y;
    if (a !== null) {
      x0 = a[i];
      x1 = a[(i + 1) | 0];
      x2 = a[(i + 2) | 0];
      x3 = a[(i + 3) | 0];
    }
    if (b !== null) {
      y0 = b[j];
      y1 = b[(j + 1) | 0];
      y2 = b[(j + 2) | 0];
      y3 = b[(j + 3) | 0];
    }
    if (operator === Operator.Add) {
      x0 += y0;
      x1 += y1;
      x2 += y2;
      x3 += y3;
    } else if (operator === Operator.Multiply) {
      x0 *= y0;
      x1 *= y1;
      x2 *= y2;
      x3 *= y3;
    } else if (operator === Operator.Subtract) {
      x0 -= y0;
      x1 -= y1;
      x2 -= y2;
      x3 -= y3;
    } else {
      x0 /= y0;
      x1 /= y1;
      x2 /= y2;
      x3 /= y3;
    }
    out[to] = x0;
    out[(to + 1) | 0] = x1;
    out[(to + 2) | 0] = x2;
    out[(to + 3) | 0] = x3;
  }
};

/** The same text on purpose: the engine compiles each copy for the buffers that it has met. */
const ofFloat32: Fours = (operator, out, to, end, a, i, x, b, j, y) => {
  for (x = +x, y = +y; to < end; to = (to + 4) | 0, i = (i + 4) | 0, j = (j + 4) | 0) {
    let x0 = x,
      x1 = x,
      x2 = x,
      x3 = x,
      y0 = y,
      y1 = y,
      y2 = y,
      y3 = y;
    if (a !== null) {
      x0 = a[i];
      x1 = a[(i + 1) | 0];
      x2 = a[(i + 2) | 0];
      x3 = a[(i + 3) | 0];
    }
    if (b !== null) {
      y0 = b[j];
      y1 = b[(j + 1) | 0];
      y2 = b[(j + 2) | 0];
      y3 = b[(j + 3) | 0];
    }
    if (operator === Operator.Add) {
      x0 += y0;
      x1 += y1;
      x2 += y2;
      x3 += y3;
    } else if (operator === Operator.Multiply) {
      x0 *= y0;
      x1 *= y1;
      x2 *= y2;
      x3 *= y3;
    } else if (operator === Operator.Subtract) {
      x0 -= y0;
      x1 -= y1;
      x2 -= y2;
      x3 -= y3;
    } else {
      x0 /= y0;
      x1 /= y1;
      x2 /= y2;
      x3 /= y3;
    }
    out[to] = x0;
    out[(to + 1) | 0] = x1;
    out[(to + 2) | 0] = x2;
    out[(to + 3) | 0] = x3;
  }
};

function apply(operator: Operator, x: number, y: number): number {
  if (operator === Operator.Add) return x + y;
  if (operator === Operator.Multiply) return x * y;
  return operator === Operator.Subtract ? x - y : x / y;
}

export const ADD = /* @__PURE__ */ loopOf(Operator.Add);
export const SUB = /* @__PURE__ */ loopOf(Operator.Subtract);
export const MUL = /* @__PURE__ */ loopOf(Operator.Multiply);
export const DIV = /* @__PURE__ */ loopOf(Operator.Divide);
