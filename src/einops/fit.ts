// Fitting a side to a shape, which finds the size of each name and checks those already known.

import { ShapeError } from '../core/messages/errors';
import { show, type Show } from '../core/messages/show';
import type { IsUnion, Same } from '../nat/logic';
import type { Differ, DimDiv, Divides, Numeral } from '../nat/size';
import type { IsOpen, Length } from '../nat/tuple';
import { type Known, sizeOfItem, type SizeOfItem } from './known';
import {
  isSize,
  type Item,
  showItem,
  type ShowItem,
  showSide,
  type ShowSide,
  type Side,
} from './side';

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
> = `'${ShowSide<Items>}' needs rank ${Rank}, but shape ${Show<E>} has rank ${Length<E>}`;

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

type Misfit<T, Size, Extent> =
  `axis '${ShowItem<T>}' should have size ${Show<Size>}, not ${Show<Extent>}`;

type With<Known, Name, Size> = Omit<Known, Name & string> & Record<Name & string, Size>;

/** Two lists for `...` are matched from the last axis back, and the longer one counts. */
type Merged<A, B> = [A, B] extends [[...infer RestA, infer Size], [...infer RestB, infer Extent]]
  ? Merged<RestA, RestB> extends infer Front extends unknown[]
    ? Differ<Size, Extent> extends true
      ? Misfit<'...', Size, Extent>
      : [...Front, Same<Size, Extent> extends true ? Size : number extends Size ? Extent : Size]
    : Merged<RestA, RestB>
  : true extends IsOpen<A> | IsOpen<B>
    ? number[]
    : A extends []
      ? B
      : A;

type Checked<T, Extent, Known, Size = SizeOfItem<T, Known>> =
  Same<Size, Extent> extends true
    ? Known
    : Differ<Size, Extent> extends true
      ? Misfit<T, Size, Extent>
      : // The extent may say more than the size did.
        [T, number] extends [string, Size]
        ? With<Known, T, Extent>
        : Known;

/** The names in a group whose sizes are still to be found. */
export type Unsized<Group extends unknown[], Known> = Exclude<Group[number], keyof Known | Numeral>;

export const unsized = (item: Item, known: Known): string[] =>
  [item].flat().filter((word) => !known.has(word) && !isSize(word));

type CannotSplit<
  Group,
  Extent,
  Why extends string,
> = `cannot split axis '${ShowItem<Group>}' of size ${Show<Extent>}${Why}`;

type Divided<Group, Extent, Known, Name, By = SizeOfItem<Group, Known, Name | '1'>> =
  Divides<By, Extent> extends true
    ? Known & Record<Name & string, DimDiv<Extent, By>>
    : CannotSplit<Group, Extent, ` by ${Show<By>}`>;

/** What is known once an item has met its extent, or a sentence. */
export type Bound<T, Extent, Known> = T extends unknown[]
  ? [Unsized<T, Known>] extends [never]
    ? Checked<T, Extent, Known>
    : IsUnion<Unsized<T, Known>> extends true
      ? CannotSplit<T, Extent, ': all but one of its sizes must be known'>
      : Divided<T, Extent, Known, Unsized<T, Known>>
  : T extends keyof Known | Numeral
    ? T extends '...'
      ? Merged<SizeOfItem<T, Known>, Extent> extends infer E extends unknown[]
        ? With<Known, T, E>
        : Merged<SizeOfItem<T, Known>, Extent>
      : Checked<T, Extent, Known>
    : Known & Record<T & string, Extent>;

export function bind(item: Item, extent: number, known: Known): void {
  const axis = (): string => `axis '${showItem(item).replace(/^\.\.\.\d+/, '...')}'`;
  const [name, other] = unsized(item, known);
  if (name === undefined) {
    const size = sizeOfItem(item, known);
    if (size !== extent) throw new ShapeError(`${axis()} should have size ${size}, not ${extent}`);
    return;
  }
  const refuse = (why: string): never => {
    throw new ShapeError(`cannot split ${axis()} of size ${extent}${why}`);
  };
  if (other !== undefined) refuse(': all but one of its sizes must be known');
  const by = sizeOfItem(item, known.set(name, 1));
  // A remainder by zero is NaN.
  if (extent % by !== 0) refuse(` by ${by}`);
  known.set(name, extent / by);
}

/** Binds each item but the `Skipped` ones. `E` is from `Aligned`, and it or `Known` may be a sentence. */
export type AllBound<Items, E, Known, Skipped = never> = Known extends string
  ? Known
  : E extends [infer Extent, ...infer Others]
    ? Items extends [infer Head, ...infer Rest]
      ? AllBound<Rest, Others, Head extends Skipped ? Known : Bound<Head, Extent, Known>, Skipped>
      : never
    : E extends string
      ? E
      : Known;
