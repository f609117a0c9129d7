// The sizes that are known for a pattern's names, and the extents that they give a side.
//
// In the types they are a record, where `...` has a list of sizes. At run time they are a map, and
// the axes of `...` have names of their own: `...0` for the last, `...1` before it, and so on.

import { natural } from '../../core/shape/natural';
import type { Prod } from '../../core/shape/shape';
import { sizeOf } from '../../core/shape/tower';
import type { DimMul, SizeOf } from '../../nat/size';
import type { IsOpen, Item as ItemAt } from '../../nat/tuple';
import type { Except, Item, Side } from '../grammar/side';

export type Known = Map<string, number>;

export type Listed<Word, Known> =
  Known extends Record<Word & string, infer E extends unknown[]> ? E : [];

/** The size of a name, of a number or of a group. */
export type SizeOfItem<T, Known> = T extends keyof Known
  ? Known[T]
  : T extends string
    ? SizeOf<T>
    : Product<ExtentsOf<Except<T, '1'>, Known>>;

/** Indexing an object lets the checker remember each product. A pair needs no walk. */
type Product<E, Kind extends 'pair' | 'other' = E extends { length: 2 } ? 'pair' : 'other'> = {
  pair: DimMul<ItemAt<E, 0>, ItemAt<E, 1>>;
  other: Prod<E>;
}[Kind];

type Spread<Items, Known, Many, Done extends unknown[] = []> = Items extends [
  infer Head,
  ...infer Rest,
]
  ? Spread<
      Rest,
      Known,
      Many,
      Head extends Many ? [...Done, ...Listed<Head, Known>] : [...Done, SizeOfItem<Head, Known>]
    >
  : IsOpen<Done> extends true
    ? number[]
    : Done;

/** The extents of a side, in which `Many` stands for any number of axes. */
export type ExtentsOf<Items, Known, Many = '...'> = Many extends Items[number & keyof Items]
  ? Spread<Items, Known, Many>
  : { [K in keyof Items]: SizeOfItem<Items[K], Known> };

export const sizeOfWord = (word: string, known: Known): number => known.get(word) ?? natural(+word);

export const sizeOfItem = (item: Item, known: Known): number =>
  typeof item === 'string'
    ? sizeOfWord(item, known)
    : natural(sizeOf(item.map((word) => sizeOfWord(word, known))));

/** The side with `count` names in place of `...`. */
export function expanded(side: Side, count: number): Side {
  if (!side.some((item) => item.includes('...'))) return side;
  const names: string[] = [];
  while (names.length < count) names.unshift(`...${names.length}`);
  const expand = <T>(list: readonly T[]): (T | string)[] => {
    const items: (T | string)[] = [...list];
    if (items.includes('...')) items.splice(items.indexOf('...'), 1, ...names);
    return items;
  };
  return expand(side.map((item) => (typeof item === 'string' ? item : expand(item))));
}
