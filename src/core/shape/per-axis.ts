// Arguments with one number for each extent, spelled like an index: indices, sizes and counts.

import type { IsSize, Same } from '../../nat/logic';
import type { IsOpen } from '../../nat/tuple';
import type { Or } from '../messages/check';
import { ShapeError } from '../messages/errors';
import { show, type Show } from '../messages/show';
import { natural, type NaturalsProblem } from './natural';
import type { Extents, Shaped } from './shape';
import { isNested, showShape, spellLike, type Tower } from './tower';

/** Anything spelled like an index. */
export type PerAxis = null | number | readonly (number | readonly unknown[])[];

/** The spelling of an index into `S`, with every number struck out. */
type Outline<S> =
  IsSize<S> extends true
    ? '_'
    : S extends Shaped<unknown, infer E>
      ? Outline<E>
      : { -readonly [K in keyof S]: Outline<S[K]> };

type ShowOutline<T> = T extends '_'
  ? T
  : T extends [infer Head, ...infer Rest]
    ? ShowOutline<Rest> extends `[${infer Others}]`
      ? `[${ShowOutline<Head>}${Others extends '' ? '' : ', '}${Others}]`
      : never
    : T extends null
      ? 'null'
      : '[]';

export type SpellingProblem<What extends string, Given, S> = true extends
  IsOpen<Extents<S>> | IsOpen<Extents<Given>>
  ? never
  : Same<Outline<Given>, Outline<S>> extends true
    ? never
    : `${What} ${Show<Given>} does not fit shape ${Show<S>}, which takes ${ShowOutline<Outline<S>>}`;

/** The problem with an argument that gives a size for each extent. */
export type SizesProblem<What extends string, Given, S> = Or<
  SpellingProblem<What, Given, S>,
  NaturalsProblem<Extents<Given>>
>;

/** The flat components of such an argument, as many as `S` has extents even where it is `number[]`. */
export type Components<Given, S> =
  IsOpen<Extents<Given>> extends true ? Widened<Extents<S>> : Extents<Given>;

export type Widened<E> = { [K in keyof E]: number };

/** The flat components of an argument, which are not yet known to be numbers. */
export function components(
  what: string,
  given: unknown,
  tower: Tower,
  Failure: new (message: string) => Error,
): unknown[] {
  const axes = isNested(tower)
    ? tower.below!.extents
    : tower.level > 1
      ? [tower.extents.length]
      : [];
  const flat: unknown[] = [];
  const gather = (item: unknown, depth: number): boolean => {
    if (depth === axes.length)
      return (typeof item !== 'object' || (item === null && depth > 0)) && flat.push(item) > 0;
    if (!Array.isArray(item) || item.length !== axes[depth]) return false;
    for (const part of item) if (!gather(part, depth + 1)) return false;
    return true;
  };
  if (tower.level === 0 ? given === null : gather(given, 0)) return flat;
  const outline = show(
    spellLike(
      tower,
      tower.extents.map(() => 0),
    ),
  ).replaceAll('0', '_');
  throw new Failure(
    `${what} ${show(given)} does not fit shape ${showShape(tower)}, which takes ${outline}`,
  );
}

/** Checks an argument that gives a size for each extent. */
export const readSizes = (what: string, given: unknown, tower: Tower): number[] =>
  components(what, given, tower, ShapeError).map(natural);
