// The options of a function that takes one argument before them, in whose place `list.map` puts a
// position. Where the arguments look like that, the function has no second parameter. A callback may
// lack one, so `list.map(zeros)` compiles, but a call may not exceed them, so `zeros(m, n)` does not.

import type { Is, IsSize, IsStuck } from '../../nat/logic';
import type { WhileStuck } from './check';
import type { IsLiteral } from './show';

/** The rest parameter. `Given` is inferred through the first branch, which only an `any` takes. */
export type UnlessIterated<
  Given extends unknown[],
  Options extends unknown[],
> = unknown extends Given ? Given : NoneIf<Iterated<Given>, Options>;

/** While the test is stuck, as for options whose type is a type parameter, they are accepted. */
type NoneIf<Found, Options extends unknown[]> = [Found] extends [never]
  ? Options
  : [] | WhileStuck<Options, Found>;

/** `true` for a position, or for any key with its collection, and else `never`. */
type Iterated<Given extends unknown[]> = Given extends []
  ? never
  : Given extends [unknown, unknown, ...unknown[]]
    ? true
    : IfPosition<Given[0], `${Given['length']}`>;

type IfPosition<Key, Gate> =
  IsSize<Key> extends true
    ? IsStuck<Key, Gate> extends true
      ? true
      : IfPlainNumber<Key>
    : // An `any` is taken for options, but no call could pass an `unknown` for them.
      [Is<unknown, Key>, Is<Key, object>] extends [true, false]
      ? true
      : never;

/** A literal is a mistake, whose error should show the options. */
type IfPlainNumber<Key> = IsLiteral<Key> extends true ? never : Key extends number ? true : never;
