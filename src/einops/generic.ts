// Type parameters, on which a check would be stuck. A pattern or a whole shape that is one is left
// to run time. Each `Gate` is a type that arrives with the one tested: until then it is a type
// parameter too, which keeps the checker from answering where the alias is declared.

import type { AnyAr } from '../core/ar';
import type { Extents } from '../core/shape/shape';

/** `T`, or `Otherwise` while `T` is stuck. Only then does the key of `{ stuck: 1 }` admit a 1. */
export type Answer<T, Otherwise, Gate> = [Gate, 1] extends [unknown, infer One]
  ? One[] extends { stuck: 1 }[T extends unknown ? never : 'stuck'][]
    ? Otherwise
    : T
  : never;

export type TextOfPattern<P, Gate> = Answer<P, string, Gate>;

export type ExtentsOfShape<S, Gate> = Answer<Extents<S>, number[], Gate>;

export type ShapesOf<List extends readonly AnyAr<unknown>[]> = {
  -readonly [K in keyof List]: ExtentsOfShape<List[K]['shape'], K>;
};
