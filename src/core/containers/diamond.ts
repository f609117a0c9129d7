// ⋄ and ∘. Both take ⟦S ◃ P⟧ S₁ for their shapes, and differ only in Π against Σ:
//
//   (S ◃ P) ⋄ (S₁ ◃ P₁) = ⟦S ◃ P⟧ S₁ ◃ λ (s, γ) → Π (p : P s) P₁ (γ p)
//   (S ◃ P) ∘ (S₁ ◃ P₁) = ⟦S ◃ P⟧ S₁ ◃ λ (s, γ) → Σ (p : P s) P₁ (γ p)
//
// A function on P s is written as the list of its results, in the order of the positions. So
// (s, γ) is { shape, extents }, and shapes and positions are data that can be compared.

import type { DimAdd, DimMul, TextOf, TextsDiffer } from '../../nat/size';
import type { IsOpen, Item } from '../../nat/tuple';
import type { Fin } from '../index/fin';
import { checkArguments } from '../messages/arguments';
import type { FirstOf, Or } from '../messages/check';
import { ShapeError } from '../messages/errors';
import { show, type Show } from '../messages/show';
import type { Shaped } from '../shape/shape';
import {
  type Con,
  type Container,
  define,
  notAShape,
  type Po,
  type Problem,
  type Sh,
  type Size,
} from './con';
import { type Finite, pi, sigma } from './finite';

type Gamma<S> = S extends Shaped<unknown, infer E> ? E : never;

type Pi<D extends Con, E> = 0 extends 0 ? { -readonly [K in keyof E]: Po<D, E[K]> } : never;

type Sigma<D extends Con, E> =
  IsOpen<E> extends true
    ? [Fin<number>, Po<D, Item<E, number>>]
    : Item<{ [K in keyof E]: Tagged<K, Po<D, E[K]>> }, number>;

type Tagged<K, P> = K extends `${infer N extends number}` ? [N, P] : never;

type PiSize<D, E, Done = 1> = E extends readonly [infer S, ...infer Rest]
  ? PiSize<D, Rest, DimMul<Size<D, S>, Done>>
  : E extends readonly []
    ? Done
    : number;

type SigmaSize<D, E, Done = 0> = E extends readonly [infer S, ...infer Rest]
  ? SigmaSize<D, Rest, DimAdd<Size<D, S>, Done>>
  : E extends readonly []
    ? Done
    : number;

/** There must be one shape of `D` for each position of `C`. */
type FamilyProblem<C, D, S> =
  S extends Shaped<infer Below, infer E extends readonly unknown[]>
    ? Or<
        Problem<C, Below>,
        TextsDiffer<TextOf<Size<C, Below>>, TextOf<E['length']>> extends true
          ? `a shape of shape ${Show<Below>} needs ${TextOf<Size<C, Below>>} extents, not ${E['length']}`
          : FirstOf<{ [K in keyof E]: Problem<D, E[K]> }>
      >
    : never;

/**
 * C ⋄ D, the type of `diamond(c, d)`.
 *
 * @example
 * ```ts
 * const ix: Po<Diamond<List, List>, Shaped<2, [3, 4]>> = [fin(3, 2), fin(4, 0)];
 * ix; // => [2, 0]
 * ```
 */
export interface Diamond<in out C extends Con, in out D extends Con> extends Con<
  Shaped<Sh<C>, readonly Sh<D>[]>
> {
  readonly Po: Pi<D, Gamma<this['s']>>;
  readonly '~kind': 'diamond';
  readonly '~size': PiSize<D, Gamma<this['s']>>;
  readonly '~problem': FamilyProblem<C, D, this['s']>;
}

/**
 * The paper's `c ⋄ d`: a tensor product of copies of `d`, one for each position of `c`. A shape is
 * `{ shape, extents }`: a shape of `c`, and a shape of `d` for each of its positions. A position is
 * a list with a position in every one of those.
 *
 * @example
 * ```ts
 * const arrays = diamond(list, list); // type: Diamond<List, List>
 * [...positions(arrays, { shape: 2, extents: [2, 2] })]; // => [[0, 0], [0, 1], [1, 0], [1, 1]]
 * positions(arrays, { shape: 2, extents: [2] }); // error: needs 2 extents, not 1
 * ```
 */
export function diamond<C extends Con, D extends Con>(c: C, d: D): Diamond<C, D>;
export function diamond(c: unknown, d: unknown): unknown {
  checkArguments('diamond', arguments, 2);
  return overFamily('diamond', c as Container, d as Container, pi);
}

/**
 * C ∘ D, the type of `compose(c, d)`.
 *
 * @example
 * ```ts
 * const p: Po<Compose<List, List>, Shaped<2, [3, 4]>> = [1, fin(4, 3)];
 * p; // => [1, 3]
 * ```
 */
export interface Compose<in out C extends Con, in out D extends Con> extends Con<
  Shaped<Sh<C>, readonly Sh<D>[]>
> {
  readonly Po: Sigma<D, Gamma<this['s']>>;
  readonly '~kind': 'compose';
  readonly '~size': SigmaSize<D, Gamma<this['s']>>;
  readonly '~problem': FamilyProblem<C, D, this['s']>;
}

/**
 * `c ∘ d`: a `c` that holds a `d` at each position. Its shapes are those of `diamond(c, d)`. A
 * position is `[k, q]`: position number `k` of `c`, and a position `q` in the `d` that is there.
 *
 * @example
 * ```ts
 * const listsOfLists = compose(list, list);
 * [...positions(listsOfLists, { shape: 2, extents: [1, 2] })]; // => [[0, 0], [1, 0], [1, 1]]
 * ```
 */
export function compose<C extends Con, D extends Con>(c: C, d: D): Compose<C, D>;
export function compose(c: unknown, d: unknown): unknown {
  checkArguments('compose', arguments, 2);
  return overFamily('compose', c as Container, d as Container, sigma);
}

const MAX_INNER_SHAPES = 2 ** 20;

function overFamily(
  name: string,
  c: Container,
  d: Container,
  quantifier: (sets: Finite[]) => Finite,
): Container {
  return define(name, [c, d], (given, reading) => {
    const { shape, extents } = (given ?? {}) as Partial<Shaped<unknown, unknown>>;
    if (shape === undefined || !Array.isArray(extents)) {
      throw notAShape(given, name, 'write { shape, extents }');
    }
    const s = reading.read(c, shape);
    if (extents.length !== s.positions.size) {
      throw new ShapeError(
        `a shape of shape ${show(s.shape)} needs ${s.positions.size} extents, not ${extents.length}`,
      );
    }
    if ((reading.copied += extents.length) > MAX_INNER_SHAPES) {
      throw new ShapeError('a shape exceeds the limit of 2^20 inner shapes');
    }
    const gamma = Array.from(extents, (extent) => reading.read(d, extent));
    return {
      shape: Object.freeze({ shape: s.shape, extents: Object.freeze(gamma.map((g) => g.shape)) }),
      positions: quantifier(gamma.map((g) => g.positions)),
    };
  });
}
