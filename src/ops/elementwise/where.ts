import type { Ar, SomeAr } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { None, Proved } from '../../core/messages/check';
import { copied } from '../../core/storage/assemble';
import { standIn, withStandIn } from '../../core/storage/stand-in';
import { isArray, LAYOUT, reader, type Stored, towerOf } from '../../core/storage/stored';
import { tabulate } from '../../core/storage/tabulate';
import { type DType, holdsBigInts } from '../../kernels/dtype';
import { stepOf } from '../../kernels/elementwise/lane';
import type { Loop } from '../../kernels/elementwise/run';
import { elementwise } from './elementwise';
import { openMask, truth } from './masks';
import { firstArray, floatDType, openOperand } from './match';
import type { DTypeOf, MisfitProblem } from './operands';
import { checkPlain, isNumeric, type Plain, readerOf } from './plain';

type Choices = SomeAr<unknown> | Plain;

/** `A`, if it fits the mask. The other branch is only there to infer `DA` and the element `X` from. */
type Choice<Mask extends SomeAr<boolean>, A extends Choices, DA, X> = Proved<
  [DA] extends [unknown] ? A : { readonly dtype: DA } | SomeAr<X> | X,
  MisfitProblem<'match', Mask, DType, A, DA>
>;

/** A plain value counts by its kind, as it does in `fill`. */
type Chosen<A, DA, X> = [DA] extends [never] ? KindOf<A> : X;

/** The first test answers for `N extends number` too. */
type KindOf<A> =
  None<A & Exclude<Plain, number>> extends true
    ? number
    : A extends { valueOf(): infer Kind }
      ? Kind
      : never;

/** Both candidates, so that the mask picks one by its position and no branch is mispredicted. */
const pair = /* @__PURE__ */ new Float64Array(2);

const CHOOSE: Loop<number, unknown> = (out, to, end, mask, i, di, b, j, dj, c, k, dk) => {
  for (const both = pair; to < end; to++, i = (i + di) | 0, j = (j + dj) | 0, k = (k + dk) | 0) {
    const x = mask[i];
    const side = +(x === true);
    if (side === +(x === false)) truth('where', x);
    both[0] = c[k];
    both[1] = b[j];
    out[to] = both[side];
  }
};

function chooseNumbers(mask: Stored, first: unknown, second: unknown): Stored {
  const a = openOperand('where', first);
  const b = openOperand('where', second);
  const dtype = typeof a === 'number' && typeof b === 'number' ? 'float64' : floatDType(a, b);
  const even = stepOf(mask[LAYOUT]) === undefined ? copied(mask) : mask;
  return elementwise(CHOOSE, mask, dtype, even, a, b);
}

function chooseAny(mask: Stored, a: unknown, b: unknown): Stored {
  const [nextTruth, nextA, nextB] = [reader(mask), readerOf(a), readerOf(b)];
  const result = tabulate(towerOf(mask), mask.size === 0 ? 'generic' : bigIntDType(a, b), () => {
    const x = nextA();
    const y = nextB();
    return truth('where', nextTruth()) ? x : y;
  });
  return withStandIn(result, () => (isArray(a) ? standIn(a) : a));
}

const bigIntDType = (a: unknown, b: unknown): DType | undefined =>
  isArray(a) && isArray(b) && a.dtype === b.dtype && holdsBigInts(a.dtype) ? a.dtype : undefined;

/**
 * The element of `a` where the mask is true, and that of `b` elsewhere, in one pass. Each is an
 * array of the mask's shape, with elements of any type, or a plain value. Numbers get the dtype of
 * `add`.
 *
 * @example
 * ```ts
 * const x = array([-1, 2, -3]);
 * toNested(where(gt(x, 0), x, 0)); // => [0, 2, 0]
 * const signs = where(lt(x, 0), '-', '+'); // type: Ar<2, string, [3]>
 * where(gt(x, 0), zeros([2]), 1); // error: cannot match shapes [3] and [2]
 * ```
 */
export function where<
  Mask extends SomeAr<boolean>,
  A extends Choices,
  B extends Choices,
  X,
  Y,
  DA = DTypeOf<A>,
  DB = DTypeOf<B>,
>(
  mask: Mask,
  a: Choice<Mask, A, DA, X>,
  b: Choice<Mask, B, DB, Y>,
): Ar<Mask['level'], Chosen<A, DA, X> | Chosen<B, DB, Y>, Mask['shape']>;
export function where(value: unknown, a: unknown, b: unknown): unknown {
  checkArguments('where', arguments, 3);
  const mask = openMask('where', value);
  firstArray('match', mask, checkPlain('where', a));
  firstArray('match', mask, checkPlain('where', b));
  return isNumeric(a) && isNumeric(b) ? chooseNumbers(mask, a, b) : chooseAny(mask, a, b);
}
