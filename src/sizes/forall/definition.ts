// What is checked where a function is defined: that its names can be found, and that its body fits.

import type { FirstOf, None, Or, Sentence } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type { Is, IsSize } from '../../nat/logic';
import type { Dim, TextOf } from '../../nat/size';
import type { Item, Length } from '../../nat/tuple';
import type { Polynomial } from '../polynomial';
import { learnNames, newNames, type Solvable, unsolved, type UnsolvedProblem } from '../solvable';
import type { Solve } from '../solve';
import type { TypeOf, TypesOf } from './described';
import { type DescriptionProblem, type Node, nodesIn, type Param } from './description';
import type { Equations, IndexCheck } from './equations';
import type { BareEquations, HasValue, Outline, SolvedProblem, Spreads } from './signature';

type ParameterEquations<Parameters> = BareEquations<TypesOf<Parameters, true>>;
type ResultEquations<Result> = Equations<TypeOf<Result, true>, unknown, 'the result'>;

/** The texts that can give a name, as a union. */
type Binding<E> = E extends [infer Text, unknown, unknown, unknown]
  ? Text extends `...${infer Name}`
    ? Name
    : Text
  : never;

/** Every text that needs its names, in order. */
type Texts<All> = {
  [K in keyof All]: All[K] extends IndexCheck<infer Bound, unknown, unknown>
    ? TextOf<Bound> extends '?'
      ? '0'
      : TextOf<Bound>
    : [Binding<All[K]>] extends [never]
      ? '0'
      : Binding<All[K]>;
};

type NamesIn<All, Known = never> = Solvable<Binding<Item<All, number>>, Known>;

type Names<Parameters> = NamesIn<ParameterEquations<Parameters>>;

/** What a body gets first: a `Dim` for each name. */
export type Sizes<Parameters> = 0 extends 0
  ? { readonly [Name in Names<Parameters> & string]: Dim<Name> }
  : never;

type DescriptionsProblem<Parameters> = FirstOf<{
  [K in keyof Parameters]: DescriptionProblem<Parameters[K]>;
}>;

// These two try to solve only what is well formed.

export type ParametersProblem<Parameters> =
  Length<Parameters> extends 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8
    ? None<DescriptionsProblem<Parameters>> extends true
      ? UnsolvedProblem<Texts<ParameterEquations<Parameters>>, Names<Parameters>>
      : DescriptionsProblem<Parameters>
    : number extends Length<Parameters>
      ? 'the parameters must be a literal: write them in place, or add as const'
      : 'forall takes at most 8 parameters: put some in a record';

export type ResultProblem<Parameters, Result> =
  None<DescriptionProblem<Result>> extends true
    ? Or<
        `'...${Exclude<Spreads<Item<ResultEquations<Result>, number>>, SpreadsOf<Parameters>>}' is in the result but in no parameter`,
        UnsolvedProblem<
          Texts<ResultEquations<Result>>,
          NamesIn<ResultEquations<Result>, Names<Parameters>>
        >
      >
    : DescriptionProblem<Result>;

type SpreadsOf<Parameters> = Spreads<Item<ParameterEquations<Parameters>, number>>;

/** Inside a body each name is itself, and `'...b'` is one axis. */
type Rigid<Parameters> = Sizes<Parameters> & {
  [Name in SpreadsOf<Parameters> as `...${Name}`]: [Dim<Name>];
};

/** Whether the description is of what a promise gives. `any` and `never` are no promises. */
type IsLater<Result, Y> =
  Result extends Param<'value', unknown>
    ? false
    : IsSize<Y> extends true
      ? false
      : unknown extends Y
        ? false
        : Is<Y, Promise<unknown>>;

export type Returned<Result, Y> =
  IsLater<Result, Y> extends true ? Promise<TypeOf<Result, true>> : TypeOf<Result, true>;

type BodyEquations<Result, Y> = Equations<
  TypeOf<Result, true>,
  IsLater<Result, Y> extends true ? Awaited<Y> : Y,
  'the result'
>;

type BodyProblem<Parameters, Result, Y> = SolvedProblem<
  BodyEquations<Result, Y>,
  Solve<BodyEquations<Result, Y>, Rigid<Parameters>>
>;

/** `Proved`, written out so that a check stuck on a type parameter is reported under this name. */
export type FitsResult<Parameters, Result, Y> =
  None<Sentence<BodyProblem<Parameters, Result, Y>>> extends true
    ? Assignable<
        Y,
        ResultValues<Result, Y> extends infer Values extends KeepsLiterals ? Values : never
      >
    : Sentence<BodyProblem<Parameters, Result, Y>>;

type Assignable<Y, Values> = Is<Y, Values> extends true ? Y : Values;

type ResultValues<Result, Y> =
  true extends HasValue<TypeOf<Result, true>>
    ? IsLater<Result, Y> extends true
      ? Promise<Outline<TypeOf<Result, true>, unknown>>
      : Outline<TypeOf<Result, true>, unknown>
    : KeepsLiterals;

/** Any value. As a constraint it keeps the literals in what a body returns, with no `readonly`. */
export type KeepsLiterals =
  | 0
  | ''
  | boolean
  | { [key: string]: KeepsLiterals }
  | NonNullable<unknown>
  | null
  | undefined
  | void;

const binding = (node: Node): readonly Polynomial[] =>
  node.kind === 'array' ? node.sizes : node.kind === 'size' ? [node.size] : [];

/** The sizes that a description itself mentions, an index's bound among them. */
export const sizesIn = (node: Node): readonly Polynomial[] =>
  node.kind === 'index' ? [node.size] : binding(node);

/** Adds the names that the descriptions give to `known`, and refuses any that they cannot give. */
function checkSolvable(nodes: readonly Node[], known: Set<string>): void {
  learnNames(nodes.flatMap(binding), known);
  for (const size of nodes.flatMap(sizesIn))
    if (newNames(size, known).length > 0) throw unsolved(size);
}

const spreads = (nodes: readonly Node[]): string[] =>
  nodes.flatMap((node) => (node.kind === 'array' && node.sizes[node.spread]?.text) || []);

/** Checks a signature, and gives the names of its parameters. */
export function checkSignature(parameters: readonly Node[], result?: Node): string[] {
  if (parameters.length > 8)
    throw new TypeError('forall takes at most 8 parameters: put some in a record');
  const known = new Set<string>();
  const [given, returned] = [parameters.flatMap(nodesIn), result ? nodesIn(result) : []];
  checkSolvable(given, known);
  const stray = spreads(returned).find((name) => !spreads(given).includes(name));
  if (stray) throw new ShapeError(`'...${stray}' is in the result but in no parameter`);
  checkSolvable(returned, new Set(known));
  return [...known];
}
