// Taking a union apart. Its order is not kept in a type, and compilers list it in different orders.

import type { IsUnion } from './logic';
import type { Precedes } from './monomial';

type Text<Key> = `${Key & (string | number)}`;

/** Keys as a tuple, from z to a. */
export type Descending<Keys, All = Keys, Done extends unknown[] = []> = [
  Latest<Keys, Keys, All>,
] extends [never]
  ? Done
  : AnyOf<Latest<Keys, Keys, All>> extends infer Key
    ? Descending<Exclude<Keys, Key>, All, [...Done, Key]>
    : never;

/** The keys with none after them. There may be several, since only names are ordered. */
type Latest<Key, Among, All> = Key extends unknown
  ? [Later<Key, All> & Among] extends [never]
    ? Key
    : never
  : never;

type Later<Key, Other> = Other extends Key
  ? never
  : Precedes<Text<Key>, Text<Other>> extends true
    ? Other
    : never;

/** One member of a union: the last of the overloads that are made from them. */
export type AnyOf<T> =
  IsUnion<T> extends false
    ? T
    : (T extends unknown ? (f: () => T) => void : never) extends (f: infer All) => void
      ? All extends () => infer Last
        ? Last
        : never
      : never;
