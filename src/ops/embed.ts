import type { Ar, ArLike } from '../core/ar';
import { checkArguments } from '../core/messages/arguments';
import type { Extents, LevelOf, ShapeOf, Spell, Unknown } from '../core/shape/shape';
import { level1, raise, type Tower } from '../core/shape/tower';
import { LAYOUT, open, view } from '../core/storage/stored';
import type { IsSize } from '../nat/logic';
import type { DimAdd } from '../nat/size';
import type { IsOpen } from '../nat/tuple';

type Embedded<S> =
  IsSize<S> extends true
    ? [S]
    : IsOpen<Extents<S>> extends true
      ? Unknown<DimAdd<LevelOf<S>, 1>>
      : S extends null
        ? 1
        : Spell<Embedded<ShapeOf<S>>, Extents<S>>;

const embedded = ({ below, extents }: Tower): Tower =>
  below ? raise(embedded(below), extents) : level1(1);

/**
 * The same elements one level up: a scalar becomes a vector of one, a vector of `n` gets the shape
 * `[n]`, and a higher shape keeps its extents while its own shape is embedded. It copies nothing.
 *
 * @example
 * ```ts
 * const a = embed(vector([1, 2, 3])); // type: Ar<2, number, [3]>
 * embed(a).shape; // => { shape: [1], extents: [3] }
 * ```
 */
export function embed<L extends number, X, S>(a: ArLike<L, X, S>): Ar<DimAdd<L, 1>, X, Embedded<S>>;
export function embed(value: unknown): unknown {
  checkArguments('embed', arguments, 1);
  const a = open('embed', value);
  const { tower, strides } = a[LAYOUT];
  return view(a, embedded(tower), tower.level === 0 ? [1] : strides);
}
