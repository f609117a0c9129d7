// Checking, at compile time, a position that a caller wrote. It follows the type `Po` alone, so it
// serves every container, a user's included.

import type { Is, IsSize, IsUnion } from '../../nat/logic';
import type { IsOpen, Item, Length } from '../../nat/tuple';
import type { ComponentProblem, Fin } from '../index/fin';
import type { FirstOf, None, Sentence } from '../messages/check';
import type { Show } from '../messages/show';

/** The type of a parameter that takes one of the positions `P`. */
export type PositionIn<P, I> =
  None<PositionProblem<I, P>> extends true ? I : Sentence<PositionProblem<I, P>>;

/** Why `I` is no `P`, where a literal counts as a `Fin` that it is provably below. */
type PositionProblem<I, P, Axis extends string = '0'> =
  Is<I, P> extends true
    ? never
    : IsSize<P> extends true
      ? [P] extends [never]
        ? NotAPosition<I>
        : MemberProblem<I, P, Axis>
      : IsUnion<P> extends true
        ? ChoiceProblem<I, P, Axis>
        : MemberProblem<I, P, Axis>;

type MemberProblem<I, P, Axis extends string> = [P] extends [Fin<infer Bound>]
  ? ComponentProblem<I, Bound, Axis>
  : [P] extends [Atom]
    ? NotAPosition<I>
    : [P] extends [readonly unknown[]]
      ? ListProblem<I, P>
      : [keyof P] extends [keyof I]
        ? { [K in keyof P]-?: PositionProblem<Item<I, K>, P[K], Axis> }[keyof P]
        : NotAPosition<I>;

type Atom = string | number | boolean | null;

type ListProblem<I, P> =
  IsOpen<P> extends true
    ? Is<I, readonly Item<P, number>[]> extends true
      ? never
      : 'this position is not proved to fit the shape: use positions(t).has'
    : Is<I, readonly unknown[] & { length: Length<P> }> extends true
      ? FirstOf<{ [K in keyof P]: PositionProblem<Item<I, K>, P[K], K & string> }>
      : `${ShowPosition<I>} is not a position: this shape takes a list of length ${Length<P>}`;

/** Each member of `I` must fit some member of `P`. */
type ChoiceProblem<I, P, Axis extends string> = I extends unknown
  ? Best<I, Attempts<I, P, Axis>>
  : never;

/** The problem with each member that differs from `I` in bounds alone, boxed so `never` counts. */
type Attempts<I, P, Axis extends string> = P extends unknown
  ? Is<I, Unbounded<P>> extends true
    ? [PositionProblem<I, P, Axis>]
    : never
  : never;

type Best<I, Boxes> = [Boxes] extends [never]
  ? NotAPosition<I>
  : [Extract<Boxes, [never]>] extends [never]
    ? Item<Boxes, 0>
    : never;

type Unbounded<P> = P extends { readonly '~below': unknown }
  ? number
  : P extends Atom
    ? P
    : { readonly [K in keyof P]: Unbounded<P[K]> };

type NotAPosition<I> = `${ShowPosition<I>} is not a position of this shape`;

type ShowPosition<I> = string extends I ? 'this' : I extends string ? `'${I}'` : Show<I>;
