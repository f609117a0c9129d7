// Shapes as they appear in results and hovers.

import type { IsSize, IsUnion } from '../../nat/logic';
import type { IsOpen } from '../../nat/tuple';
import type { Shaped } from '../shape/shape';

/** `Shaped`, with its arguments worked out once and for all, as `ArrayOf` does for `Ar`. */
export type ShapedOf<Below, E> = 0 extends 0 ? Shaped<Below, E> : never;

/**
 * One of the `Shapes` as a caller wrote it, with no `readonly` and no `any`. A union or a list of
 * unknown length may be recursive, and is left alone.
 */
export type Tidy<S, Shapes> =
  IsSize<S> extends true
    ? S
    : unknown extends S
      ? Shapes
      : IsUnion<S> extends true
        ? S
        : S extends string
          ? S
          : S extends Shaped<infer Below, infer E>
            ? ShapedOf<Tidy<Below, Part<Shapes, 'shape'>>, Tidy<E, Part<Shapes, 'extents'>>>
            : IsOpenList<S> extends true
              ? S
              : { -readonly [K in keyof S]: Tidy<S[K], Part<Shapes, K>> };

type Part<Shapes, K> = Shapes extends unknown
  ? K extends keyof Shapes
    ? Shapes[K]
    : Shapes extends readonly (infer Each)[]
      ? Each
      : never
  : never;

type IsOpenList<S> = S extends readonly unknown[] ? IsOpen<S> : false;
