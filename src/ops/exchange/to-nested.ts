import type { ArLike } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Extents } from '../../core/shape/shape';
import { level2, withinListLimit } from '../../core/shape/tower';
import { open, reader, towerOf } from '../../core/storage/stored';

type Nested<X, E> = E extends [unknown, ...infer Rest]
  ? Nested<X[], Rest>
  : E extends []
    ? X
    : unknown;

/**
 * The elements as fresh nested lists, one depth for each extent.
 *
 * @example
 * ```ts
 * const rows = toNested(eye(2)); // type: number[][]
 * rows; // => [[1, 0], [0, 1]]
 * ```
 */
export function toNested<L extends number, X, S>(a: ArLike<L, X, S>): Nested<X, Extents<S>>;
export function toNested(value: unknown): unknown {
  checkArguments('toNested', arguments, 1);
  const a = open('toNested', value);
  const { extents } = towerOf(a);
  // An empty array may still need more empty lists than can be made.
  withinListLimit(a.size === 0 ? level2(extents.slice(0, extents.indexOf(0))) : towerOf(a));
  const next = reader(a);
  const build = (axis: number): unknown =>
    axis === extents.length ? next() : Array.from({ length: extents[axis] }, () => build(axis + 1));
  return build(0);
}
