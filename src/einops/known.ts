// The sizes that are known for a pattern's names, and the extents that they give a side.
//
// In the types they are a record, where `...` has a list of sizes. At run time they are a map, and
// the axes of `...` have names of their own: `...0` for the last, `...1` before it, and so on.

import { natural } from '../core/shape/natural';
import type { Prod } from '../core/shape/shape';
import { sizeOf } from '../core/shape/tower';
import type { SizeOf } from '../nat/size';
import type { IsOpen } from '../nat/tuple';
import type { Item, Side } from './side';

export type Known = Map<string, number>;

export type Listed<Word, Known> =
  Known extends Record<Word & string, infer E extends unknown[]> ? E : [];

/** The size of a name, of a number or of a group. A group leaves out its `Skipped` words. */
export type SizeOfItem<T, Known, Skipped = '1'> = T extends keyof Known
  ? Known[T]
  : T extends string
    ? SizeOf<T>
    : Prod<Sizes<T, Known, '...', Skipped>>;

type Sizes<Items, Known, Many, Skipped, Done extends unknown[] = []> = Items extends [
  infer Head,
  ...infer Rest,
]
  ? Sizes<
      Rest,
      Known,
      Many,
      Skipped,
      Head extends Many
        ? [...Done, ...Listed<Head, Known>]
        : Head extends Skipped
          ? Done
          : [...Done, SizeOfItem<Head, Known>]
    >
  : Done;

/** The extents of a side, in which `Many` stands for any number of axes. */
export type ExtentsOf<Items, Known, Many = '...'> =
  Sizes<Items, Known, Many, never> extends infer E
    ? IsOpen<E> extends true
      ? number[]
      : E
    : never;

export const sizeOfWord = (word: string, known: Known): number => known.get(word) ?? natural(+word);

export const sizeOfItem = (item: Item, known: Known): number =>
  typeof item === 'string'
    ? sizeOfWord(item, known)
    : natural(sizeOf(item.map((word) => sizeOfWord(word, known))));

/** The side with `count` names in place of `...`. */
export function expanded(side: Side, count: number): Side {
  const names: string[] = [];
  while (names.length < count) names.unshift(`...${names.length}`);
  const expand = (word: string): string[] => (word === '...' ? names : [word]);
  return side.flatMap((item): Side =>
    typeof item === 'string' ? expand(item) : [item.flatMap(expand)],
  );
}
