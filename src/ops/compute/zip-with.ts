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
  const [inA, inB] = [directData(a), directData(b)];
  const misfits: unknown[] = [];
  for (let to = 0, count; to < result.size; to += count) {
    const { direct } = result;
    if (direct && inA && inB) {
      const run = right.run(left.run(result.size));
      const [i, j] = [left.pass(0), right.pass(0)];
      count = loop(f, direct, to, inA, i, left.step, inB, j, right.step, run, misfits);
      left.pass(count);
      right.pass(count);
      if (misfits.length > 0) result.put(to + count - 1, misfits.pop());
    } else {
      count = 1;
      result.put(to, f(elementAt(a, left.next()), elementAt(b, right.next())));
    }
  }
  checkBuffer(a);
  checkBuffer(b);
  return withStandIn(result.finish(), () => f(standIn(a), standIn(b)));
}

/**
 * Fills `count` places of `out` from one run of each array. A result that is no number goes to
 * `misfits` and ends the loop. Gives the number of results.
 */
const zipLoop = /* @__PURE__ */ specialise(
  (
    f: (x: unknown, y: unknown) => unknown,
    out: Data<number>,
    to: number,
    a: Data,
    i: number,
    di: number,
    b: Data,
    j: number,
    dj: number,
    count: number,
    misfits: unknown[],
  ): number => {
    let done = 0;
    let misfit;
    for (
      to |= 0, count |= 0, i |= 0, j |= 0, di |= 0, dj |= 0;
      done < count;
      done++, i = (i + di) | 0, j = (j + dj) | 0
    ) {
      const z = f(a[i], b[j]);
      if (typeof z !== 'number') {
        misfit = z;
        break;
      }
      out[(to + done) | 0] = z;
    }
    return done < count ? done + misfits.push(misfit) : done;
  },
);
