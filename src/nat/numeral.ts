// School arithmetic on numerals: natural numbers as decimal strings with no leading zero.
// Types named `…Reversed` take and give their digits last first, the way a carry travels.

import type { CompareDigits, Complement, Digit, Order, ProductColumn, SumColumn } from './digits';

type Reverse<Text, Done extends string = ''> = Text extends `${infer Head}${infer Rest}`
  ? Reverse<Rest, `${Head}${Done}`>
  : Done;

type Trim<Text extends string> = Text extends `0${infer Rest}`
  ? Rest extends ''
    ? '0'
    : Trim<Rest>
  : Text;

type AddReversed<
  A extends string,
  B extends string,
  Carry extends Digit = 0,
  Done extends string = '',
> = A extends `${infer X extends Digit}${infer RestA}`
  ? B extends `${infer Y extends Digit}${infer RestB}`
    ? AddReversed<
        RestA,
        RestB,
        SumColumn<X, Y, Carry>['carry'],
        `${Done}${SumColumn<X, Y, Carry>['digit']}`
      >
    : // B has run out: only a carry can still change A.
      Carry extends 0
      ? `${Done}${A}`
      : AddReversed<A, '1', 0, Done>
  : // A has run out.
    Carry extends 0
    ? `${Done}${B}`
    : AddReversed<'1', B, 0, Done>;

/** Adds the nines' complement of `B`, and one; the last carry is dropped. Gives digits first first. */
type Difference<
  A,
  B,
  Carry extends Digit = 1,
  Done extends string = '',
> = A extends `${infer X extends Digit}${infer RestA}`
  ? (B extends '' ? '0' : B) extends `${infer Y extends Digit}${infer RestB}`
    ? Difference<
        RestA,
        RestB,
        SumColumn<X, Complement[Y], Carry>['carry'],
        `${SumColumn<X, Complement[Y], Carry>['digit']}${Done}`
      >
    : never
  : Done;

type ScaleReversed<
  A,
  By extends Digit,
  Carry extends Digit = 0,
  Done extends string = '',
> = A extends `${infer X extends Digit}${infer Rest}`
  ? ScaleReversed<
      Rest,
      By,
      ProductColumn<X, By, Carry>['carry'],
      `${Done}${ProductColumn<X, By, Carry>['digit']}`
    >
  : Carry extends 0
    ? Done
    : `${Done}${Carry}`;

/** Each digit of `B` settles one digit of the product; `Pending` holds the others. */
type MulReversed<
  A,
  B,
  Pending extends string = '',
  Done extends string = '',
> = B extends `${infer Y extends Digit}${infer RestB}`
  ? AddReversed<Pending, ScaleReversed<A, Y>> extends `${infer Settled}${infer Rest}`
    ? MulReversed<A, RestB, Rest, `${Done}${Settled}`>
    : never
  : `${Done}${Pending}`;

export type AddNumerals<A, B> = Reverse<AddReversed<Reverse<A>, Reverse<B>>>;

/** `A - B`, where `A` is at least `B`. */
export type SubNumerals<A, B> = Trim<Difference<Reverse<A>, Reverse<B>>>;

export type MulNumerals<A extends string, B extends string> = '0' extends A | B
  ? '0'
  : A extends '1'
    ? B
    : B extends '1'
      ? A
      : Reverse<MulReversed<Reverse<A>, Reverse<B>>>;

/** The longer numeral is greater; at equal lengths the first differing digit decides. */
export type CompareNumerals<A, B, SoFar extends Order = '='> = A extends `${infer X}${infer RestA}`
  ? B extends `${infer Y}${infer RestB}`
    ? CompareNumerals<RestA, RestB, SoFar extends '=' ? CompareDigits<X, Y> : SoFar>
    : '>'
  : B extends ''
    ? SoFar
    : '<';

/** One digit of a long division, and what is left over. */
type DivideOnce<Left extends string, By, Times extends unknown[] = []> =
  CompareNumerals<Left, By> extends '<'
    ? [Times['length'], Left]
    : DivideOnce<SubNumerals<Left, By>, By, [...Times, 0]>;

/** `A / B` for a `B` that is not zero, or `never` where that leaves a remainder. */
export type DivNumerals<
  A,
  B,
  Left extends string = '',
  Done extends string = '',
> = A extends `${infer X}${infer Rest}`
  ? DivideOnce<Trim<`${Left}${X}`>, B> extends [
      infer Times extends number,
      infer Over extends string,
    ]
    ? DivNumerals<Rest, B, Over, `${Done}${Times}`>
    : never
  : Left extends '0'
    ? Trim<Done>
    : never;
