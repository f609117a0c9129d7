// The array types. `stored.ts` has the one class behind them.

import type { DType } from '../kernels/dtype';
import type { LevelOf, Normal, Shape } from './shape/shape';

/**
 * An array of `X` whose level and shape are not in its type. Every array of `X` is assignable to
 * it; `expectShape` and `hasShape` lead back to an `Ar`.
 *
 * @example
 * ```ts
 * const all: AnyAr<number>[] = [scalar(1), vector([1, 2]), eye(3)];
 * all.map(sum); // => [1, 3, 3]
 * ```
 */
export interface AnyAr<out X> extends Iterable<X> {
  readonly level: number;
  /** A frozen copy of the shape. */
  readonly shape: Shape;
  /** The number of elements. */
  readonly size: number;
  /** How the elements are stored. */
  readonly dtype: DType;
  /** The shape, and the elements in row-major order. `fromFlat` reads them back. */
  toJSON(): { shape: Shape; data: X[] };
  /** The elements as text, with the middle of a large array left out. */
  toString(): string;
}

/**
 * An immutable array of level `L` and shape `S` with elements of type `X`. It iterates in
 * row-major order. It is invariant in its shape, so two sizes are never merged into a union.
 *
 * @example
 * ```ts
 * const a: Ar<2, number, [2, 3]> = array([[1, 2, 3], [4, 5, 6]]);
 * [a.level, a.shape, a.size, a.dtype]; // => [2, [2, 3], 6, 'float64']
 * [...a]; // => [1, 2, 3, 4, 5, 6]
 * ```
 */
export interface Ar<out L extends number, out X, in out S> extends Iterable<X> {
  readonly level: L;
  /** A frozen copy of the shape. */
  readonly shape: S;
  /** The number of elements. */
  readonly size: number;
  /** How the elements are stored. */
  readonly dtype: DType;
  /** The shape, and the elements in row-major order. `fromFlat` reads them back. */
  toJSON(): { shape: S; data: X[] };
  /** The elements as text, with the middle of a large array left out. */
  toString(): string;
  /** Never present. It makes the type invariant in its shape. */
  // Optional, so that an `AnyAr` passes as an `Ar` of unknown level and shape.
  readonly '~shape'?: (shape: S) => S;
  /** Never present. See `ArLike`. */
  readonly '~either'?: { (shape: Shape): void; (shape: unknown): void };
}

/**
 * `Ar`, as the type of a parameter that also takes a union of arrays of different shapes. `S` is
 * then the unknown `Shape`. It is not invariant, so it cannot prove two shapes equal.
 *
 * @example
 * ```ts
 * const half = <L extends number, S>(a: ArLike<L, number, S>) => map(a, (x) => x / 2);
 * const halves = [ones([2]), ones([2, 3])].map((a) => half(a)); // type: Ar<2, number, Shape<number>>[]
 * halves.map(sum); // => [1, 3]
 * ```
 */
// Where the candidates for `S` disagree, the checker turns to those that `~either` gives.
export interface ArLike<out L extends number, out X, S> extends Iterable<X> {
  readonly level: L;
  readonly shape: S;
  readonly size: number;
  readonly dtype: DType;
  toJSON(): { data: X[] };
  readonly '~either'?: { (shape: S): void; (shape: S, again?: never): void };
}

/** `AnyAr`, for a parameter that also takes an array whose shape is a bare type parameter. */
export type SomeAr<X> = ArLike<number, X, unknown>;

/**
 * `Ar`, for use inside other aliases. Its arguments are worked out once and for all, and the
 * idle test makes a hover show the plain `Ar` and not the alias.
 */
export type ArrayOf<L extends number, X, S> = 0 extends 0 ? Ar<L, X, S> : never;

/** The array of the shape that a caller wrote as `S`. */
export type ArrayOfShape<X, S> = ArrayOf<LevelOf<S>, X, Normal<S>>;
