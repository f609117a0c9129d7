// Fitting a side to a shape, which finds the size of each name and checks those already known.

import { ShapeError } from '../../core/messages/errors';
import type { Show } from '../../core/messages/show';
import type { Identical, IsUnion } from '../../nat/logic';
import type { Differ, DimDiv, Divides, Numeral } from '../../nat/size';
import type { IsOpen } from '../../nat/tuple';
import type { Concrete } from '../grammar/generic';
import { type Except, isSize, type Item, showItem, type ShowItem, wordsOf } from '../grammar/side';
import { type Known, sizeOfItem, type SizeOfItem } from './known';
import type { Aligned } from './rank';

type Misfit<T, Size, Extent> =
  `axis '${ShowItem<T>}' should have size ${Show<Size>}, not ${Show<Extent>}`;

type With<Known, Name, Size> = Omit<Known, Name & string> & Record<Name & string, Size>;

/** Two lists for `...` are matched from the last axis back, and the longer one counts. */
type Merged<Dots extends string, A, B> = [A, B] extends [
  [...infer RestA, infer Size],
  [...infer RestB, infer Extent],
]
  ? Merged<Dots, RestA, RestB> extends infer Front extends unknown[]
    ? Checked<Dots, Extent, Record<Dots, Size>> extends Record<Dots, infer Both>
      ? [...Front, Both]
      : Checked<Dots, Extent, Record<Dots, Size>>
    : Merged<Dots, RestA, RestB>
  : true extends IsOpen<A> | IsOpen<B>
    ? number[]
    : A extends []
      ? B
      : A;

/** What is known once a size has met an extent, which may say more than the size did. */
export type Checked<
  T,
  Extent,
  Known,
  Size = SizeOfItem<T, Known>,
  A = Concrete<Size, null, T>,
  B = Concrete<Extent, null, T>,
> = number extends A
  ? T extends string
    ? With<Known, T, Extent>
    : Known
  : number extends B
    ? Known
    : null extends A | B
      ? Identical<Size, Extent, T extends (infer Word)[] ? Word : T> extends true
        ? Known
        : `the sizes of axis '${ShowItem<T>}' are not proved equal, and one is a type parameter`
      : Differ<A, B> extends true
        ? Misfit<T, A, B>
        : Known;

/** The names in a group whose sizes are still to be found. */
export type Unsized<Group extends unknown[], Known> = Exclude<Group[number], keyof Known | Numeral>;

export const unsized = (item: Item, known: Known): string[] =>
  wordsOf(item).filter((word) => !known.has(word) && !isSize(word));

type CannotSplit<
  Group,
  Extent,
  Why extends string,
> = `cannot split axis '${ShowItem<Group>}' of size ${Show<Concrete<Extent, number, Group>>}${Why}`;

/** What a group's extent is divided by. One word alone is looked up more cheaply than a group. */
type Divisor<Group, Name> = Except<Group, Name> extends [infer Word] ? Word : Except<Group, Name>;

type Divided<Group, Extent, Known, Name, By> = null extends
  Concrete<Extent, null, Name> | Concrete<By, null, Name>
  ? Undivided<Group, Extent, Known, Name, Concrete<By, null, Name>>
  : Divides<By, Extent> extends true
    ? Known & Record<Name & string, DimDiv<Extent, By>>
    : CannotSplit<Group, Extent, ` by ${Show<By>}`>;

/** With a type parameter, the divisor must be 1, or else one of the two must be unknown. */
type Undivided<Group, Extent, Known, Name, By> = [By] extends [1]
  ? Known & Record<Name & string, Extent>
  : number extends By | Concrete<Extent, null, Name>
    ? Known & Record<Name & string, number>
    : CannotSplit<
        Group,
        Extent,
        ': a type parameter allows no division, so name the sizes with forall'
      >;

type GroupBound<Group, Extent, Known, Name> = [Name] extends [never]
  ? Checked<Group, Extent, Known>
  : IsUnion<Name> extends true
    ? CannotSplit<Group, Extent, ': all but one of its sizes must be known'>
    : Divided<Group, Extent, Known, Name, SizeOfItem<Divisor<Group, Name>, Known>>;

/** What is known once an item has met its extent, or a sentence. */
export type Bound<T, Extent, Known> = T extends unknown[]
  ? GroupBound<T, Extent, Known, Unsized<T, Known>>
  : T extends keyof Known | Numeral
    ? T extends '...'
      ? Merged<T, SizeOfItem<T, Known>, Extent> extends infer E extends unknown[]
        ? With<Known, T, E>
        : Merged<T, SizeOfItem<T, Known>, Extent>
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

type EachBound<
  Items extends unknown[],
  E extends unknown[],
  Known,
  Skipped,
  Seen extends unknown[] = [],
  K extends number = Seen['length'],
> = K extends Items['length']
  ? Known
  : Known extends string
    ? Known
    : EachBound<
        Items,
        E,
        Items[K] extends Skipped ? Known : Bound<Items[K], E[K], Known>,
        Skipped,
        [...Seen, 0]
      >;

/** Fits a side to extents, leaving out the `Skipped` items. A sentence in `Known` is passed on. */
export type Fit<
  Items extends unknown[],
  E,
  Known,
  Skipped = never,
  Many = '...',
> = Known extends string
  ? Known
  : Aligned<Items, E, Many> extends infer Each extends unknown[]
    ? EachBound<Items, Each, Known, Skipped>
    : Aligned<Items, E, Many>;
