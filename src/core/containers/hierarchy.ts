// The hierarchy of arrays, and the isomorphism between ⟦A l⟧ X and `Ar`:
//
//   A 0       = ⊤ ◃ λ _ → ⊤
//   A (l + 1) = A l ⋄ (ℕ ◃ Fin)

import { rowMajor } from '../../kernels/strided';
import type { Is, IsSize, IsUnion } from '../../nat/logic';
import type { DimSub, Exceeds } from '../../nat/size';
import type { Ar, ArrayOf } from '../ar';
import { checkArguments } from '../messages/arguments';
import type { Unrefuted } from '../messages/check';
import { ShapeError } from '../messages/errors';
import { show } from '../messages/show';
import { MAX_LEVEL } from '../shape/limits';
import { readShape } from '../shape/read-shape';
import type { Extents, LevelOf, Normal, Shape, ShapeOf } from '../shape/shape';
import type { Tower } from '../shape/tower';
import { open, towerOf, view } from '../storage/stored';
import { list, type List, unit, type Unit } from './basic';
import { type Con, type Container, fibreOf, type Sh, tooDeep } from './con';
import { diamond, type Diamond } from './diamond';
import { CONTENT, Filled, openFilled, type TC } from './extension';
import type { ShapedOf } from './tidy';

/** Whether `L` is one literal level within the limit. */
type IsLevel<L> = IsUnion<L> extends true ? false : L extends object ? false : Exceeds<33, L>;

type HeightProblem<L extends number> = L extends object
  ? never
  : `${L}` extends `-${string}` | `${string}.${string}`
    ? `level ${L} is not a natural number`
    : Exceeds<L, 32> extends true
      ? 'a container exceeds the limit of level 32'
      : never;

/**
 * The container of level-`L` arrays. Where the level is unknown, so are the positions.
 *
 * @example
 * ```ts
 * const matrices: A<2> = diamond(diamond(unit, list), list);
 * positions(matrices, { shape: { shape: null, extents: [2] }, extents: [3, 4] }).size; // => 12
 * ```
 */
export type A<L extends number> =
  IsLevel<L> extends true ? Settled<Iterate<L, Unit>, Con> : Con<Shape>;

/** While `T` is stuck on a type parameter, this shows the checker `Bound` and hides the recursion. */
type Settled<T, Bound> = [T] extends [infer Result extends Bound] ? Result : never;

type Iterate<Times, C extends Con> = [Times] extends [0]
  ? C
  : Iterate<DimSub<Times, 1>, Diamond<C, List>>;

/**
 * The container of arrays of a level: `A(0)` is `unit`, and `A(l + 1)` is `diamond(A(l), list)`.
 * Its shapes are those of `Ar` in the general form all the way down, and its positions are flat
 * indices.
 *
 * @example
 * ```ts
 * const vectors = A(1); // type: Diamond<Unit, List>
 * [...positions(vectors, { shape: null, extents: [3] })]; // => [[0], [1], [2]]
 * ```
 */
export function A<L extends number>(level: Unrefuted<L, HeightProblem<L>>): A<L>;
export function A(level: number): unknown {
  checkArguments('A', arguments, 1);
  if (!Number.isInteger(level) || level < 0) {
    throw new ShapeError(`level ${show(level)} is not a natural number`);
  }
  if (level > MAX_LEVEL) throw tooDeep();
  return level === 0 ? unit : diamond(A(level - 1), list);
}

/** The shape `S` of level `L`, in the general form all the way down. */
type General<L, S> = [L] extends [0]
  ? null
  : ShapedOf<General<DimSub<L, 1>, ShapeOf<S>>, Extents<S>>;

type GeneralOrUnknown<L extends number, S> =
  IsLevel<L> extends false
    ? Shape
    : IsSize<S> extends true
      ? ShapedOf<null, [S]>
      : IsUnion<S> extends true
        ? Sh<A<L>>
        : Settled<General<L, S>, Shape>;

const general = ({ below, extents }: Tower): unknown => below && { shape: general(below), extents };

/**
 * The paper's `ar→c`: an array as a member of ⟦A l⟧ X. It copies nothing.
 *
 * @example
 * ```ts
 * const c = fromAr(vector([10, 20])); // type: TC<Diamond<Unit, List>, number, Shaped<null, [2]>>
 * lookup(c, [1]); // => 20
 * ```
 */
export function fromAr<L extends number, X, S>(a: Ar<L, X, S>): TC<A<L>, X, GeneralOrUnknown<L, S>>;
export function fromAr(value: unknown): unknown {
  checkArguments('fromAr', arguments, 1);
  const a = open('fromAr', value);
  const c = A(a.level) as unknown as Container;
  return new Filled(c, fibreOf(c, general(towerOf(a))), a);
}

type HierarchyProblem<C, S> =
  Is<C, A<LevelOf<S>>> extends true ? never : 'toAr needs a member of the hierarchy A(level)';

/**
 * The paper's `c→ar`: a member of ⟦A l⟧ X as an array. It copies nothing.
 *
 * @example
 * ```ts
 * const c = tabulate(A(1), { shape: null, extents: [3] }, ([i]) => i * i);
 * const v = toAr(c); // type: Ar<1, number, 3>
 * toNested(v); // => [0, 1, 4]
 * ```
 */
export function toAr<C extends Con, X, S>(
  t: Unrefuted<TC<C, X, S>, HierarchyProblem<C, S>>,
): ArrayOf<LevelOf<S>, X, Normal<S>>;
export function toAr(value: unknown): unknown {
  checkArguments('toAr', arguments, 1);
  const t = openFilled('toAr', value);
  if (!inHierarchy(t.container)) {
    throw new ShapeError('toAr needs a member of the hierarchy A(level)');
  }
  const { elements } = t[CONTENT];
  const tower = readShape(t.shape);
  // The elements are either the array that `fromAr` was given, or a fresh vector.
  return elements.level === tower.level ? elements : view(elements, tower, rowMajor(tower.extents));
}

const inHierarchy = ({ kind, operands: [c, d] }: Container): boolean =>
  kind === 'unit' || (kind === 'diamond' && d.kind === 'list' && inHierarchy(c));
