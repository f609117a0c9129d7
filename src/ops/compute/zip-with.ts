import type { Ar, ArLike } from '../../core/ar';
import { checkCallback, readOptions } from '../../core/messages/arguments';
import type { Proved } from '../../core/messages/check';
import { checkSameShape, type SameShapeProblem } from '../../core/shape/same-shape';
import { askedDType, type Stores } from '../../core/storage/read-dtype';
import { standIn, withStandIn } from '../../core/storage/stand-in';
import {
  checkBuffer,
  directData,
  elementAt,
  LAYOUT,
  OFFSET,
  open,
  type Stored,
  towerOf,
} from '../../core/storage/stored';
import { Filling } from '../../core/storage/tabulate';
import type { Data, DType } from '../../kernels/dtype';
import { specialise } from '../../kernels/specialise';
import { Cursor } from '../../kernels/strided';

/**
 * Applies `f` to the elements at each index of two arrays of one shape.
 *
 * @example
 * ```ts
 * const repeated = zipWith(vector(['a', 'b']), vector([1, 3]), (text, n) => text.repeat(n));
 * toNested(repeated); // => ['a', 'bbb']
 * zipWith(ones(2), ones(3), Math.max); // error: cannot zip shapes 2 and 3
 * ```
 */
export function zipWith<L extends number, X, S, Y, T, Z, D extends DType | undefined = undefined>(
  a: ArLike<L, X, S>,
  b: Proved<ArLike<number, Y, T>, SameShapeProblem<'zip', S, T>>,
  f: (x: X, y: Y) => Z,
  options?: { dtype?: D },
): Ar<L, Stores<Z, D>, S>;
export function zipWith(
  first: unknown,
  second: unknown,
  f: (x: unknown, y: unknown) => unknown,
): unknown {
  const options = readOptions('zipWith', arguments, 3, ['dtype']);
  const a = open('zipWith', first);
  const b = open('zipWith', second);
  checkSameShape('zip', towerOf(a), towerOf(b));
  checkCallback('zipWith', f);
  const result = new Filling(towerOf(a), askedDType(options));
  const left = new Cursor(a[LAYOUT], a[OFFSET]);
  const right = new Cursor(b[LAYOUT], b[OFFSET]);
  const loop = zipLoop(f, result.size);
  for (let to = 0, count; to < result.size; to += count) {
    count = right.run(left.run(result.size));
    const i = left.pass(count);
    const j = right.pass(count);
    loop(
      result,
      f,
      to,
      to + count,
      a,
      directData(a),
      i,
      left.step,
      b,
      directData(b),
      j,
      right.step,
    );
  }
  checkBuffer(a);
  checkBuffer(b);
  return withStandIn(result.finish(), () => f(standIn(a), standIn(b)));
}

/** Fills `result` from `to` up to `end`, from one run of each array. */
const zipLoop = /* @__PURE__ */ specialise(
  (
    result: Filling,
    f: (x: unknown, y: unknown) => unknown,
    to: number,
    end: number,
    a: Stored,
    inA: Data | null,
    i: number,
    di: number,
    b: Stored,
    inB: Data | null,
    j: number,
    dj: number,
  ): void => {
    let { direct } = result;
    for (
      to |= 0, end |= 0, i |= 0, j |= 0, di |= 0, dj |= 0;
      to < end;
      to++, i = (i + di) | 0, j = (j + dj) | 0
    ) {
      const z = f(
        inA !== null ? inA[i] : elementAt(a, i | 0),
        inB !== null ? inB[j] : elementAt(b, j | 0),
      );
      if (typeof z === 'number' && direct !== null) direct[to] = z;
      else direct = result.put(to, z);
    }
  },
);
