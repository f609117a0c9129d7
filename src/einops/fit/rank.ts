// Lining up the items of a side with the axes of a shape.

import { ShapeError } from '../../core/messages/errors';
import { show, type Show } from '../../core/messages/show';
import type { IsOpen, Length } from '../../nat/tuple';
import type { Concrete } from '../grammar/generic';
import { showSide, type ShowSide, type Side } from '../grammar/side';

/** An extent for each item, and a list of them for `Many`. It is empty if there are too few. */
type Gathered<Items, E, Many, Done extends unknown[] = []> = Items extends [
  infer Head,
  ...infer Rest,
]
  ? Head extends Many
    ? GatheredFromEnd<Rest, E, Done>
    : E extends [infer First, ...infer Others]
      ? Gathered<Rest, Others, Many, [...Done, First]>
      : []
  : never;

type GatheredFromEnd<
  Items,
  E,
  Front extends unknown[],
  Back extends unknown[] = [],
> = Items extends [unknown, ...infer Rest]
  ? E extends [...infer Others, infer Last]
    ? GatheredFromEnd<Rest, Others, Front, [Last, ...Back]>
    : []
  : [...Front, E, ...Back];

type RankProblem<
  Items,
  E,
  Rank extends string,
> = `'${ShowSide<Items>}' needs rank ${Rank}, but shape ${Show<{ [K in keyof E]: Concrete<E[K], number, K> }>} has rank ${Length<E>}`;

/** The extents as `Gathered` has them, or a sentence. */
export type Aligned<Items extends unknown[], E, Many = '...'> =
  IsOpen<E> extends true
    ? { [K in keyof Items]: Items[K] extends Many ? number[] : number }
    : [Many] extends [Items[number]]
      ? Gathered<Items, E, Many> extends []
        ? RankProblem<
            Items,
            E,
            Items extends [unknown, ...infer Rest] ? `${Rest['length']} or more` : never
          >
        : Gathered<Items, E, Many>
      : Length<E> extends Items['length']
        ? E
        : RankProblem<Items, E, `${Items['length']}`>;

/** Checks the rank, and gives the number of axes that `many` stands for. */
export function align(side: Side, extents: readonly number[], many = '...'): number {
  const isOpen = side.includes(many);
  const rank = side.length - +isOpen;
  if (isOpen ? extents.length >= rank : extents.length === rank) return extents.length - rank;
  throw new ShapeError(
    `'${showSide(side)}' needs rank ${rank}${isOpen ? ' or more' : ''}, but shape ${show(extents)} has rank ${extents.length}`,
  );
}
