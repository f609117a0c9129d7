// Tests that answer for a type parameter, on which a check would otherwise be stuck. Each `Gate` is
// a type that arrives with the one tested. Until then it is a type parameter too, which keeps the
// checker from answering where the alias is declared.

import type { SomeAr } from '../../core/ar';
import type { Extents } from '../../core/shape/shape';

/** `T`, or `Otherwise` if it is a type parameter. Only then does the key of `{ stuck: 1 }` admit a 1. */
export type Concrete<T, Otherwise, Gate> = [Gate, 1] extends [unknown, infer One]
  ? One[] extends { stuck: 1 }[T extends unknown ? never : 'stuck'][]
    ? Otherwise
    : T
  : never;

/** A pattern or a whole shape that is a type parameter is left to run time. */
export type TextOfPattern<P, Gate> = Concrete<P, string, Gate>;

export type ExtentsOfShape<S, Gate> = Extents<Concrete<S, number[], Gate>>;

export type ShapesOf<List extends readonly SomeAr<unknown>[]> = {
  -readonly [K in keyof List]: ExtentsOfShape<List[K]['shape'], K>;
};
