import { Blocks, fillBlocks } from './blocks';
import type { Data } from './dtype';
import { Kind } from './element';
import { type Axes, merge, type Strided } from './strided';

export type Operator = '+' | '-' | '*' | '/';

/** `out = a operator b`, element by element. The extents are equal, and `out` is fresh. */
export function combine(
  operator: Operator,
  out: Strided<number>,
  a: Strided<number>,
  b: Strided<number>,
): void {
  if (a.kind === Kind.Float32 && b.kind === Kind.Float32 && isContiguous(a) && isContiguous(b))
    return combineFloat32(operator, out.data, a.data, a.offset, b.data, b.offset);
  const left = new Blocks(a, 0);
  const right = new Blocks(b, 1);
  fillBlocks(out, (target, to, count) => {
    const i = left.next(count);
    const j = right.next(count);
    combineBlock(operator, target, to, left.data, i, right.data, j, count);
  });
}

/** Four elements a turn, which share the loop's own checks and the choice of operator. */
function combineBlock(
  operator: Operator,
  out: Float64Array,
  to: number,
  a: Float64Array,
  i: number,
  b: Float64Array,
  j: number,
  count: number,
): void {
  for (; count >= 4; count -= 4, to = (to + 4) | 0, i = (i + 4) | 0, j = (j + 4) | 0) {
    let x0 = a[i];
    let x1 = a[(i + 1) | 0];
    let x2 = a[(i + 2) | 0];
    let x3 = a[(i + 3) | 0];
    const y0 = b[j];
    const y1 = b[(j + 1) | 0];
    const y2 = b[(j + 2) | 0];
    const y3 = b[(j + 3) | 0];
    if (operator === '+') {
      x0 += y0;
      x1 += y1;
      x2 += y2;
      x3 += y3;
    } else if (operator === '*') {
      x0 *= y0;
      x1 *= y1;
      x2 *= y2;
      x3 *= y3;
    } else if (operator === '-') {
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
  for (; count > 0; count--) out[to++] = apply(operator, a[i++], b[j++]);
}

/** Converting three arrays would take longer than the arithmetic, so float32 has its own loop. */
function combineFloat32(
  operator: Operator,
  out: Data<number>,
  a: Data<number>,
  i: number,
  b: Data<number>,
  j: number,
): void {
  const size = out.length | 0;
  let k = 0;
  for (; k < size - 1; k += 2, i = (i + 2) | 0, j = (j + 2) | 0) {
    const first = apply(operator, a[i], b[j]);
    const second = apply(operator, a[(i + 1) | 0], b[(j + 1) | 0]);
    out[k] = first;
    out[k + 1] = second;
  }
  if (k < size) out[k] = apply(operator, a[i], b[j]);
}

const apply = (operator: Operator, x: number, y: number): number =>
  operator === '+' ? x + y : operator === '*' ? x * y : operator === '-' ? x - y : x / y;

function isContiguous(axes: Axes): boolean {
  const [{ strides }] = merge(axes);
  return strides.length === 1 && strides[0] === 1;
}
