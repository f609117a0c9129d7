// The size of every name in a pattern of two sides, from an array and the sizes given with it.

import { ShapeError } from '../../core/messages/errors';
import { show } from '../../core/messages/show';
import { natural, type NaturalProblem } from '../../core/shape/natural';
import { LAYOUT, type Stored } from '../../core/storage/stored';
import type { Numeral } from '../../nat/size';
import type { Item as ItemAt } from '../../nat/tuple';
import type { ExtentsOfShape, TextOfPattern } from '../grammar/generic';
import { type Named, split } from '../axes';
import { align } from './rank';
import { bind, type Fit, unsized } from './bind';
import { expanded, type ExtentsOf, type Known } from './known';
import type { Unless } from '../grammar/pattern';
import { type Flat, isName, type Side, wordsOf } from '../grammar/side';
import type { ReadSides, Sides, Unmatched } from '../grammar/sides';

export type Sizes<Given> = object & { readonly [Name in keyof Given]: number };

export type NoSizes = Record<never, number>;

type NamesIn<Left, Right> = Exclude<Flat<Left>[number] | Flat<Right>[number], '...' | Numeral>;

/** Whether the type leaves it open which names are given. */
type IsVague<Given> = string extends keyof Given
  ? true
  : Given extends Required<Given>
    ? false
    : true;

type UnusedProblem<Name> =
  `'${Name & (string | number)}' is given a size, but is no name in the pattern`;

export type SizesProblem<Op, P, Given> =
  Given extends Iterable<unknown>
    ? 'the sizes are written like { h: 2 }'
    : Unless<
        Read<Op, P, Given> extends [infer Left, infer Right]
          ? string extends keyof Given
            ? never
            : UnusedProblem<Exclude<keyof Given, NamesIn<Left, Right>>>
          : never,
        NaturalProblem<Given[keyof Given]>
      >;

export type Read<Op, P, Given> = ReadSides<Op, TextOfPattern<P, Given>>;

/** Only `repeat` can have a name that is still without a size. */
type Complete<Op, Right, Known> = [Op, Known] extends ['repeat', object]
  ? Unmatched<Flat<Right>, keyof Known> extends (infer Word)[]
    ? UnsizedProblem<Flat<Right>, Exclude<Word, Numeral>, Known>
    : never
  : Known;

type UnsizedProblem<List, Names, Known> = List extends [infer Word extends string, ...infer Rest]
  ? Word extends Names
    ? `the new axis '${Word}' needs a size, as in { ${Word}: 2 }`
    : UnsizedProblem<Rest, Names, Known>
  : Known;

/** What is `Known`, a sentence, or `null` where the pattern is no literal or the sizes are at fault. */
export type Solved<Op, P, S, Given, Sides = Read<Op, P, Given>> = Sides extends [
  infer Left extends unknown[],
  infer Right,
]
  ? IsVague<Given> extends true
    ? Fit<Left, ExtentsOfShape<S, Left>, Record<NamesIn<Left, Right> & string, number>>
    : keyof Given extends NamesIn<Left, Right>
      ? Complete<Op, Right, Fit<Left, ExtentsOfShape<S, Left>, Given>>
      : null
  : Sides;

/** The extents of the result. */
export type Arranged<Op, P, S, Given> =
  Solved<Op, P, S, Given> extends infer Known
    ? Known extends string | null
      ? number[]
      : ExtentsOf<ItemAt<Read<Op, P, Given>, 1>, Known>
    : never;

function readSizes(operation: string, given: unknown, { left, right }: Sides): Known {
  const known: Known = new Map();
  if (given === undefined) return known;
  if (typeof given !== 'object' || given === null || Symbol.iterator in given)
    throw new TypeError(`in ${operation}, the sizes are written like { h: 2 }, not ${show(given)}`);
  const has = (side: Side, name: string): boolean =>
    side.some((item) => wordsOf(item).includes(name));
  for (const [name, size] of Object.entries(given)) {
    if (size === undefined) continue;
    if (!isName(name) || !(has(left, name) || has(right, name)))
      throw new ShapeError(`'${name}' is given a size, but is no name in the pattern`);
    known.set(name, natural(size));
  }
  return known;
}

interface Solution {
  readonly source: Named;
  readonly right: Side;
  readonly known: Known;
}

export function solve(operation: string, a: Stored, sides: Sides, given: unknown): Solution {
  const known = readSizes(operation, given, sides);
  const { extents } = a[LAYOUT];
  const count = align(sides.left, extents);
  const [left, right] = [expanded(sides.left, count), expanded(sides.right, count)];
  left.forEach((item, axis) => bind(item, extents[axis], known));
  for (const item of operation === 'repeat' ? right : []) {
    const [name] = unsized(item, known);
    if (name) throw new ShapeError(`the new axis '${name}' needs a size, as in { ${name}: 2 }`);
  }
  return { source: split(a, left, known), right, known };
}
