// What an argument says about the names in its parameter: a list of equations, in order, for `Solve`.
// An argument of type `any` or `unknown` gives every equation, with unknown sizes.

import type { Ar } from '../../core/ar';
import type { Bounded } from '../../core/index/fin';
import type { None } from '../../core/messages/check';
import type { Show } from '../../core/messages/show';
import type { NaturalProblem } from '../../core/shape/natural';
import type { LevelsDiffer, ShapesDiffer } from '../../core/shape/same-shape';
import type { Extents, ShapeOf } from '../../core/shape/shape';
import type { Is, IsSize, IsStuck, IsUnion, Same } from '../../nat/logic';
import type { Dim, TextOf } from '../../nat/size';
import type { IsOpen, Item, Length } from '../../nat/tuple';
import type { AnyOf, Descending } from '../../nat/union';
import type { Equation, FixedProblem } from '../solve';
import type { Value } from './substitute';

/** Says that `I` must be an index below `Bound`, which is checked once the names are found. */
export type IndexCheck<Bound, I, Where> = { bound: Bound; index: I; where: Where };

export type One<T> = [T];

/** Not `Concat`, whose tests lead the checker into a list that is stuck. */
export type Join<A, B> = [A, B] extends [
  infer First extends unknown[],
  infer Second extends unknown[],
]
  ? [...First, ...Second]
  : never;

export type Equations<Formal, A, Where extends string> =
  IsSize<A> extends true
    ? IsStuck<A, Where> extends true
      ? OfNumber<Formal, A, Where>
      : [A] extends [never]
        ? OfObject<Formal, unknown, Where>
        : [A] extends [number]
          ? OfNumber<Formal, A, Where>
          : Needs<Formal, Where>
    : OfObject<Formal, A, Where>;

type Needs<Formal, Where extends string> = Formal extends number
  ? [`${Where} needs a number`]
  : Formal extends Value<unknown>
    ? []
    : Formal extends readonly unknown[]
      ? [`${Where} needs a list`]
      : '~shape' extends keyof Formal
        ? [`${Where} needs an array`]
        : [`${Where} needs a record`];

type OfNumber<Formal, A, Where extends string> =
  Formal extends Bounded<infer Bound>
    ? One<IndexCheck<Bound, A, Where>>
    : Formal extends number
      ? Join<Unnatural<A, Where>, OfSize<Formal, A, Where, ''>>
      : Needs<Formal, Where>;

type Unnatural<A, Where extends string> =
  IsStuck<A, Where> extends true
    ? []
    : None<NaturalProblem<A>> extends true
      ? []
      : [`${Where}: ${NaturalProblem<A>}`];

type OfSize<Formal, Size, Where extends string, Axis extends string> =
  Formal extends Value<infer Fixed>
    ? FixedProblem<Fixed, Size, Where, Axis>
    : One<Equation<TextOf<Formal>, Size, Where, Axis>>;

type OfObject<Formal, A, Where extends string> = Formal extends number
  ? unknown extends A
    ? OfNumber<Formal, Formal extends Bounded<unknown> ? never : number, Where>
    : Needs<Formal, Where>
  : Formal extends Value<unknown>
    ? []
    : Formal extends readonly (infer Part)[]
      ? OfList<Part, A, Where>
      : '~shape' extends keyof Formal
        ? OfArray<Formal, A, Where>
        : unknown extends A
          ? OfKeys<Formal, Descending<keyof Formal>, A, Where>
          : Is<A, object> extends true
            ? OfKeys<Formal, Descending<keyof Formal>, A, Where>
            : Needs<Formal, Where>;

/** A path goes after the argument's number, as in `argument 2, layers[3].w`. */
type AtKey<Where extends string, Key> = Where extends `${string},${string}`
  ? `${Where}.${Key & (string | number)}`
  : `${Where}, ${Key & (string | number)}`;

type AtItem<
  Where extends string,
  Place extends string | number = '',
> = Where extends `${string},${string}` ? `${Where}[${Place}]` : `${Where}, [${Place}]`;

/** The order in which keys were written is lost. From z to a, `w` at least comes before `bias`. */
type OfKeys<Formal, Keys, A, Where extends string, Done = []> = Keys extends [
  infer Key extends keyof Formal,
  ...infer Rest,
]
  ? OfKeys<
      Formal,
      Rest,
      A,
      Where,
      Join<Done, Equations<Formal[Key], Field<A, Key>, AtKey<Where, Key>>>
    >
  : Done;

type Field<A, Key> = unknown extends A ? unknown : Key extends keyof A ? A[Key] : undefined;

type OfList<Formal, A, Where extends string> = unknown extends A
  ? Equations<Formal, unknown, AtItem<Where>>
  : Is<A, readonly unknown[]> extends true
    ? true extends IsOpen<A> | IsUnion<A>
      ? OfMembers<Formal, Item<A, number>, AtItem<Where>>
      : OfItems<Formal, A, Where>
    : [`${Where} needs a list`];

