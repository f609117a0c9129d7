// Checking a shape that a caller wrote, at compile time and at run time.

import type { IsSize } from '../../nat/logic';
import type { TextOf, TextsDiffer } from '../../nat/size';
import type { Length } from '../../nat/tuple';
import type { Or, Unrefuted } from '../messages/check';
import { ShapeError } from '../messages/errors';
import { show, type Show } from '../messages/show';
import { MAX_EXTENTS, MAX_LEVEL, tooManyExtents, tooManyLevels } from './limits';
import { natural, type NaturalProblem, type NaturalsProblem } from './natural';
import { cyclic, depths, flatten, type RaggedProblem } from './nesting';
import type { Extents, ProdText, Shape, Shaped } from './shape';
import { level2, raise, showShape, sizeOf, type Tower, UNIT } from './tower';

/** The type of a parameter that takes a shape. */
export type ShapeArgument<S> = Unrefuted<S, ShapeProblem<S>>;

export type ShapeProblem<S> =
  IsSize<S> extends true
    ? NaturalProblem<S>
    : Shape extends S
      ? never
      : S extends readonly (infer Row)[]
        ? IsSize<Row> extends true
          ? NaturalsProblem<S>
          : Or<
              RaggedProblem<S>,
              Extents<S> extends []
                ? `an empty shape is spelled [] or { shape, extents }, not ${Show<S>}`
                : NaturalsProblem<Extents<S>>
            >
        : S extends Shaped<infer Below, infer E>
          ? Or<ShapeProblem<Below>, ExtentsProblem<Below, E>>
          : never;

export type ExtentsProblem<Below, E> =
  TextsDiffer<ProdText<Extents<Below>>, TextOf<Length<E>>> extends true
    ? `a shape of shape ${Show<Below>} needs ${ProdText<Extents<Below>>} extents, not ${Length<E>}`
    : NaturalsProblem<E>;

/** Checks a shape and copies it into a tower. `readExtent` checks the extents of its top level. */
export function readShape(
  shape: unknown,
  readExtent: (extent: unknown) => number = natural,
  above: unknown[] = [],
): Tower {
  if (shape === null) return UNIT;
  if (typeof shape === 'number' || typeof shape === 'string')
    return raise(UNIT, [readExtent(shape)]);
  if (Array.isArray(shape)) {
    const axes = depths(shape);
    if (sizeOf(axes) > MAX_EXTENTS) throw tooManyExtents();
    if (axes.length > 1 && axes.includes(0)) {
      throw new ShapeError(
        `an empty shape is spelled [] or { shape, extents }, not ${show(shape)}`,
      );
    }
    const extents = flatten(shape, axes).map(readExtent);
    return axes.length > 1 ? raise(level2(axes), extents) : level2(extents);
  }
  const general = shape as Partial<Shaped<unknown, unknown>> | undefined;
  if (general?.shape === undefined || !Array.isArray(general.extents)) {
    throw new ShapeError(
      `${show(shape)} is not a shape: write null, a size, a list of sizes, or { shape, extents }`,
    );
  }
  if (above.includes(shape)) throw cyclic();
  if (above.length >= MAX_LEVEL) throw tooManyLevels();
  const below = readShape(general.shape, natural, [...above, shape]);
  const count = general.extents.length;
  if (Math.max(count, below.size) > MAX_EXTENTS) throw tooManyExtents();
  if (count !== below.size) {
    throw new ShapeError(
      `a shape of shape ${showShape(below)} needs ${below.size} extents, not ${count}`,
    );
  }
  return raise(below, Array.from(general.extents, readExtent));
}
