// Finds the types of names from the types of extents. It is the twin of `solver.ts`, and `Found`
// maps each name that is known so far to its size. An unknown extent teaches nothing, and is left
// to run time. A type parameter may be bound to a name, but equals only itself.

import type { Show } from '../core/messages/show';

import type { Prod } from '../core/shape/shape';
import type { Identical, Is, IsStuck } from '../nat/logic';
import type { Parse, Print } from '../nat/notation';
import type {
  AddPolynomials,
  DivPolynomials,
  IsPositive,
  MulPolynomials,
  SubPolynomials,
  Term,
} from '../nat/polynomial';
import type { Differ, DimAdd, DimSub, SizeOf, TextOf, TextsDiffer } from '../nat/size';
import type { Append, IsOpen, Item, Length } from '../nat/tuple';
import type { Evaluate } from './evaluate';
import type { NamesOf } from './polynomial';
import type { Gives } from './solvable';

/**
 * Says that `Text` is `Size`, which was found at `Where`, on an axis if `Axis` is not `''`. The text
 * `'...b'` takes a list of sizes.
 */
export type Equation<Text, Size, Where, Axis = ''> = [Text, Size, Where, Axis];

/**
 * `[Found, Problem, Idle]`. Among the equations there may be sentences, for problems that are already
 * known, and other things, which are passed over. `Idle` is as in `Solver`.
 */
export type Solve<
  Equations,
  Found,
  Waiting extends unknown[] = [],
  Idle extends unknown[] = [],
> = Equations extends [infer First, ...infer Rest]
  ? First extends [
      infer Text extends string,
      infer Size,
      infer Where extends string,
      infer Axis extends string,
    ]
    ? Step<Text, Size, Axis, Found> extends infer Outcome
      ? Outcome extends 0
        ? Solve<Rest, Found, Waiting, Idle>
        : Outcome extends [infer More]
          ? Solve<Waiting extends [] ? Rest : [...Waiting, ...Rest], More, [], Idle>
          : Outcome extends 1
            ? Solve<Rest, Found, [...Waiting, First], Idle>
            : Outcome extends 2
              ? Solve<Rest, Found, Waiting, [...Idle, First]>
              : [Found, `${Where}: ${Outcome & string}`, []]
      : never
    : First extends string
      ? [Found, First, []]
      : Solve<Rest, Found, Waiting, Idle>
  : [Found, never, Idle];

/** 0 if there is nothing to learn, 1 to wait, 2 if idle, `[Found]` with a new name, or a sentence. */
type Step<Text extends string, Size, Axis extends string, Found> = Text extends `...${string}`
  ? AxesStep<Text, Size, Found>
  : IsUnknown<Size, Text> extends true
    ? 0
    : SizeStep<Text, Size, Axis, Found>;

type Bind<Found, Name, Size> = [Found & Record<Name & string, Size>];

type SizeStep<Text extends string, Size, Axis extends string, Found> = Text extends keyof Found
  ? Compare<Text, Found[Text], Size, Axis>
  : Text extends NamesOf<Text>
    ? Bind<Found, Text, Size>
    : PolynomialStep<Text, Size, Axis, Found, Exclude<NamesOf<Text>, keyof Found>>;

/** Whether two sizes that must be equal clash, or are `'unproved'` because of a type parameter. */
type Clashes<A, B, Gate> =
  IsStuck<A | B, Gate> extends true
    ? true extends Identical<A, B, Gate> | IsUnknown<A, Gate> | IsUnknown<B, Gate>
      ? false
      : 'unproved'
    : Differ<A, B>;

export type IsUnknown<Size, Gate> =
  IsStuck<Size, Gate> extends true ? false : Is<TextOf<Size>, '?'>;

type Compare<Text extends string, Expected, Size, Axis extends string> =
  Clashes<Expected, Size, Text> extends false
    ? 0
    : Clashes<Expected, Size, Text> extends true
      ? Clash<Text, TextOf<Expected>, TextOf<Size>, Axis>
      : Unproved<Text, Axis>;

/** In place of an equation, for a size that was given as a value and not as a string. */
export type FixedProblem<Expected, Size, Where extends string, Axis extends string> =
  Clashes<Expected, Size, Where> extends false
    ? []
    : Clashes<Expected, Size, Where> extends true
      ? [`${Where}: ${Clash<TextOf<Expected>, TextOf<Expected>, TextOf<Size>, Axis>}`]
      : [`${Where}: ${Unproved<'the one described', Axis>}`];

type Unproved<
  Text extends string,
  Axis extends string,
> = `${Axis extends '' ? 'this size' : `the size of axis ${Axis}`} is not proved to be ${Text}: a type parameter equals only itself`;

type Clash<
  Text extends string,
  Expected extends string,
  Size extends string,
  Axis extends string,
> = Expected extends Text
  ? Axis extends ''
    ? `size ${Size} is not ${Text}`
    : `axis ${Axis} has size ${Size}, not ${Text}`
  : `size ${Text} cannot be both ${Expected} and ${Size}`;

