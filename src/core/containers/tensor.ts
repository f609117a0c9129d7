// ⊗ and +, which are to each other as ⋄ is to ∘:
//
//   (S ◃ P) ⊗ (S₁ ◃ P₁) = S × S₁ ◃ λ (s, s₁) → P s × P₁ s₁
//   (S ◃ P) + (S₁ ◃ P₁) = S + S₁ ◃ λ { left s → P s; right s₁ → P₁ s₁ }

import type { DimMul } from '../../nat/size';
import type { Item } from '../../nat/tuple';
import { checkArguments } from '../messages/arguments';
import type { Or } from '../messages/check';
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
import { pi } from './finite';

/**
 * C ⊗ D, the type of `tensor(c, d)`.
 *
 * @example
 * ```ts
 * const p: Po<Tensor<List, Tree>, [3, [null, null]]> = [fin(3, 2), ''];
 * p; // => [2, '']
 * ```
 */
export interface Tensor<in out C extends Con, in out D extends Con> extends Con<
  readonly [Sh<C>, Sh<D>]
> {
  readonly Po: this['s'] extends readonly [infer S, infer T] ? [Po<C, S>, Po<D, T>] : never;
  readonly '~kind': 'tensor';
  readonly '~size': DimMul<Size<C, Item<this['s'], 0>>, Size<D, Item<this['s'], 1>>>;
  readonly '~problem': Or<Problem<C, Item<this['s'], 0>>, Problem<D, Item<this['s'], 1>>>;
}

/**
 * Hancock's tensor `c ⊗ d`. A shape is a pair of shapes, and a position is a pair of positions.
 *
 * @example
 * ```ts
 * const matrices = tensor(list, list);
 * [...tabulate(matrices, [2, 3], ([i, j]) => 10 * i + j)]; // => [0, 1, 2, 10, 11, 12]
 * ```
 */
export function tensor<C extends Con, D extends Con>(c: C, d: D): Tensor<C, D>;
export function tensor(c: unknown, d: unknown): unknown {
  checkArguments('tensor', arguments, 2);
  const operands = [c, d] as Container[];
  return define('tensor', operands, (shape, reading) => {
    if (!Array.isArray(shape) || shape.length !== 2) {
      throw notAShape(shape, 'tensor', 'write a pair of shapes');
    }
    const [s, t] = operands.map((operand, k) => reading.read(operand, shape[k]));
    return { shape: Object.freeze([s.shape, t.shape]), positions: pi([s.positions, t.positions]) };
  });
}

type Left<S> = { readonly left: S };
type Right<S> = { readonly right: S };

type EitherPo<C extends Con, D extends Con, S> =
  S extends Left<infer T> ? Po<C, T> : S extends Right<infer T> ? Po<D, T> : never;

type EitherSize<C, D, S> =
  S extends Left<infer T> ? Size<C, T> : S extends Right<infer T> ? Size<D, T> : never;

type EitherProblem<C, D, S> =
  S extends Left<infer T>
    ? S extends Right<unknown>
      ? 'a shape of coproduct is { left } or { right }, not both'
      : Problem<C, T>
    : S extends Right<infer T>
      ? Problem<D, T>
      : never;

/**
 * C + D, the type of `coproduct(c, d)`.
 *
 * @example
 * ```ts
 * const p: Po<Coproduct<Unit, List>, { right: 3 }> = fin(3, 2);
 * p; // => 2
 * ```
 */
export interface Coproduct<in out C extends Con, in out D extends Con> extends Con<
  { readonly left: Sh<C> } | { readonly right: Sh<D> }
> {
  readonly Po: EitherPo<C, D, this['s']>;
  readonly '~kind': 'coproduct';
  readonly '~size': EitherSize<C, D, this['s']>;
  readonly '~problem': EitherProblem<C, D, this['s']>;
}

/**
 * `c + d`: either a `c`, of shape `{ left }`, or a `d`, of shape `{ right }`. The positions are
 * those of the side chosen.
 *
 * @example
 * ```ts
 * const listOrTree = coproduct(list, tree);
 * [...positions(listOrTree, { left: 2 })]; // => [0, 1]
 * [...positions(listOrTree, { right: [[null, null], null] })]; // => ['', 'L']
 * ```
 */
export function coproduct<C extends Con, D extends Con>(c: C, d: D): Coproduct<C, D>;
export function coproduct(c: unknown, d: unknown): unknown {
  checkArguments('coproduct', arguments, 2);
  return define('coproduct', [c, d] as Container[], (given, reading) => {
    const { left, right } = (given ?? {}) as Partial<Left<unknown> & Right<unknown>>;
    if ((left === undefined) === (right === undefined)) {
      throw notAShape(given, 'coproduct', 'write either { left } or { right }');
    }
    const [side, operand, s] = left === undefined ? ['right', d, right] : ['left', c, left];
    const { shape, positions } = reading.read(operand as Container, s);
    return { shape: Object.freeze({ [side]: shape }), positions };
  });
}
