import type { ArrayOf, SomeAr } from '../core/ar';
import { checkArguments } from '../core/messages/arguments';
import type { FirstOf, Proved, Unrefuted } from '../core/messages/check';
import { ShapeError } from '../core/messages/errors';
import { show } from '../core/messages/show';
import { natural } from '../core/shape/natural';
import { level2, sizeOf } from '../core/shape/tower';
import { blank, commonDType, paste } from '../core/storage/assemble';
import { type LevelProblem, openAtLevel } from '../core/storage/level';
import { LAYOUT } from '../core/storage/stored';
import { rowMajor } from '../kernels/strided';
import type { IsUnion } from '../nat/logic';
import { spliced } from '../ops/axes/splice';
import { bind, type Fit } from './fit/bind';
import type { ExtentsOf, Known, Listed } from './fit/known';
import { align } from './fit/rank';
import type { ShapesOf } from './grammar/generic';
import type { ProblemIn } from './grammar/pattern';
import { type Counts, type ReadStar, starReader, type Total } from './grammar/star';

const readPack = /* @__PURE__ */ starReader('pack');

type Arrays = readonly SomeAr<unknown>[];

type ElementOf<A> = A extends Iterable<infer X> ? X : never;

/** The names are shared by all the arrays, and `*` is each one's own. */
type Shared<Side extends unknown[], Shapes, Known = unknown> = Shapes extends [
  infer E,
  ...infer Rest,
]
  ? Shared<Side, Rest, Fit<Side, E, Known, '*', '*'>>
  : Shapes extends []
    ? Known
    : Shapes extends (infer E)[]
      ? // A list of unknown length, perhaps of several shapes.
        Fit<Side, IsUnion<E> extends true ? number[] : E, Known, '*', '*'>
      : never;

type Stars<Side extends unknown[], Shapes> = {
  [K in keyof Shapes]: Listed<'*', Fit<Side, Shapes[K], unknown, never, '*'>>;
};

type Outcome<P, Shapes> =
  ReadStar<P, Shapes> extends infer Side extends unknown[]
    ? Shared<Side, Shapes>
    : ReadStar<P, Shapes>;

type Packed<X, P, Shapes> =
  ReadStar<P, Shapes> extends infer Side extends unknown[]
    ? Shared<Side, Shapes> extends infer Known
      ? Known extends string
        ? Unpredicted<X, Shapes>
        : [
            ArrayOf<2, X, ExtentsOf<Side, Known & { '*': Total<Counts<Stars<Side, Shapes>>> }>>,
            Stars<Side, Shapes>,
          ]
      : never
    : Unpredicted<X, Shapes>;

type Unpredicted<X, Shapes> = 0 extends 0
  ? [ArrayOf<2, X, number[]>, { [K in keyof Shapes]: number[] }]
  : never;

type ListProblem<List extends Arrays> = List extends readonly []
  ? 'pack needs at least one array'
  : FirstOf<{ [K in keyof List]: LevelProblem<'pack', List[K]['level']> }>;

/**
 * Joins arrays of different ranks along one axis. In each, the axes that `*` stands for are merged,
 * and the named ones must agree. It gives the joined array and what `*` stood for in each, which is
 * what `unpack` needs. The elements are copied once.
 *
 * @example
 * ```ts
 * const [tokens, shapes] = pack([zeros([8, 64]), zeros([8, 14, 14, 64])], 'b * d');
 * const all = tokens; // type: Ar<2, number, [8, 197, 64]>
 * shapes; // => [[], [14, 14]]
 * pack([zeros([8, 64]), zeros([8, 4, 32])], 'b * d'); // error: axis 'd' should have size 64, not 32
 * ```
 */
export function pack<const List extends Arrays, P extends string>(
  arrays: Unrefuted<List, ListProblem<List>>,
  pattern: Proved<P, ProblemIn<Outcome<P, ShapesOf<List>>>>,
): Packed<ElementOf<List[number]>, P, ShapesOf<List>>;
export function pack(list: unknown, pattern: unknown): unknown {
  checkArguments('pack', arguments, 2);
  if (!Array.isArray(list)) throw new TypeError(`pack needs a list of arrays, not ${show(list)}`);
  if (list.length === 0) throw new ShapeError('pack needs at least one array');
  const arrays = Array.from(list, (a) => openAtLevel('pack', a));
  const side = readPack(pattern);
  const star = side.indexOf('*');
  const known: Known = new Map();
  const shapes = arrays.map(({ [LAYOUT]: { extents } }) => {
    const count = align(side, extents, '*');
    side.forEach((name, axis) => {
      if (axis !== star) bind(name, extents[axis < star ? axis : axis + count - 1], known);
    });
    return extents.slice(star, star + count);
  });
  known.set('*', natural(shapes.reduce((total, shape) => total + sizeOf(shape), 0)));
  const tower = level2(side.map((name) => known.get(name)!));
  const packed = blank(tower, arrays.map(({ dtype }) => dtype).reduce(commonDType), arrays[0]);
  const { strides } = packed[LAYOUT];
  let offset = 0;
  shapes.forEach((shape, k) => {
    const within = rowMajor(shape).map((stride) => stride * strides[star]);
    paste(packed, arrays[k], offset, spliced(strides, star, 1, within));
    offset += sizeOf(shape) * strides[star];
  });
  return [packed, shapes];
}