type PolynomialStep<Text extends string, Size, Axis extends string, Found, New> =
  Gives<Text, New> extends false
    ? 1
    : IsStuck<Size | Item<Found, NamesOf<Text>>, Text> extends true
      ? ParameterStep<Text, Size, Axis, Found, New>
      : Linear<Parse<Text>, New, Found> extends [
            infer Slope extends Term[],
            infer Constant extends Term[],
          ]
        ? Slope extends []
          ? // There is no new name, or a zero multiplies it.
            TextsDiffer<Print<Constant>, TextOf<Size>> extends true
            ? Clash<Text, Print<Constant>, TextOf<Size>, Axis>
            : [New] extends [never]
              ? 0
              : 2
          : Quotient<
                SubPolynomials<Parse<TextOf<Size>>, Constant>,
                Slope
              > extends infer Value extends string
            ? Value extends '?'
              ? `${Axis extends '' ? '' : `axis ${Axis} of `}size ${TextOf<Size>} is not ${Text} for any size ${New & string}${Others<Parse<Text>, New, Found>}`
              : Bind<Found, New, SizeOf<Value>>
            : never
        : never;

/** With a type parameter, only a constant can be added or taken away. */
type ParameterStep<Text extends string, Size, Axis extends string, Found, New> = [New] extends [
  never,
]
  ? Compare<Text, Evaluate<Text, Found>, Size, Axis>
  : Text extends `${New & string}+${infer Constant extends number}`
    ? Bind<Found, New, DimSub<Size, Constant>>
    : Text extends `${New & string}-${infer Constant extends number}`
      ? Bind<Found, New, DimAdd<Size, Constant>>
      : Unproved<Text, Axis>;

/** The terms as `[Slope, Constant]` in the name `New`, with the other names put in. */
type Linear<
  Terms,
  New,
  Found,
  Slope extends Term[] = [],
  Constant extends Term[] = [],
> = Terms extends [[infer Factor extends string, infer Names extends string[]], ...infer Rest]
  ? [New & Names[number]] extends [never]
    ? Linear<Rest, New, Found, Slope, AddPolynomials<Constant, Times<[[Factor, []]], Names, Found>>>
    : Linear<Rest, New, Found, AddPolynomials<Slope, Times<[[Factor, []]], Names, Found>>, Constant>
  : [Slope, Constant];

type Times<P, Names, Found> = Names extends [infer Name, ...infer Rest]
  ? Times<Name extends keyof Found ? MulPolynomials<P, Parse<TextOf<Found[Name]>>> : P, Rest, Found>
  : P;

/** The text of `P / Q`, or `?` where that is not exact or is negative whatever the names are. */
type Quotient<P extends Term[], Q extends Term[]> =
  DivPolynomials<P, Q> extends infer Whole extends Term[]
    ? [Whole] extends [never]
      ? '?'
      : IsPositive<SubPolynomials<[], Whole>> extends true
        ? '?'
        : Print<Whole>
    : never;

/** Such as `, where h is 2 and k is 3`. */
type Others<Terms, Seen, Found, Done extends string = ''> = Terms extends [
  [string, infer Names],
  ...infer Rest,
]
  ? Names extends [infer Name extends string, ...infer More]
    ? Others<
        [['', More], ...Rest],
        Seen | Name,
        Found,
        Name extends Seen
          ? Done
          : `${Done}${Done extends '' ? ', where' : ' and'} ${Name} is ${TextOf<Item<Found, Name>>}`
      >
    : Others<Rest, Seen, Found, Done>
  : Done;

type AxesStep<Text extends string, Axes, Found> =
  IsOpen<Axes> extends true
    ? 0
    : Text extends keyof Found
      ? AxesClash<Found[Text], Axes, Text> extends false
        ? Bind<Omit<Found, Text>, Text, BetterKnown<Found[Text], Axes, Text>>
        : IsStuck<Item<Found[Text] | Axes, number>, Text> extends true
          ? `these axes are not proved to be ${Text}: a type parameter equals only itself`
          : `axes ${Text} cannot be both ${Show<Found[Text]>} and ${Show<Axes>}`
      : Bind<Found, Text, Axes>;

type AxesClash<A, B, Gate> =
  Length<A> extends Length<B>
    ? Item<{ [K in keyof A]: Clashes<A[K], Item<B, K>, Gate> }, number>
    : true;

type BetterKnown<A, B, Gate> = {
  [K in keyof A]: IsUnknown<A[K], Gate> extends true ? Item<B, K> : A[K];
};

/** The equations, and after each for a `'...b'` one that makes `b` the product of its axes. */
export type WithProducts<Equations, Done extends unknown[] = []> = Equations extends [
  infer First,
  ...infer Rest,
]
  ? First extends [`...${infer Name}`, infer Axes, infer Where, unknown]
    ? WithProducts<Rest, Append<[...Done, First], Equation<Name, Prod<Axes>, Where>>>
    : WithProducts<Rest, [...Done, First]>
  : Done;
