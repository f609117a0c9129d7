// The type of a function made by `forall`. Each argument has a type parameter of its own, so that a
// misfit is one sentence on that argument.

import type { AnyAr } from '../../core/ar';
import type { Bounded, ComponentProblem } from '../../core/index/fin';
import type { None, Or, Sentence } from '../../core/messages/check';
import type { Identical, Is, IsStuck } from '../../nat/logic';
import type { Numeral, TextOf } from '../../nat/size';
import type { Item, Length } from '../../nat/tuple';
import type { KeepOthers } from '../evaluate';
import type { NamesOf } from '../polynomial';
import type { IsUnknown, Solve, WithProducts } from '../solve';
import type { Equations, IndexCheck, Join, One } from './equations';
import type { InSize, Substitute, Value } from './substitute';

/** The equations of all the arguments. */
type AllEquations<Formals, Given, Seen extends 0[] = [], Done = []> = Formals extends [
  infer Formal,
  ...infer Rest,
]
  ? AllEquations<
      Rest,
      Given,
      [...Seen, 0],
      Join<
        Done,
        Equations<
          Formal,
          Item<Given, Seen['length']>,
          `argument ${[...Seen, 0]['length'] & number}`
        >
      >
    >
  : Done;

/** What a call with nothing known about its arguments would have to solve. */
export type BareEquations<Formals> = AllEquations<Formals, unknown[]>;

/** The names of the `'...b'` among a union of equations. */
export type Spreads<E> = E extends [`...${infer Name}`, unknown, unknown, unknown] ? Name : never;

type PlainNames<E> = E extends [infer Text, unknown, unknown, unknown]
  ? Text extends `...${string}`
    ? never
    : NamesOf<Text>
  : never;

/** Multiplying is costly, so it is left out unless some `b` is used both with dots and without. */
type NeedsProducts<E> = None<Spreads<E> & PlainNames<E>> extends true ? false : true;

type Solution<Formals, Given> = Solve<
  NeedsProducts<Item<BareEquations<Formals>, number>> extends true
    ? WithProducts<AllEquations<Formals, Given>>
    : AllEquations<Formals, Given>,
  unknown
>;

type FoundIn<Formals, Given> = Item<Solution<Formals, Given>, 0>;

/** The first problem that `Solve` has met, or that is left once it has found all that it can. */
export type SolvedProblem<All, Solved> = Solved extends [infer Found, infer Problem, infer Idle]
  ? Or<Problem, Or<FreeProblem<Idle, keyof Found, All>, IndexProblem<All, Found>>>
  : never;

/** The names that an unknown extent may still give at run time. */
type Hidden<E> = E extends [infer Text, infer Size, unknown, unknown]
  ? IsUnknown<Size, Text> extends true
    ? NamesOf<Text>
    : never
  : never;

type FreeProblem<Idle, Known, All> = Idle extends [
  [infer Text extends string, infer Size, infer Where extends string, unknown],
  ...infer Rest,
]
  ? Exclude<NamesOf<Text>, Known> extends infer Name extends string
    ? [Name] extends [never]
      ? FreeProblem<Rest, Known, All>
      : Name extends Hidden<Item<All, number>>
        ? FreeProblem<Rest, Known, All>
        : `${Where}: size ${Text} is ${TextOf<Size>} whatever ${Name} is, which leaves ${Name} free`
    : never
  : never;

type IndexProblem<All, Found> = [Extract<Item<All, number>, { index: unknown }>] extends [never]
  ? never
  : FirstIndexProblem<All, Found>;

type FirstIndexProblem<All, Found> = All extends [infer First, ...infer Rest]
  ? First extends IndexCheck<infer Bound, infer I, infer Where extends string>
    ? Or<
        `${Where}: ${BoundProblem<I, InSize<Bound, Found>, AxisName<TextOf<Bound>>>}`,
        FirstIndexProblem<Rest, Found>
      >
    : FirstIndexProblem<Rest, Found>
  : never;

type AxisName<Text> = Text extends Numeral | '?' ? '0' : Text & string;

type BoundOf<I, Gate> = IsStuck<I, Gate> extends true ? I : I extends Bounded<infer N> ? N : I;

type BoundProblem<I, Extent, Axis extends string> = [I] extends [never]
  ? never
  : IsStuck<BoundOf<I, Axis> | Extent, Axis> extends true
    ? Is<I, Bounded<unknown>> | Identical<BoundOf<I, Axis>, Extent, Axis> extends true
      ? never
      : `this index is not proved to be in bounds for axis ${Axis}: use fin`
    : ComponentProblem<I, Extent, Axis>;

