import type { DType } from '../kernels/dtype';
import { specialise } from '../kernels/specialise';
import type { Ar, ArLike, ArrayOfShape } from './ar';
import { indexCounter, type Ix } from './index/ix';
import { checkCallback, readOptions } from './messages/arguments';
import { readShape, type ShapeArgument } from './shape/read-shape';
import type { LevelOf, Normal, Shape } from './shape/shape';
import { isNested, type Tower } from './shape/tower';
import { type AnyDTypeOption, askedDType, type Stores } from './storage/read-dtype';
import { withStandIn } from './storage/stand-in';
import { open, type Stored, towerOf } from './storage/stored';
import { Filling } from './storage/tabulate';

/**
 * Builds an array by calling `f` once for each index, in row-major order. Each call gets a fresh,
 * proved index, which it may keep.
 *
 * @example
 * ```ts
 * const a = imap([2, 3], ([i, j]) => 10 * i + j); // type: Ar<2, number, [2, 3]>
 * toNested(a); // => [[0, 1, 2], [10, 11, 12]]
 * imap(3, (i) => i, { dtype: 'uint8' }).dtype; // => 'uint8'
 * ```
 */
export function imap<const S extends Shape, X, D extends DType | undefined = undefined>(
  shape: ShapeArgument<S>,
  f: (ix: Ix<LevelOf<S>, Normal<S>>) => X,
  options?: AnyDTypeOption<D>,
): ArrayOfShape<Stores<X, D>, S>;
export function imap(shape: unknown, f: (ix: never) => unknown): unknown {
  const options = readOptions('imap', arguments, 2, ['dtype']);
  checkCallback('imap', f);
  return overIndices(readShape(shape), f, askedDType(options));
}

/**
 * `imap` over the shape of `a`. It is the form to use where the level is a type parameter.
 *
 * @example
 * ```ts
 * function double<L extends number, S extends Shape>(a: Ar<L, number, S>): Ar<L, number, S> {
 *   return imapLike(a, (ix) => 2 * sel(a, ix));
 * }
 * toNested(double(vector([1, 2]))); // => [2, 4]
 * ```
 */
export function imapLike<L extends number, S, X, D extends DType | undefined = undefined>(
  a: ArLike<L, unknown, S>,
  f: (ix: Ix<L, S>) => X,
  options?: AnyDTypeOption<D>,
): Ar<L, Stores<X, D>, S>;
export function imapLike(a: unknown, f: (ix: never) => unknown): unknown {
  const options = readOptions('imapLike', arguments, 2, ['dtype']);
  checkCallback('imapLike', f);
  return overIndices(towerOf(open('imapLike', a)), f, askedDType(options));
}

function overIndices(tower: Tower, callback: (ix: never) => unknown, dtype?: DType): Stored {
  const f = callback as (ix: unknown) => unknown;
  const result = new Filling(tower, dtype);
  const next = indexCounter(tower);
  const form = formOf(tower);
  const [first, second, third] = tower.extents.slice(1).reverse();
  indexLoop(f, result.size, form)(result, f, form, next, first, second, third);
  return withStandIn(result.finish(), () => f(next()));
}

/** The spellings of an index that the loop writes out, which is several times faster than a copy. */
const enum Form {
  Plain,
  One,
  Two,
  Three,
  Four,
  Square,
  Other,
}

function formOf(tower: Tower): Form {
  const rank = tower.extents.length;
  if (tower.level < 2) return rank ? Form.Plain : Form.Other;
  if (isNested(tower)) return tower.below!.text === '[2, 2]' ? Form.Square : Form.Other;
  return rank > 0 && rank < 5 ? rank : Form.Other;
}

/** `l` runs along the last axis up to `endL`, `k` along the one before, and so on. */
const indexLoop = /* @__PURE__ */ specialise(
  (
    result: Filling,
    f: (ix: unknown) => unknown,
    form: Form,
    next: () => unknown,
    endL: number,
    endK: number,
    endJ: number,
  ): void => {
    let { direct } = result;
    endL |= 0;
    endK |= 0;
    endJ |= 0;
    for (let to = 0, end = result.size, i = 0, j = 0, k = 0, l = 0; to < end; to++) {
      // prettier-ignore
      const y = f(
        form === Form.Two ? [k, l | 0]
        : form === Form.Plain ? l | 0
        : form === Form.One ? [l | 0]
        : form === Form.Three ? [j, k, l | 0]
        : form === Form.Four ? [i, j, k, l | 0]
        : form === Form.Square ? [[i, j], [k, l | 0]]
        : next(),
      );
      if (typeof y === 'number' && direct !== null) direct[to] = y;
      else direct = result.put(to, y);
      if (++l !== endL) continue;
      l = 0;
      if (++k !== endK) continue;
      k = 0;
      if (++j !== endJ) continue;
      j = 0;
      i++;
    }
  },
);
