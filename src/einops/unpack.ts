import type { Ar, ArrayOf } from '../core/ar';
import { checkArguments } from '../core/messages/arguments';
import type { Proved, Unrefuted } from '../core/messages/check';
import { ShapeError } from '../core/messages/errors';
import { show, type Show } from '../core/messages/show';
import { natural, type NaturalProblem } from '../core/shape/natural';
import type { Extents, Prod } from '../core/shape/shape';
import { level2, sizeOf } from '../core/shape/tower';
import { type LevelProblem, openAtLevel } from '../core/storage/level';
import { LAYOUT, view } from '../core/storage/stored';
import { rowMajor } from '../kernels/strided';
import type { DimDiv, DimSub, Divides, Exceeds } from '../nat/size';
import type { Length } from '../nat/tuple';
import { spliced } from '../ops/axes/splice';
import { bind, type Checked, type Fit } from './fit/bind';
import type { ExtentsOf } from './fit/known';
import { align } from './fit/rank';
import type { Concrete, ExtentsOfShape } from './grammar/generic';
import type { ProblemIn, Unless } from './grammar/pattern';
import type { Except } from './grammar/side';
import { type Counts, type ReadStar, starReader, type Total } from './grammar/star';

const readUnpack = /* @__PURE__ */ starReader('unpack');

type Shapes = readonly (readonly number[])[];

type Lists<Given extends Shapes> = { -readonly [K in keyof Given]: Extents<Given[K]> };

/** The sizes in a list of shapes, but for `number` and type parameters. */
type Written<List> = { [K in keyof List]: WrittenIn<List[K]> }[number & keyof List];

type WrittenIn<E> = {
  [K in keyof E]: number extends Concrete<E[K], number, E> ? never : E[K];
}[number & keyof E];

type HasGap<List> = -1 extends Written<List> ? true : false;

/** The size that -1 stands for, or a sentence. `Gap` is the rest of the shape that has it. */
type GapSize<List, Extent, Rest = List, Others extends unknown[] = [], Gap = null> = Rest extends [
  infer E,
  ...infer More,
]
  ? HasGap<[E]> extends true
    ? [Gap, Length<E>] extends [null, Length<[0, ...Except<E, -1>]>]
      ? GapSize<List, Extent, More, Others, Except<E, -1>>
      : 'only one size can be -1'
    : GapSize<List, Extent, More, [...Others, Prod<E>], Gap>
  : Rest extends []
    ? null extends Concrete<Extent | Total<Others> | Prod<Gap>, null, List>
      ? 'a type parameter allows no arithmetic for -1, so name the sizes with forall'
      : Share<List, Extent, Total<Others>, Prod<Gap>>
    : number;

type Share<List, Extent, Taken, By> = [
  Exceeds<Taken, Extent>,
  Divides<By, DimSub<Extent, Taken>>,
] extends [false, true]
  ? DimDiv<DimSub<Extent, Taken>, By>
  : `no size in place of -1 makes shapes ${Show<List>} fill axis '*' of size ${Show<Extent>}`;

type Filled<E, Size> = { [K in keyof E]: Concrete<E[K], number, E> extends -1 ? Size : E[K] };

/** The shapes with a size for -1, or a sentence. */
type Complete<List, Extent, Star> =
  HasGap<List> extends true
    ? GapSize<List, Extent> extends infer Size extends number
      ? { [K in keyof List]: Filled<List[K], Size> }
      : GapSize<List, Extent>
    : Checked<Star, Extent, unknown, Total<Counts<List>>> extends infer Problem extends string
      ? Problem
      : List;

type Solved<P, S, List> =
  ReadStar<P, List> extends infer Side extends unknown[]
    ? Fit<Side, ExtentsOfShape<S, Side>, unknown>
    : ReadStar<P, List>;

type Outcome<P, S, List> =
  Solved<P, S, List> extends { '*': infer Extent } ? Complete<List, Extent, '*'> : null;

type PartsProblem<P, S, Given extends Shapes> = Unless<
  NaturalProblem<Exclude<Written<Lists<Given>>, -1>>,
  ProblemIn<Outcome<P, S, Lists<Given>>>
>;

type Parts<X, Side, Known, List> = {
  [K in keyof List]: ArrayOf<2, X, ExtentsOf<Side, Omit<Known, '*'> & { '*': List[K] }, '*'>>;
};

type Unpacked<X, P, S, List> =
  Outcome<P, S, List> extends infer Full
    ? Full extends unknown[]
      ? Parts<X, ReadStar<P, List>, Solved<P, S, List>, Full>
      : { [K in keyof List]: Ar<2, X, number[]> }
    : never;

function readShapes(given: unknown, extent: number): number[][] {
  if (!Array.isArray(given) || !Array.from(given).every(Array.isArray))
    throw new TypeError(`unpack needs a list of shapes, such as [[], [2, 3]], not ${show(given)}`);
  const shapes = given.map((shape) => Array.from(shape, (n) => (n === -1 ? n : natural(n))));
  const taken = natural(
    shapes.reduce((total, shape) => (shape.includes(-1) ? total : total + sizeOf(shape)), 0),
  );
  const gap = shapes.find((shape) => shape.includes(-1));
  if (!gap) {
    bind('*', extent, new Map([['*', taken]]));
    return shapes;
  }
  if (shapes.flat().filter((n) => n === -1).length > 1)
    throw new ShapeError('only one size can be -1');
  const size = (extent - taken) / Math.abs(sizeOf(gap));
  if (taken > extent || !Number.isInteger(size)) {
    throw new ShapeError(
      `no size in place of -1 makes shapes ${show(shapes)} fill axis '*' of size ${extent}`,
    );
  }
  gap[gap.indexOf(-1)] = size;
  return shapes;
}

/**
 * The inverse of `pack`: cuts the axis `*` into one array for each shape, which takes the place of
 * that axis. One size may be -1, for whatever is left. The results are views.
 *
 * @example
 * ```ts
 * const [label, image] = unpack(zeros([8, 785]), [[], [28, -1]], 'b *');
 * const labels = label; // type: Ar<2, number, [8]>
 * const images = image; // type: Ar<2, number, [8, 28, 28]>
 * unpack(zeros([8, 785]), [[28, 28]], 'b *'); // error: axis '*' should have size 784, not 785
 * ```
 */
export function unpack<L extends number, X, S, const Given extends Shapes, P extends string>(
  packed: Unrefuted<Ar<L, X, S>, LevelProblem<'unpack', L>>,
  shapes: Proved<Given, PartsProblem<P, S, Given>>,
  pattern: Proved<P, ProblemIn<Solved<P, S, Lists<Given>>>>,
): Unpacked<X, P, S, Lists<Given>>;
export function unpack(value: unknown, shapes: unknown, pattern: unknown): unknown {
  checkArguments('unpack', arguments, 3);
  const a = openAtLevel('unpack', value);
  const side = readUnpack(pattern);
  const { extents, strides } = a[LAYOUT];
  align(side, extents);
  const star = side.indexOf('*');
  let taken = 0;
  return readShapes(shapes, extents[star]).map((shape) => {
    const within = rowMajor(shape).map((stride) => stride * strides[star]);
    const tower = level2(spliced(extents, star, 1, shape));
    const part = view(a, tower, spliced(strides, star, 1, within), taken * strides[star]);
    taken += sizeOf(shape);
    return part;
  });
}
