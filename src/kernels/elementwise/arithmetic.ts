// The loops of the four operators.

import type { Loop } from './run';

const enum Operator {
  Add,
  Subtract,
  Multiply,
  Divide,
}

/** Four elements a turn, which share the loop's own checks and the choice of operator. */
const loopOf =
  (operator: Operator): Loop =>
  (out, to, end, a, i, di, b, j, dj) => {
    for (; to < end - 3; to += 4, i = (i + di) | 0, j = (j + dj) | 0) {
      let x0 = a[i];
      let x1 = a[(i = (i + di) | 0)];
      let x2 = a[(i = (i + di) | 0)];
      let x3 = a[(i = (i + di) | 0)];
      const y0 = b[j];
      const y1 = b[(j = (j + dj) | 0)];
      const y2 = b[(j = (j + dj) | 0)];
      const y3 = b[(j = (j + dj) | 0)];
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
    for (; to < end; to++, i = (i + di) | 0, j = (j + dj) | 0)
      out[to] = apply(operator, a[i], b[j]);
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
