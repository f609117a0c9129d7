// Equality of shapes, as a type and as a function.

import type { IsUnion, Same } from '../../nat/logic';
import type { Differ } from '../../nat/size';
import type { IsOpen, Item, Length } from '../../nat/tuple';
import { ShapeError } from '../messages/errors';
import type { Show } from '../messages/show';
import type { Extents, LevelOf, ShapeOf } from './shape';
import { showShape, type Tower } from './tower';

/** Whether two lists of extents have different lengths, or a pair that is not proved equal. */
export type ExtentsDiffer<A, B> = true extends IsOpen<A> | IsOpen<B>
  ? false
  : Length<A> extends Length<B>
    ? true extends Item<{ [K in keyof A]: Differ<A[K], Item<B, K>> }, number>
      ? true
      : false
    : true;

export type LevelsDiffer<A, B> = number extends A | B
  ? false
  : true extends IsUnion<A> | IsUnion<B>
    ? false
    : A extends B
      ? false
      : true;

/** Whether two shapes that must be equal are known and are not proved so. */
export type ShapesDiffer<A, B> =
  Same<A, B> extends true
    ? false
    : LevelsDiffer<LevelOf<A>, LevelOf<B>> extends true
      ? true
      : true extends IsOpen<Extents<A>> | IsOpen<Extents<B>>
        ? false
        : ExtentsDiffer<Extents<A>, Extents<B>> extends true
          ? true
          : ShapesDiffer<ShapeOf<A>, ShapeOf<B>>;

export type SameShapeProblem<Verb extends string, A, B> =
  ShapesDiffer<A, B> extends true ? `cannot ${Verb} shapes ${Show<A>} and ${Show<B>}` : never;

export const sameExtents = (a: readonly number[], b: readonly number[]): boolean =>
  a.length === b.length && a.every((extent, axis) => extent === b[axis]);

export function sameShape(a: Tower | null, b: Tower | null): boolean {
  return (
    a === b || (!!a && !!b && sameExtents(a.extents, b.extents) && sameShape(a.below, b.below))
  );
}

export function checkSameShape(verb: string, a: Tower, b: Tower): void {
  if (!sameShape(a, b)) {
    throw new ShapeError(`cannot ${verb} shapes ${showShape(a)} and ${showShape(b)}`);
  }
}
