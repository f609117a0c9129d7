// How many places a window has along an axis, when it moves by a stride.

import type { Negate } from './integer';
import type { Parse, Print } from './notation';
import type { AddNumerals, CompareNumerals, SubNumerals } from './numeral';
import type { AddPolynomials, AddTerm, DivPolynomials, SubPolynomials, Term } from './polynomial';
import type { DimAdd, DimSub, Numeral, SizeOf, TextOf } from './size';

type Append<Text extends string, Digit extends string> = Text extends '0'
  ? Digit
  : `${Text}${Digit}`;

/** The whole part of `Digits / By`, by long division. */
type Quotient<Digits, By, Left extends string = '0', Done extends string = '0'> =
  CompareNumerals<Left, By> extends '<'
    ? Digits extends `${infer Next}${infer Rest}`
      ? Quotient<Rest, By, Append<Left, Next>, Append<Done, '0'>>
      : Done
    : Quotient<Digits, By, SubNumerals<Left, By>, AddNumerals<Done, '1'>>;

/** `floor(Integer / By)`. Below zero, that rounds away from zero. */
type Floor<Integer, By> = Integer extends `-${infer Size}`
  ? Negate<AddNumerals<Quotient<SubNumerals<Size, '1'>, By>, '1'>>
  : Quotient<Integer, By>;

/** The text of `P / By + Constant`, or `?` where that division leaves a remainder. */
type Exactly<P extends Term[], By, Constant extends string = '0'> =
  DivPolynomials<P, Parse<By>> extends infer Whole extends Term[]
    ? [Whole] extends [never]
      ? '?'
      : Print<AddTerm<Whole, [Constant, []]>>
    : never;

/** `floor(P / By)`. Only the constant may leave a remainder, and only for a literal `By`. */
type FloorPolynomial<P extends Term[], By> = [P, By] extends [
  [...infer Named extends Term[], [infer Constant, []]],
  Numeral,
]
  ? Exactly<Named, By, Floor<Constant, By>>
  : Exactly<P, By>;

type StridedText<Extent, Window, Stride> = '?' extends Extent | Window | Stride
  ? '?'
  : Stride extends '0'
    ? '?'
    : FloorPolynomial<
        AddPolynomials<SubPolynomials<Parse<Extent>, Parse<Window>>, Parse<Stride>>,
        Stride
      >;

/** As for `DimAdd`, this is stuck where an operand is a type parameter, so that the name stays. */
type Way<Extent, Window, Stride> = [Stride] extends [1]
  ? 'adjacent'
  : [Extent] extends [never]
    ? 'adjacent'
    : [Window] extends [never]
      ? 'adjacent'
      : 'apart';

type Settled<Text extends string> = SizeOf<Text> extends infer N extends number ? N : never;

/**
 * How many places a window has along an axis when it moves by a stride:
 * `floor((Extent - Window) / Stride) + 1`. It is exact for literals, and for named sizes where the
 * stride divides the coefficient of every name. Otherwise it is `number`. Use it to write down a
 * size that depends on a type parameter.
 *
 * @example
 * ```ts
 * const places: StridedSize<7, 3, 2> = 3;
 * windows(zeros([7]), [3], { stride: [2] }).shape[0] === places; // => true
 * ```
 */
export type StridedSize<Extent, Window, Stride> = {
  // With no division to do, type parameters survive.
  adjacent: [Window] extends [1] ? Extent : DimSub<DimAdd<Extent, 1>, Window>;
  apart: Settled<StridedText<TextOf<Extent>, TextOf<Window>, TextOf<Stride>>>;
}[Way<Extent, Window, Stride>];

/** `floor((extent - window) / stride) + 1`, for a window that fits and a stride of at least 1. */
export const stridedSize = (extent: number, window: number, stride: number): number =>
  Math.floor((extent - window) / stride) + 1;
