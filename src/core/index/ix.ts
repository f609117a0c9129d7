// Whole indices: one bounded natural for each extent, spelled like the shape.

import type { Is, IsSize } from '../../nat/logic';
import type { IsOpen, Item } from '../../nat/tuple';
import type { FirstOf, None, Or, Sentence } from '../messages/check';
import { IndexError } from '../messages/errors';
import { components, type SpellingProblem } from '../shape/per-axis';
import type { Extents, Shaped } from '../shape/shape';
import { spellLike, type Tower } from '../shape/tower';
import { component, type ComponentProblem, type Fin } from './fin';

/**
 * A proved index into an array of level `L` and shape `S`: a `Fin` for each extent, spelled like
 * the shape, or as one flat tuple where the shape is a `Shaped`.
 *
 * @example
 * ```ts
 * const ix: Ix<2, [2, 3]> = [fin(2, 1), fin(3, 2)];
 * sel(array([[1, 2, 3], [4, 5, 6]]), ix); // => 6
 * ```
 */
// A union of parts: the checker would take one stuck conditional type apart when inferring from it.
export type Ix<L extends number, S> =
  | ([L] extends [2] ? { -readonly [K in keyof S]: Fin<S[K]> } : never)
  | ([L] extends [2] ? never : IsSize<S> extends true ? Fin<S> : never)
  | ([L] extends [2] ? never : IsSize<S> extends true ? never : FinsEach<S>);

type Fins<S> = IsSize<S> extends true ? Fin<S> : FinsEach<S>;

type FinsEach<S> =
  S extends Shaped<unknown, infer E>
    ? Fins<E>
    : S extends number
      ? Fin<S>
      : S extends object
        ? { -readonly [K in keyof S]: Fins<S[K]> }
        : S;

type IndexProblem<I, L extends number, S> =
  Is<I, Ix<L, S>> extends true
    ? never
    : Or<SpellingProblem<'index', I, S>, ComponentsProblem<Extents<I>, Extents<S>>>;

type ComponentsProblem<I, E> = true extends IsOpen<I> | IsOpen<E>
  ? 'this index is not proved to fit the shape: use at or fin'
  : FirstOf<{ [K in keyof I]: ComponentProblem<I[K], Item<E, K>, K & string> }>;

/** `Proved`, written out so that a check stuck on type parameters is reported under this name. */
export type IndexInto<L extends number, S, I> =
  None<IndexProblem<I, L, S>> extends true ? I : Sentence<IndexProblem<I, L, S>>;

/** Checks an index, and gives its distance from the first element. */
export function locate(tower: Tower, strides: readonly number[], ix: unknown): number {
  const flat = components('index', ix, tower, IndexError);
  let distance = 0;
  for (let axis = 0; axis < flat.length; axis++) {
    distance += component(flat[axis], tower.extents[axis], axis) * strides[axis];
  }
  return distance;
}

/** The index of the element at a row-major offset, which must be in bounds. */
export function indexAt(tower: Tower, offset: number): unknown {
  const flat = tower.extents.slice();
  for (let axis = flat.length - 1; axis >= 0; axis--) {
    flat[axis] = offset % tower.extents[axis];
    offset = (offset - flat[axis]) / tower.extents[axis];
  }
  return spellLike(tower, flat);
}

/** A function that gives a fresh index at each call, in row-major order. */
export function indexCounter(tower: Tower): () => unknown {
  const { extents } = tower;
  const flat = extents.map(() => 0);
  return () => {
    const ix = spellLike(tower, flat);
    for (let axis = flat.length - 1; axis >= 0 && ++flat[axis] === extents[axis]; axis--)
      flat[axis] = 0;
    return ix;
  };
}
