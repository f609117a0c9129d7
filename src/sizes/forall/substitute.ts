// Puts a solution into a type, wherever it has a named size.

import type { AnyAr, Ar, ArrayOf } from '../../core/ar';
import type { Below, Bounded, Fin, Widens } from '../../core/index/fin';
import type { Shaped } from '../../core/shape/shape';
import type { IsSize } from '../../nat/logic';
import type { Dim, TextOf } from '../../nat/size';
import type { Append, Concat } from '../../nat/tuple';
import type { Evaluate, KeepOthers } from '../evaluate';

/**
 * In the signature of a `Forall`, marks a `T` that binds no name: a `param.value<T>()`, or a size in a
 * pattern that is neither a string nor a literal. The caller gives a plain `T`.
 *
 * @example
 * ```ts
 * const scale: Forall<(a: Ar<1, number, Dim<'n'>>, b: Value<number>) => Ar<1, number, Dim<'n'>>> =
 *   forall(['n', param.value<number>()], (_, v, factor) => mul(v, factor));
 * toNested(scale(ones(2), 3)); // => [3, 3]
 * ```
 */
export interface Value<T> {
  readonly '~value': T;
}

type Callable = (...values: never) => unknown;
type Opaque = ArrayBufferView | ArrayBuffer | Date | RegExp;

/** Has a `true` if `T` has a named size or a `Value`, as far as `Depth` allows the search to go. */
type Search<T, Depth extends unknown[]> = 0 extends 1 & T
  ? never
  : T extends { readonly '~dim': unknown } | Value<unknown>
    ? true
    : T extends Bounded<infer Bound>
      ? Search<Bound, Depth>
      : T extends string | number | Opaque
        ? never
        : T extends object
          ? Depth extends [0, ...infer Less]
            ? SearchObject<T, Less>
            : never
          : never;

type SearchObject<T, Depth extends unknown[]> = T extends readonly unknown[]
  ? Search<T[number], Depth>
  : T extends { readonly shape: infer S; toJSON(): { data: (infer X)[] } }
    ? Search<S | X, Depth>
    : T extends Promise<infer X> | Iterable<infer X>
      ? Search<X, Depth>
      : T extends (...values: infer Values) => infer Y
        ? Search<Values, Depth> | Search<Y, Depth>
        : T extends Record<string, unknown>
          ? SearchKeys<T, Depth, never>
          : // An instance with methods may lead to a whole library of types, so it is searched less.
            [Extract<T[keyof T], Callable>] extends [never]
            ? SearchKeys<T, Depth, never>
            : SearchKeys<T, Depth extends [0, 0, 0, 0, 0, 0, ...infer Less] ? Less : [], Callable>;

type SearchKeys<T, Depth extends unknown[], Skipped, K = keyof T> = K extends keyof T
  ? Search<[Skipped] extends [never] ? T[K] : Exclude<T[K], Skipped>, Depth>
  : never;

type FullDepth = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

/** `T` with the sizes of `Found` for its names. A part that has none stays the very same type. */
export type Substitute<T, Found> = true extends Search<T, FullDepth> ? Within<T, Found> : T;

type Within<T, Found> =
  T extends Value<infer Plain>
    ? Substitute<Plain, Found & KeepOthers>
    : T extends number
      ? T extends Bounded<infer Bound>
        ? T extends Widens
          ? Below<InSize<Bound, Found>>
          : Fin<InSize<Bound, Found>>
        : InSize<T, Found>
      : T extends Ar<infer L, infer X, infer S>
        ? '~shape' extends keyof T
          ? ArrayOf<L, Substitute<X, Found>, InShape<S, Found>>
          : AnyAr<Substitute<X, Found>>
        : true extends Search<T, FullDepth>
          ? WithinObject<T, Found>
          : T;

type WithinObject<T, Found> = T extends readonly unknown[]
  ? { [K in keyof T]: Substitute<T[K], Found> }
  : T extends Promise<infer X>
    ? Promise<Substitute<X, Found>>
    : T extends Map<infer Key, infer X>
      ? Map<Substitute<Key, Found>, Substitute<X, Found>>
      : T extends Set<infer X>
        ? Set<Substitute<X, Found>>
        : T extends Generator<infer X, infer Last, infer Sent>
          ? Generator<Substitute<X, Found>, Substitute<Last, Found>, Sent>
          : T extends Iterable<infer X>
            ? Iterable<Substitute<X, Found>>
            : T extends (...values: infer Values) => infer Y
              ? (...values: Extract<Substitute<Values, Found>, unknown[]>) => Substitute<Y, Found>
              : T extends Shaped<infer Lower, infer E extends number[]>
                ? keyof T extends 'shape' | 'extents'
                  ? Shaped<Lower, InShape<E, Found>>
                  : { [K in keyof T]: Substitute<T[K], Found> }
                : { [K in keyof T]: Substitute<T[K], Found> };

export type InSize<N, Found> =
  N extends Value<infer Plain>
    ? Plain
    : N extends { readonly '~dim': unknown }
      ? TextOf<N> extends '?'
        ? number
        : Evaluate<TextOf<N>, Found>
      : N;

type InShape<S, Found> =
  IsSize<S> extends true
    ? InSize<S, Found>
    : S extends readonly unknown[]
      ? [Extract<S[number], Dim<`...${string}`>>] extends [never]
        ? { [K in keyof S]: InShape<S[K], Found> }
        : Unfolded<S, Found>
      : S extends Shaped<unknown, unknown>
        ? Substitute<S, Found>
        : S;

/** A level-2 shape, with the axes of `'...b'` in its place. */
type Unfolded<S, Found, Done extends unknown[] = []> = S extends [infer Head, ...infer Rest]
  ? TextOf<Head> extends `...${infer Name}`
    ? `...${Name}` extends keyof Found
      ? Unfolded<Rest, Found, Concat<Done, Found[`...${Name}`]>>
      : '~keep' extends keyof Found
        ? Unfolded<Rest, Found, Append<Done, Evaluate<Name, Found>>>
        : number[]
    : Unfolded<Rest, Found, Append<Done, InSize<Head, Found>>>
  : Done;