/** Each item of a tuple, but for those of the same type as the one before. */
type OfItems<
  Formal,
  Items,
  Where extends string,
  Before = never,
  Seen extends 0[] = [],
  Done = [],
> = Items extends readonly [infer Head, ...infer Rest]
  ? OfItems<
      Formal,
      Rest,
      Where,
      Head,
      [...Seen, 0],
      Same<Head, Before> extends true
        ? Done
        : Join<Done, Equations<Formal, Head, AtItem<Where, Seen['length']>>>
    >
  : Done;

/** Items of several types must all fit. */
type OfMembers<Formal, A, Where extends string, Done = []> =
  IsStuck<A, Where> extends true
    ? Join<Done, Equations<Formal, A, Where>>
    : IsUnion<A> extends true
      ? OfMembers<
          Formal,
          Exclude<A, AnyOf<A>>,
          Where,
          Join<Done, Equations<Formal, AnyOf<A>, Where>>
        >
      : Join<Done, Equations<Formal, A, Where>>;

type OfArray<Formal, A, Where extends string> =
  Formal extends Ar<infer L, infer X, infer S>
    ? unknown extends A
      ? Join<OfExtents<Extents<S>, number[], Where>, OfElements<X, never, Where>>
      : A[] extends {
            readonly level: number;
            readonly shape: unknown;
            toJSON(): { data: unknown };
          }[]
        ? Join<
            OfShape<L, S, Item<A, 'level'>, Item<A, 'shape'>, Where>,
            OfElements<X, ElementOf<A>, Where>
          >
        : [`${Where} needs an array`]
    : never;

type ElementOf<A> = A extends { toJSON(): { data: (infer X)[] } } ? X : never;

type OfElements<Formal, X, Where extends string> = number extends Formal
  ? IsStuck<X, Where> extends true
    ? []
    : [X] extends [number]
      ? []
      : [`${Where} needs numbers`]
  : OfMembers<Formal, X, AtItem<Where>>;

type OfShape<L, Formal, Level, S, Where extends string> =
  LevelsDiffer<L, Level> extends true
    ? Misfit<Formal, S, Where, `it is at level ${Level & number}, not ${L & number}`>
    : IsOpen<Extents<S>> extends true
      ? OfExtents<Extents<Formal>, number[], Where>
      : IsArranged<L, Formal, S> extends true
        ? OfExtents<Extents<Formal>, Extents<S>, Where>
        : Misfit<Formal, S, Where, 'its axes differ in number or arrangement'>;

type IsArranged<L, Formal, S> = L extends 2
  ? Length<Formal> extends Length<S>
    ? true
    : [Extract<Item<Formal, number>, Dim<`...${string}`>>] extends [never]
      ? false
      : // With `'...b'` there is at least one axis for each of the other extents.
        Formal extends [unknown, ...infer Others]
        ? Is<keyof Others, keyof S>
        : never
  : ShapesDiffer<ShapeOf<Formal>, ShapeOf<S>> extends true
    ? false
    : true;

type Misfit<Formal, S, Where extends string, Reason extends string> = [
  `${Where}: ${IsStuck<Item<Extents<S>, number>, Where> extends true ? 'this shape' : `shape ${Show<S>}`} does not fit ${Show<Formal>}: ${Reason}`,
];

/** Pairs off extents. `Seen` counts the axes of the argument, which `E` has left or is `number[]`. */
type OfExtents<
  Formal,
  E,
  Where extends string,
  Seen extends unknown[] = [],
  Done = [],
> = Formal extends [infer Head, ...infer Rest]
  ? TextOf<Head> extends `...${infer Name}`
    ? Spread<E, Rest> extends [infer Axes extends unknown[], infer Left]
      ? OfExtents<
          Rest,
          Left,
          Where,
          [...Seen, ...Axes],
          Join<Done, One<Equation<`...${Name}`, Axes, Where>>>
        >
      : never
    : E extends [infer Size, ...infer Left]
      ? OfExtents<
          Rest,
          Left,
          Where,
          [...Seen, 0],
          Join<Done, OfSize<Head, Size, Where, `${Seen['length']}`>>
        >
      : OfExtents<Rest, E, Where, Seen, Join<Done, OfSize<Head, number, Where, ''>>>
  : Done;

/** Splits extents into those that `'...b'` stands for, and one for each of `After`. */
type Spread<E, After, Left extends unknown[] = []> = After extends [unknown, ...infer Rest]
  ? E extends [...infer Axes, infer Last]
    ? Spread<Axes, Rest, [Last, ...Left]>
    : [number[], number[]]
  : [E, Left];
