// Signed arithmetic on numerals, for the coefficients of polynomials.

import type {
  AddNumerals,
  CompareNumerals,
  DivNumerals,
  MulNumerals,
  SubNumerals,
} from './numeral';

export type Negate<A extends string> = A extends `-${infer Size}`
  ? Size
  : A extends '0'
    ? A
    : `-${A}`;

type Abs<A extends string> = A extends `-${infer Size}` ? Size : A;

/** `Size` with the sign of `A * B`. */
type Signed<Size extends string, A, B> = [A, B] extends [`-${string}`, `-${string}`]
  ? Size
  : `${A & string}${B & string}` extends `${string}-${string}`
    ? Negate<Size>
    : Size;

/** `A - B` for numerals. */
type Minus<A, B> = CompareNumerals<A, B> extends '<' ? `-${SubNumerals<B, A>}` : SubNumerals<A, B>;

export type AddIntegers<A, B> = A extends `-${infer SizeA}`
  ? B extends `-${infer SizeB}`
    ? `-${AddNumerals<SizeA, SizeB>}`
    : Minus<B, SizeA>
  : B extends `-${infer SizeB}`
    ? Minus<A, SizeB>
    : AddNumerals<A, B>;

export type MulIntegers<A extends string, B extends string> = Signed<
  MulNumerals<Abs<A>, Abs<B>>,
  A,
  B
>;

/** `A / B`, or `never` where that leaves a remainder. */
export type DivIntegers<A extends string, B extends string> = Signed<
  DivNumerals<Abs<A>, Abs<B>>,
  A,
  B
>;
