import type { AnyAr, Ar, ArrayOfShape, SomeAr } from '../core/ar';
import { checkArguments } from '../core/messages/arguments';
import type { Unrefuted } from '../core/messages/check';
import { ShapeError } from '../core/messages/errors';
import { show } from '../core/messages/show';
import type { LevelOf, Normal } from '../core/shape/shape';
import { open, towerOf } from '../core/storage/stored';
import { type Bound, misfit, type Pattern, type PatternProblem } from './pattern';

/**
 * Checks the shape of an array at run time, and returns the array with that shape in its type. A
 * string in the shape binds or checks a name: `'n'`, `'2*m'`, `'n+1'`. A repeated name must agree.
 *
 * @throws ShapeError if the shape does not fit.
 * @example
 * ```ts
 * const loaded: AnyAr<number> = zeros([4, 6]);
 * const image = expectShape(loaded, ['2*m', 6]); // type: Ar<2, number, [Dim<'2*m'>, 6]>
 * image.shape; // => [4, 6]
 * expectShape(loaded, ['n', 'n']); // throws: size n cannot be both 4 and 6
 * ```
 */
export function expectShape<X, const P extends Pattern>(
  a: SomeAr<X>,
  shape: Unrefuted<P, PatternProblem<P>>,
): ArrayOfShape<X, Bound<P>>;
export function expectShape(value: unknown, shape: unknown): unknown {
  checkArguments('expectShape', arguments, 2);
  const a = open('expectShape', value);
  const reason = misfit(towerOf(a), shape);
  if (reason) throw new ShapeError(`shape ${show(a.shape)} does not fit ${show(shape)}: ${reason}`);
  return a;
}

/**
 * Tells whether `expectShape` would accept the array, and narrows it if so.
 *
 * @example
 * ```ts
 * const trace = (a: AnyAr<number>) =>
 *   hasShape(a, ['n', 'n']) ? sum(imap(a.shape[0], (i) => sel(a, [i, i]))) : undefined;
 * [trace(eye(3)), trace(ones([2, 3]))]; // => [3, undefined]
 * ```
 */
export function hasShape<X, const P extends Pattern>(
  // The second member only shows the checker that the narrowed type is a possible argument.
  a: SomeAr<X> | NoInfer<Ar<LevelOf<Bound<P>>, X, Normal<Bound<P>>>>,
  shape: Unrefuted<P, PatternProblem<P>>,
): a is Ar<LevelOf<Bound<P>>, X, Normal<Bound<P>>>;
export function hasShape(a: unknown, shape: unknown): boolean {
  checkArguments('hasShape', arguments, 2);
  return !misfit(towerOf(open('hasShape', a)), shape);
}

/**
 * The same array with its level and shape left out of its type, which moves checks to run time.
 *
 * @example
 * ```ts
 * function flipShape<M extends number, N extends number>(a: Ar<2, number, [M, N]>) {
 *   const [m, n] = a.shape;
 *   return reshape(erase(a), [n, m]);
 * }
 * const flipped = flipShape(zeros([2, 3])); // type: Ar<2, number, [3, 2]>
 * flipped.shape; // => [3, 2]
 * ```
 */
export function erase<X>(a: SomeAr<X>): AnyAr<X>;
export function erase(a: unknown): unknown {
  checkArguments('erase', arguments, 1);
  return open('erase', a);
}
