// Patterns: shapes in which an extent may be a string such as 'n', '2*m' or 'n+1'.

import type { Or } from '../core/messages/check';
import { ShapeError } from '../core/messages/errors';
import { show } from '../core/messages/show';
import { natural } from '../core/shape/natural';
import { readShape, type ShapeProblem } from '../core/shape/read-shape';
import { sameShape } from '../core/shape/same-shape';
import type { Shape, Shaped } from '../core/shape/shape';
import type { Tower } from '../core/shape/tower';
import type { IsSize } from '../nat/logic';
import type { IsPolynomial, Parse, Print } from '../nat/notation';
import type { SizeOf } from '../nat/size';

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
        ? SizeOf<Print<Parse<P>>>
        : number
    : P;

/** The shape that a pattern promises. */
export type Bound<P> =
  IsSize<P> extends true
    ? BindExtent<P>
    : Shape extends P
      ? Shape
      : { [K in keyof P]: Bound<P[K]> };

type SyntaxProblem<P> = P extends string
  ? string extends P
    ? never
    : IsPolynomial<P> extends true
      ? never
      : `'${P}' is not a size pattern: write one like 'n', '2*n' or 'n+1'`
  : P extends readonly (infer Part)[]
    ? SyntaxProblem<Part>
    : P extends Shaped<unknown, infer E>
      ? SyntaxProblem<E>
      : never;

export type PatternProblem<P> = Or<SyntaxProblem<P>, ShapeProblem<Bound<P>>>;

const SYNTAX = /^-?(0|[1-9]\d*|[A-Za-z_]\w*)([-+*](0|[1-9]\d*|[A-Za-z_]\w*))*$/;

interface Equation {
  readonly text: string;
  readonly axis: number;
  /** A sum of products of numerals and names. */
  readonly terms: string[][];
}

const isName = (factor: string): boolean => !/^-?\d/.test(factor);

function parse(extent: unknown, axis: number): Equation {
  if (typeof extent === 'string' && !SYNTAX.test(extent)) {
    throw new ShapeError(
      `${show(extent)} is not a size pattern: write one like 'n', '2*n' or 'n+1'`,
    );
  }
  const text = typeof extent === 'string' ? extent : `${natural(extent)}`;
  const terms = text.replaceAll('-', '+-1*').split('+').filter(Boolean);
  return { text, axis, terms: terms.map((term) => term.split('*')) };
}

const evaluate = ({ terms }: Equation, valueOf: (name: string) => number): number =>
  terms.reduce(
    (sum, term) =>
      sum + term.reduce((x, factor) => x * (isName(factor) ? valueOf(factor) : +factor), 1),
    0,
  );

/** Why a shape does not fit a pattern, or `undefined` if it does. Throws for a malformed pattern. */
export function misfit(tower: Tower, pattern: unknown): string | undefined {
  const pending: Equation[] = [];
  const outline = readShape(pattern, (extent) => pending.push(parse(extent, pending.length)) * 0);
  if (outline.level !== tower.level) return `it is at level ${tower.level}, not ${outline.level}`;
  if (!sameShape(outline.below, tower.below)) return 'its axes differ in number or arrangement';

  const values = new Map<string, number>();
  const unbound = (factors: string[]): string[] =>
    factors.filter((name) => isName(name) && !values.has(name));
  // An equation can be settled once it has no more than one unbound name, to the first power.
  const isReady = ({ terms }: Equation): boolean =>
    new Set(unbound(terms.flat())).size < 2 && terms.every((term) => unbound(term).length < 2);

  while (pending.length > 0) {
    const ready = pending.findIndex(isReady);
    if (ready < 0) {
      throw new ShapeError(
        `cannot solve the pattern '${pending[0].text}': give its names axes of their own`,
      );
    }
    const [equation] = pending.splice(ready, 1);
    const { text, axis, terms } = equation;
    const extent = tower.extents[axis];
    const [name] = unbound(terms.flat());
    const constant = evaluate(equation, (known) => values.get(known) ?? 0);
    const slope = evaluate(equation, (known) => values.get(known) ?? 1) - constant;
    if (slope !== 0) {
      const value = (extent - constant) / slope;
      if (!Number.isInteger(value) || value < 0) {
        return `axis ${axis} of size ${extent} is not ${text} for any size ${name}`;
      }
      values.set(name, value);
    } else if (constant !== extent) {
      return terms.flat().some(isName)
        ? `size ${text} cannot be both ${constant} and ${extent}`
        : `axis ${axis} has size ${extent}, not ${text}`;
    }
  }
  return undefined;
}