type ProblemOf<Formals, Given, N extends number> = Extract<
  SolvedProblem<AllEquations<Formals, Given>, Solution<Formals, Given>>,
  `argument ${N}${string}`
>;

export type HasValue<Formal> = Formal extends number
  ? never
  : Formal extends Value<unknown>
    ? true
    : Formal extends readonly (infer Part)[]
      ? HasValue<Part>
      : '~shape' extends keyof Formal
        ? Formal extends AnyAr<infer X>
          ? HasValue<X>
          : never
        : { [K in keyof Formal]: HasValue<Formal[K]> }[keyof Formal];

/** What an argument must be, shapes aside. It gives a callback among the values its context. */
export type Outline<Formal, Found> = Formal extends number
  ? number
  : Formal extends Value<infer T>
    ? Substitute<T, Found & KeepOthers>
    : Formal extends readonly (infer Part)[]
      ? readonly Outline<Part, Found>[]
      : '~shape' extends keyof Formal
        ? Formal extends AnyAr<infer X>
          ? AnyAr<Outline<X, Found>>
          : never
        : { [K in keyof Formal]: Outline<Formal[K], Found> };

/** `A`, if its values are as described. The compiler's own words say how they are not. */
type WithValues<Formal, A, Found> =
  Formal extends Value<unknown>
    ? Outline<Formal, Found>
    : true extends HasValue<Formal>
      ? Is<A, Outline<Formal, Found>> extends true
        ? A & Outline<Formal, Found>
        : Outline<Formal, Found>
      : unknown extends A
        ? Outline<Formal, Found>
        : A;

/** `Proved`, written out so that a check stuck on a type parameter is reported under this name. */
type FitsOrErase<A, Formal, Formals, Given, N extends number> =
  None<Sentence<ProblemOf<Formals, Given, N>>> extends true
    ? WithValues<Formal, A, FoundIn<Formals, Given>>
    : Sentence<ProblemOf<Formals, Given, N>>;

/** The first few of eight types, with labels. */
export type Labelled<Count, A, B, C, D, E, F, G, H> = [
  [],
  [a: A],
  [a: A, b: B],
  [a: A, b: B, c: C],
  [a: A, b: B, c: C, d: D],
  [a: A, b: B, c: C, d: D, e: E],
  [a: A, b: B, c: C, d: D, e: E, f: F],
  [a: A, b: B, c: C, d: D, e: E, f: F, g: G],
  [a: A, b: B, c: C, d: D, e: E, f: F, g: G, h: H],
][Count & number];

type At<Formals, Given, K extends number, N extends number> = `${K}` extends keyof Formals
  ? FitsOrErase<Item<Given, K>, Item<Formals, K>, Formals, Given, N>
  : never;

type Checked<Formals, Given> = Labelled<
  Length<Formals>,
  At<Formals, Given, 0, 1>,
  At<Formals, Given, 1, 2>,
  At<Formals, Given, 2, 3>,
  At<Formals, Given, 3, 4>,
  At<Formals, Given, 4, 5>,
  At<Formals, Given, 5, 6>,
  At<Formals, Given, 6, 7>,
  At<Formals, Given, 7, 8>
>;

type FormalsOf<Signature> = Signature extends (...formals: infer Formals) => unknown
  ? Formals
  : never;
type ResultOf<Signature> = Signature extends (...formals: never) => infer Result ? Result : never;

// Until the arguments are known, this `infer` and the one below keep the checker out of the arithmetic.
type Solved<Signature, Given> =
  FoundIn<FormalsOf<Signature>, Given> extends infer Found
    ? One<Substitute<ResultOf<Signature>, Found>>
    : never;

/**
 * A function made by `forall`. Read it as "for all sizes of the names in this signature".
 *
 * @example
 * ```ts
 * const flip = forall([['m', 'n']], (_, a) => transpose(a)); // type: Forall<(a: Ar<2, number, [Dim<'m'>, Dim<'n'>]>) => Ar<2, number, [Dim<'n'>, Dim<'m'>]>>
 * flip(zeros([2, 3])).shape; // => [3, 2]
 * ```
 */
export interface Forall<in out Signature> {
  <const A, const B, const C, const D, const E, const F, const G, const H>(
    ...values: Checked<FormalsOf<Signature>, [A, B, C, D, E, F, G, H]>
  ): Solved<Signature, [A, B, C, D, E, F, G, H]> extends [infer Result] ? Result : never;
}
