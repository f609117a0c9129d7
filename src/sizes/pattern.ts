// Patterns: shapes in which an extent may be a string such as 'n', '2*m' or 'n+1'.

import type { Or } from '../core/messages/check';
import { readShape, type ShapeProblem } from '../core/shape/read-shape';
import type { Shape, Shaped } from '../core/shape/shape';
import type { Tower } from '../core/shape/tower';
import type { IsSize } from '../nat/logic';
import type { IsPolynomial } from '../nat/notation';
import type { SizeOf } from '../nat/size';
import type { IsOpen } from '../nat/tuple';
import { type NormalText, type Polynomial, readPolynomial, type SyntaxProblem } from './polynomial';
import { type Solvable, unsolved, type UnsolvedProblem } from './solvable';
import { layoutMisfit, Solver } from './solver';

export type Pattern =
  | Shape
  | string
  | readonly (number | string)[]
  | readonly (readonly (number | string | readonly unknown[])[])[]
  | Shaped<Shape, readonly (number | string)[]>;

type BindExtent<P> = [P & string] extends [never]
  ? P
  : P extends string
    ? string extends P
      ? number
      : IsPolynomial<P> extends true
        ? SizeOf<NormalText<P>>
        : number
    : P;

/** The shape that a pattern promises. */
export type Bound<P> =
  IsSize<P> extends true
    ? BindExtent<P>
    : Shape extends P
      ? Shape
      : { [K in keyof P]: Bound<P[K]> };

type TextProblems<P> = P extends string
  ? string extends P
    ? never
    : SyntaxProblem<P>
  : P extends readonly (infer Part)[]
    ? TextProblems<Part>
    : P extends Shaped<unknown, infer E>
      ? TextProblems<E>
      : never;

/** The strings of a pattern in order. The list is open if some of them are not known. */
export type TextsOf<P> =
  IsSize<P> extends true
    ? [P & string] extends [never]
      ? []
      : string extends P
        ? string[]
        : [P]
    : P extends readonly [infer Head, ...infer Rest]
      ? [...TextsOf<Head>, ...TextsOf<Rest>]
      : P extends readonly [] | null
        ? []
        : P extends Shaped<unknown, infer E>
          ? TextsOf<E>
          : [P] extends [Shape]
            ? []
            : string[];

type NormalTexts<Texts> = { [K in keyof Texts]: NormalText<Texts[K]> };

type SolvingProblem<Texts extends unknown[]> =
  IsOpen<Texts> extends true ? never : UnsolvedProblem<NormalTexts<Texts>, Solvable<Texts[number]>>;

export type PatternProblem<P> = Or<
  Or<TextProblems<P>, ShapeProblem<Bound<P>>>,
  SolvingProblem<TextsOf<P>>
>;

/** Checks a pattern. The outline is laid out like it, with zeros for extents. */
export function readPattern(
  pattern: unknown,
  readExtent: (extent: unknown) => Polynomial = readPolynomial,
): { outline: Tower; sizes: Polynomial[] } {
  const sizes: Polynomial[] = [];
  return { outline: readShape(pattern, (extent) => sizes.push(readExtent(extent)) * 0), sizes };
}

/** Why a shape does not fit a pattern, or `undefined` if it does. Throws for a malformed pattern. */
export function misfit(tower: Tower, pattern: unknown): string | undefined {
  const { outline, sizes } = readPattern(pattern);
  const solver = new Solver();
  let reason = layoutMisfit(tower, outline);
  for (let axis = 0; !reason && axis < sizes.length; axis++)
    reason = solver.add({ size: sizes[axis], value: tower.extents[axis], where: '', axis })?.reason;
  if (!reason && solver.waiting.length > 0) throw unsolved(solver.waiting[0].size);
  return reason;
}
