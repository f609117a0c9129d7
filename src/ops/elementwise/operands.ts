// The operands of an element-wise function, as types: arrays of one shape, and plain values.
//
// No conditional type can tell `A extends AnyAr<number>` from `N extends number` without getting
// stuck on one of them, but inference reads constraints. So each operand `A` comes with a type
// parameter `DA` that is inferred from its dtype, and is `never` if it is a plain value.

import type { AnyAr, Ar, SomeAr } from '../../core/ar';
import type { Proved } from '../../core/messages/check';
import type { SameShapeProblem } from '../../core/shape/same-shape';
import type { DType } from '../../kernels/dtype';
import type { IsSize, IsStuck } from '../../nat/logic';

export type Operand<X = number> = SomeAr<X> | X;

/** Lets any operand be asked for its level and shape. Those of a plain value are `unknown`. */
interface Fields {
  readonly level?: unknown;
  readonly shape?: unknown;
  valueOf(): unknown;
}

/** `A` itself. The other branch is only there to infer `DA` from. */
export type Seen<A, DA> = [DA] extends [unknown] ? A : { readonly dtype: DA };

/** What `DA` is where nothing is inferred. */
export type DTypeOf<A> = IsSize<A> extends true ? never : DType;

export type FirstArray<A, DA, B> = [DA] extends [never] ? B : A;

/** An array of `X` shaped like `A`. If `A` may also be a plain value, its shape is unknown. */
export type Like<A extends Fields, X> =
  IsSize<A['level']> extends true ? Ar<A['level'] & number, X, A['shape']> : AnyAr<X>;

export const STRETCH = 'to stretch axes, use broadcast(a, b)';

export type ShapesProblem<
  Verb extends string,
  S,
  T,
> = `${SameShapeProblem<Verb, S, T>}: ${typeof STRETCH}` extends infer Text ? Text : never;

export type MisfitProblem<Verb extends string, A extends Fields, DA, B extends Fields, DB> = [
  DA & DB,
] extends [never]
  ? // A plain value fits any shape.
    never
  : IsSize<A['level']> | IsSize<B['level']> extends true
    ? boolean extends IsStuck<A, DA> | IsStuck<B, DB>
      ? // Just one is a bare type parameter, so its shape counts as unknown.
        never
      : ShapesProblem<Verb, A['shape'], B['shape']>
    : // One may be a plain value.
      never;

/** The last operand, `B`. One of the `Count` must be an array. */
export type Second<
  Verb extends string,
  A extends Fields,
  DA,
  B extends Fields,
  DB,
  Count extends string = 'two',
> = Proved<
  Seen<B, DB>,
  [DA | DB] extends [never]
    ? `cannot ${Verb} ${Count} plain ${A | B extends number ? 'numbers' : 'values'}: one must be an array`
    : MisfitProblem<Verb, A, DA, B, DB>
>;
