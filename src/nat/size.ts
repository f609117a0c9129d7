// Arithmetic on sizes. A size is worked on as its text: a numeral for a literal, a polynomial for
// a named size, and `?` for anything unknown. Numerals take a short cut past the polynomials.

import type { IsUnion, Same } from './logic';
import type { Parse, Print } from './notation';
import type {
  AddNumerals,
  CompareNumerals,
  DivNumerals,
  MulNumerals,
  SubNumerals,
} from './numeral';
import type {
  AddPolynomials,
  DivPolynomials,
  IsPositive,
  MulPolynomials,
  SubPolynomials,
} from './polynomial';

/**
 * A size known only at run time, whose type remembers a name, or a polynomial in names. It is a
 * plain number, and equal polynomials are one type.
 *
 * @example
 * ```ts
 * const n: Dim<'n'> = dim('n', 5);
 * const twice: Dim<'2*n'> = dimAdd(n, n);
 * twice; // => 10
 * ```
 */
// Every `Dim` has the 0 in common, which lets `===` compare sizes of different names.
export type Dim<P extends string> = number & { readonly '~dim': P | 0 };

/** Matches every numeral. */
export type Numeral = `${bigint}`;

export type TextOf<N> =
  IsUnion<N> extends true
    ? '?'
    : N extends { readonly '~dim': (infer P extends string) | 0 }
      ? string extends P
        ? '?'
        : IsUnion<P> extends true
          ? '?'
          : P
      : N extends number
        ? `${N}` extends `-${string}`
          ? '?'
          : `${N}` extends Numeral
            ? `${N}`
            : '?'
        : '?';

/** The size that a text stands for. A numeral that no `number` holds exactly is unknown. */
export type SizeOf<Text extends string> = Text extends `${infer N extends number}`
  ? Text extends `-${string}`
    ? number
    : N
  : Text extends '?'
    ? number
    : Dim<Text>;

type AddTexts<A, B> = A | B extends Numeral
  ? AddNumerals<A, B>
  : '?' extends A | B
    ? '?'
    : Print<AddPolynomials<Parse<A>, Parse<B>>>;

type SubTexts<A, B> = A | B extends Numeral
  ? CompareNumerals<A, B> extends '<'
    ? '?'
    : SubNumerals<A, B>
  : '?' extends A | B
    ? '?'
    : Print<SubPolynomials<Parse<A>, Parse<B>>>;

export type MulTexts<A extends string, B extends string> = A | B extends Numeral
  ? MulNumerals<A, B>
  : // Zero times anything is known.
    '0' extends A | B
    ? '0'
    : '?' extends A | B
      ? '?'
      : Print<MulPolynomials<Parse<A>, Parse<B>>>;

/** `never` where the division is not proved exact. */
type DivTexts<A, B> = B extends '0'
  ? never
  : A | B extends Numeral
    ? DivNumerals<A, B>
    : '?' extends A | B
      ? '?'
      : Print<DivPolynomials<Parse<A>, Parse<B>>>;

/** Whether `A > B` whatever the names stand for. */
export type TextExceeds<A, B> = A | B extends Numeral
  ? CompareNumerals<A, B> extends '>'
    ? true
    : false
  : '?' extends A | B
    ? false
    : IsPositive<SubPolynomials<Parse<A>, Parse<B>>>;

/** Whether both are known and are not the same polynomial. */
export type TextsDiffer<A, B> = '?' extends A | B
  ? false
  : A extends B
    ? false
    : SubPolynomials<Parse<A>, Parse<B>> extends []
      ? false
      : true;

// The four operations index an object by a key that is stuck where an operand is a type parameter.
// Stuck that way, they keep their names in hovers and declarations, and still count as one size.

/** `'left'` where `B` changes nothing, so that a type parameter survives adding 0. */
type Side<A, B, Neutral> = [B] extends [Neutral] ? 'left' : [A] extends [never] ? 'left' : 'result';

/** While stuck, this shows the checker `number` and hides the arithmetic from it. */
type Settled<Text extends string> = SizeOf<Text> extends infer N extends number ? N : never;

/**
 * The type of `dimAdd`'s result. Use it to write down a size that depends on a type parameter.
 *
 * @example
 * ```ts
 * function pushZero<N extends number>(v: Ar<1, number, N>): Ar<1, number, DimAdd<N, 1>> {
 *   return cons(0, v);
 * }
 * const longer = pushZero(ones(2)); // type: Ar<1, number, 3>
 * longer.size; // => 3
 * ```
 */
export type DimAdd<A, B> = { left: A; result: Settled<AddTexts<TextOf<A>, TextOf<B>>> }[Side<
  A,
  B,
  0
>];

/**
 * The type of `dimSub`'s result.
 *
 * @example
 * ```ts
 * const inner: DimSub<Dim<'h'>, 2> = dimSub(dim('h', 5), 2);
 * inner; // => 3
 * ```
 */
export type DimSub<A, B> = { left: A; result: Settled<SubTexts<TextOf<A>, TextOf<B>>> }[Side<
  A,
  B,
  0
>];

/**
 * The type of `dimMul`'s result.
 *
 * @example
 * ```ts
 * const area: DimMul<1080, 1920> = 2073600;
 * dimMul(1080, 1920) === area; // => true
 * ```
 */
export type DimMul<A, B> = { left: A; result: Settled<MulTexts<TextOf<A>, TextOf<B>>> }[Side<
  A,
  B,
  1
>];

/**
 * The type of `dimDiv`'s result. It is `number` where the division is not proved exact.
 *
 * @example
 * ```ts
 * const half: DimDiv<1080, 2> = 540;
 * dimDiv(1080, 2) === half; // => true
 * ```
 */
export type DimDiv<A, B> = {
  left: A;
  result: Settled<Divides<B, A> extends true ? DivTexts<TextOf<A>, TextOf<B>> : '?'>;
}[Side<A, B, 1>];

/** Whether `A / By` is proved exact, or is left to run time because a size is unknown. */
export type Divides<By, A> = [By] extends [1]
  ? true
  : [DivTexts<TextOf<A>, TextOf<By>>] extends [never]
    ? false
    : true;

export type Exceeds<A, B> = TextExceeds<TextOf<A>, TextOf<B>>;

/** Whether two sizes that must be equal are known and are not proved so. */
export type Differ<A, B> = Same<A, B> extends true ? false : TextsDiffer<TextOf<A>, TextOf<B>>;
