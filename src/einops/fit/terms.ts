// Fitting the terms of an `einsum` to its operands. Plain names come first, and then each group as
// soon as all but one of its sizes are known.

import { ShapeError } from '../../core/messages/errors';
import { show, type Show } from '../../core/messages/show';
import type { IsUnion } from '../../nat/logic';
import { namesIn } from '../axes';
import type { Flat, Item } from '../grammar/side';
import type { ShapeAt, Terms } from '../grammar/terms';
import { bind, type Bound, type Fit, unsized, type Unsized } from './bind';
import { expanded, type ExtentsOf, type Known, type Listed } from './known';
import { align, type Aligned } from './rank';

/** What is known after each operand, or the first sentence. An operand is blamed for its own. */
export type Stages<
  Operands,
  Shapes,
  Known = unknown,
  Done extends unknown[] = [],
> = Operands extends [infer Term extends unknown[], ...infer Rest]
  ? Staged<Rest, Shapes, Fit<Term, ShapeAt<Shapes, `${Done['length']}`>, Known, unknown[]>, Done>
  : Done;

type Staged<Rest, Shapes, Known, Done extends unknown[]> = Stages<
  Rest,
  Shapes,
  Known,
  [...Done, Known]
>;

type GroupsIn<Term, E, Done extends unknown[]> = [Term, E] extends [
  [infer Head, ...infer Rest],
  [infer Extent, ...infer Others],
]
  ? GroupsIn<Rest, Others, Head extends string ? Done : [...Done, [Head, Extent]]>
  : Done;

/** Every group, with its extent. */
type Groups<
  Operands,
  Shapes,
  Seen extends unknown[] = [],
  Done extends unknown[] = [],
> = Operands extends [infer Term extends unknown[], ...infer Rest]
  ? Groups<
      Rest,
      Shapes,
      [...Seen, 0],
      Term extends string[]
        ? Done
        : GroupsIn<Term, Aligned<Term, ShapeAt<Shapes, `${Seen['length']}`>>, Done>
    >
  : Done;

type Settled<Pending, Known, Waiting extends unknown[] = []> = Known extends string
  ? Known
  : Pending extends [[infer Group extends unknown[], infer Extent], ...infer Rest]
    ? IsUnion<Unsized<Group, Known>> extends true
      ? Settled<Rest, Known, [...Waiting, [Group, Extent]]>
      : Settled<[...Waiting, ...Rest], Bound<Group, Extent, Known>>
    : // No group can go on, and `Bound` says why.
      Waiting extends [[infer Group, infer Extent], ...unknown[]]
      ? Bound<Group, Extent, Known>
      : Known;

type ResultOf<Result, Known> = Known extends string
  ? Known
  : '...' extends Flat<Result>[number]
    ? ExtentsOf<Result, Known>
    : Listed<'...', Known> extends [unknown, ...unknown[]]
      ? `'...' stands for ${Show<Listed<'...', Known>>}, so the result needs it too: name the axes to sum them`
      : ExtentsOf<Result, Known>;

/** The extents of the result, or a sentence. */
export type Fitted<Operands, Result, Shapes> =
  Stages<Operands, Shapes> extends [...unknown[], infer Known]
    ? ResultOf<Result, Settled<Known extends string ? [] : Groups<Operands, Shapes>, Known>>
    : never;

/** Finds the sizes, and gives the terms with names in place of `...`. */
export function fitTerms(
  terms: Terms,
  shapes: readonly (readonly number[])[],
  known: Known,
): Terms {
  const groups: [Item, number][] = [];
  let most = 0;
  const operands = terms.operands.map((written, k) => {
    const count = align(written, shapes[k]);
    const term = expanded(written, count);
    most = Math.max(most, count);
    term.forEach((item, axis) => {
      if (typeof item === 'string') bind(item, shapes[k][axis], known);
      else groups.push([item, shapes[k][axis]]);
    });
    return term;
  });
  while (groups.length > 0) {
    const ready = groups.findIndex(([group]) => unsized(group, known).length < 2);
    bind(...groups.splice(Math.max(ready, 0), 1)[0], known);
  }
  if (most > 0 && !namesIn(terms.result).includes('...')) {
    const extents = expanded(['...'], most).map((name) => known.get(name as string));
    throw new ShapeError(
      `'...' stands for ${show(extents)}, so the result needs it too: name the axes to sum them`,
    );
  }
  return { operands, result: expanded(terms.result, most) };
}
