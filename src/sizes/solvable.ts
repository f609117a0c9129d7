// Which patterns can be solved at all. Names are found one at a time, each from an extent in which
// it is the only new name and is not squared.

import { ShapeError } from '../core/messages/errors';
import type { None } from '../core/messages/check';
import type { IsUnion } from '../nat/logic';
import type { DivMonomials } from '../nat/monomial';
import type { Parse } from '../nat/notation';
import type { Term } from '../nat/polynomial';
import type { NamesOf, Polynomial } from './polynomial';

type Squares<T, Name> = T extends Term ? DivMonomials<T[1], [Name, Name]> : never;

/** Whether a text has no new name, or one that it gives the value of. `New` is their union. */
export type Gives<Text, New> = [New] extends [never]
  ? true
  : IsUnion<New> extends true
    ? false
    : None<Squares<Extract<Parse<Text>, Term[]>[number], New>>;

type Given<Text, Known> = Text extends unknown
  ? Exclude<NamesOf<Text>, Known> extends infer New
    ? Gives<Text, New> extends true
      ? New
      : never
    : never
  : never;

/** All the names that a union of texts gives. */
export type Solvable<Texts, Known = never> =
  None<Given<Texts, Known>> extends true ? Known : Solvable<Texts, Known | Given<Texts, Known>>;

/** The problem with the first of the texts that has a name which is not `Known`. */
export type UnsolvedProblem<Texts, Known> = Texts extends [infer Text extends string, ...infer Rest]
  ? None<Exclude<NamesOf<Text>, Known>> extends true
    ? UnsolvedProblem<Rest, Known>
    : `cannot solve the pattern '${Text}': give its names axes of their own`
  : never;

export interface Known {
  has(name: string): boolean;
}

export const newNames = ({ names }: Polynomial, known: Known): string[] =>
  names.filter((name) => !known.has(name));

/** Whether the polynomial has no new name, or one that it gives the value of. */
export function isReady(size: Polynomial, known: Known): boolean {
  const [name, other] = newNames(size, known);
  return !other && size.terms.every(([, names]) => names.indexOf(name) === names.lastIndexOf(name));
}

export const unsolved = ({ text }: Polynomial): ShapeError =>
  new ShapeError(`cannot solve the pattern '${text}': give its names axes of their own`);

/** Adds to `known` all the names that the polynomials give. */
export function learnNames(sizes: readonly Polynomial[], known: Set<string>): void {
  for (let before = -1; before < known.size;) {
    before = known.size;
    for (const size of sizes) if (isReady(size, known)) for (const n of size.names) known.add(n);
  }
}
