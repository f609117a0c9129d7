import { checkArguments } from '../messages/arguments';
import type { Unrefuted } from '../messages/check';
import { IndexError } from '../messages/errors';
import { type Con, fibreOf, openContainer, type Po, type Problem, type Sh, type Size } from './con';
import { CONTENT, isFilled, type TC } from './extension';
import type { Tidy } from './tidy';

/**
 * The `N` positions of one shape, each of type `P`. They are made on demand, and can be iterated
 * more than once.
 *
 * @example
 * ```ts
 * const three: Positions<Fin<3>, 3> = positions(list, 3);
 * [three.size, three.has(2), three.has(3)]; // => [3, true, false]
 * ```
 */
export interface Positions<out P, out N = number> extends Iterable<P> {
  readonly size: N;
  /** Tells whether a value is one of the positions, and narrows it if so. */
  has(value: unknown): value is P;
}

/**
 * The positions of a container in one shape, proved and in order. `positions(t)` gives those of
 * an `Ext` or a `TC`.
 *
 * @throws ShapeError if the container has no such shape.
 * @example
 * ```ts
 * const cells = positions(tensor(list, list), [2, 2]); // type: Positions<[Fin<2>, Fin<2>], 4>
 * [...cells]; // => [[0, 0], [0, 1], [1, 0], [1, 1]]
 * ```
 */
export function positions<C extends Con, const S extends Sh<C>>(
  c: C,
  shape: Unrefuted<S, Problem<C, S>>,
): Positions<Po<C, Tidy<S, Sh<C>>>, Size<C, Tidy<S, Sh<C>>>>;
/** The positions in the shape of `t`. */
export function positions<C extends Con, S>(t: TC<C, unknown, S>): Positions<Po<C, S>>;
export function positions(c: unknown, shape?: unknown): unknown {
  checkArguments('positions', arguments, isFilled(c) ? 1 : 2);
  const { positions: set } = isFilled(c)
    ? c[CONTENT].fibre
    : fibreOf(openContainer('positions', c), shape);
  return Object.freeze({
    size: set.size,
    has(value: unknown): boolean {
      try {
        set.offsetOf(value, 0);
        return true;
      } catch (error) {
        if (error instanceof IndexError) return false;
        throw error;
      }
    },
    *[Symbol.iterator]() {
      for (let offset = 0; offset < set.size; offset++) yield set.at(offset);
    },
  });
}
