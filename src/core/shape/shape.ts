// Shapes as types. A shape is taken apart into its own shape (`ShapeOf`) and its flat `Extents`,
// and put together by `Spell`. `tower.ts` does the same for values.

import type { IsSize, IsUnion } from '../../nat/logic';
import type { DimAdd, DimMul, DimSub, MulTexts, TextOf } from '../../nat/size';
import type { Chunk, IsOpen, Item, Length } from '../../nat/tuple';

/**
 * A shape in the general form: `S` is the shape of the shape, and `E` lists its elements in
 * row-major order. It is the spelling of every shape that nested tuples cannot spell.
 *
 * @example
 * ```ts
 * const shape: Shaped<[3], [2, 3, 4]> = { shape: [3], extents: [2, 3, 4] };
 * zeros(shape).level; // => 3
 * ```
 */
export interface Shaped<S, E> {
  readonly shape: S;
  readonly extents: E;
}

/**
 * Any shape of level `L`: an array of naturals one level down. Bare `Shape` is a shape of any level.
 *
 * @example
 * ```ts
 * const length: Shape<1> = 5;
 * const matrix: Shape<2> = [2, 3];
 * const tiled: Shape<3> = [[2, 2], [3, 2]];
 * const all: Shape[] = [null, length, matrix, tiled];
 * all.map((shape) => prod(shape)); // => [1, 5, 6, 24]
 * ```
 */
// A union of parts, not one conditional type, so that a hover shows `Shape` by its name.
export type Shape<L extends number = number> =
  | (0 extends L ? null : never)
  | (1 extends L ? number : never)
  | (2 extends L ? readonly number[] : never)
  | (3 extends L ? readonly (readonly (number | readonly unknown[])[])[] : never)
  | (L extends 0 | 1 | 2 ? never : Shaped<ShapeBelow<L>, readonly number[]>);

type ShapeBelow<L extends number> = Shape<DimSub<L, 1>>;

/** The type of a result at level `L` whose shape cannot be computed. */
export type Unknown<L extends number> = [L] extends [2] ? number[] : Shape<L>;

/**
 * The level of a shape.
 *
 * @example
 * ```ts
 * const level: LevelOf<[[2, 2], [3, 2]]> = 3;
 * zeros([[2, 2], [3, 2]]).level === level; // => true
 * ```
 */
export type LevelOf<S> = IsSize<S> extends true ? 1 : Shape extends S ? number : CountLevels<S, 0>;

type CountLevels<S, Above extends number> = S extends readonly (infer Row)[]
  ? DimAdd<IsSize<Row> extends true ? 2 : 3, Above>
  : S extends Shaped<infer Below, unknown>
    ? Shape extends Below
      ? number
      : CountLevels<Below, DimAdd<Above, 1>>
    : S extends null
      ? Above
      : DimAdd<1, Above>;

/** The extents in row-major order, or `number[]` where their count is unknown. */
export type Extents<S> =
  IsSize<S> extends true
    ? [S]
    : IsUnion<S> extends true
      ? number[]
      : Shape extends S
        ? number[]
        : S extends readonly (infer Row)[]
          ? IsOpen<S> extends true
            ? number[]
            : IsSize<Row> extends true
              ? [...S]
              : JoinRows<S>
          : S extends Shaped<unknown, infer E>
            ? Extents<E>
            : [];

type JoinRows<Rows, Done extends unknown[] = []> = Rows extends readonly [infer Row, ...infer Rest]
  ? Extents<Row> extends infer E extends unknown[]
    ? IsOpen<E> extends true
      ? number[]
      : JoinRows<Rest, [...Done, ...E]>
    : never
  : Done;

/** The lengths met on the way down a nested tuple. */
export type Depths<T> =
  IsSize<T> extends true
    ? []
    : unknown extends T
      ? number[]
      : [T] extends [readonly []]
        ? [0]
        : [T] extends [readonly [infer First, ...unknown[]]]
          ? [Length<T>, ...Depths<First>]
          : [T] extends [readonly (infer Row)[]]
            ? [Length<T>, ...Depths<Row>]
            : // Lists mixed with other things, as in a recursive type, have no known depth.
              [Extract<T, readonly unknown[]>] extends [never]
              ? []
              : number[];

/** The shape of a shape, which is one level down. */
export type ShapeOf<S> =
  IsSize<S> extends true
    ? null
    : S extends readonly (infer Row)[]
      ? IsSize<Row> extends true
        ? S['length']
        : Depths<S>
      : S extends Shaped<infer Below, unknown>
        ? Below
        : null;

/** Groups flat extents by the lengths in `Axes`, last axis first. */
type Fold<E, Axes> = Axes extends [infer First, ...infer Middle, infer Last]
  ? Fold<Chunk<E, Last>, [First, ...Middle]>
  : E;

/** The one spelling of the shape whose own shape is `Below` and whose extents are `E`. */
export type Spell<Below, E> =
  IsSize<Below> extends true
    ? E
    : [Below] extends [null]
      ? Item<E, 0>
      : [Below] extends [readonly number[]]
        ? // Level 3 nests if it has two axes or more and is not empty.
          Length<Below> extends 0 | 1
          ? Shaped<Below, E>
          : E extends []
            ? Shaped<Below, E>
            : ProdText<Extents<Below>> extends `${Length<E>}`
              ? IsOpen<E> extends true
                ? Shape<3>
                : Fold<E, Below>
              : Shape<3>
        : Shape extends Below
          ? Shape
          : Shaped<Below, E>;

/** The shape laid out like `S`, with other extents. */
export type Respell<S, E> =
  IsOpen<E> extends true
    ? Unknown<LevelOf<S>>
    : IsSize<S> extends true
      ? Item<E, 0>
      : [S] extends [null]
        ? null
        : Spell<ShapeOf<S>, E>;

type Mutable<T> = IsSize<T> extends true ? T : { -readonly [K in keyof T]: Mutable<T[K]> };

/** A shape as a caller wrote it, in its one spelling and with no `readonly`. */
export type Normal<S> =
  IsSize<S> extends true
    ? S
    : Shape extends S
      ? Shape
      : IsUnion<S> extends true
        ? Unknown<LevelOf<S>>
        : S extends Shaped<infer Below, infer E>
          ? Spell<Normal<Below>, Mutable<E>>
          : Mutable<S>;

/**
 * The product of extents as text. Neighbours are multiplied first: a reshape often splits each axis
 * in two, and then the checker has already worked out the large product.
 */
export type ProdText<E, Done extends string = '1'> = E extends [infer A, infer B, ...infer Rest]
  ? ProdText<Rest, MulTexts<Done, MulTexts<TextOf<A>, TextOf<B>>>>
  : E extends [infer Last]
    ? MulTexts<Done, TextOf<Last>>
    : E extends []
      ? Done
      : '?';

/**
 * The number of elements in an array of shape `S`.
 *
 * @example
 * ```ts
 * const pixels: Prod<[1080, 1920, 3]> = 6220800;
 * prod([1080, 1920, 3]) === pixels; // => true
 * ```
 */
export type Prod<S> = ProdOf<Extents<S>>;

type ProdOf<E> = E extends [infer First, infer Second, ...infer Rest]
  ? ProdOf<[DimMul<First, Second>, ...Rest]>
  : E extends [infer Only]
    ? Only
    : E extends []
      ? 1
      : number;
