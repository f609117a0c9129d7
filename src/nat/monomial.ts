// Names, and monomials: products of names, kept as sorted tuples.

type Letters = '_aAbBcCdDeEfFgGhHiIjJkKlLmMnNoOpPqQrRsStTuUvVwWxXyYzZ';
type Alphabet = `0123456789${Letters}`;

type Within<Text, Set> = Text extends `${infer Head}${infer Rest}`
  ? Set extends `${string}${Head}${string}`
    ? Within<Rest, Set>
    : false
  : true;

export type IsName<Text> = Text extends `${infer Head}${infer Rest}`
  ? Within<Head, Letters> extends true
    ? Within<Rest, Alphabet>
    : false
  : false;

export type IsNumeral<Text> = Text extends '0'
  ? true
  : Text extends '' | `0${string}`
    ? false
    : Within<Text, '0123456789'>;

/** Whether name `A` sorts before a different name `B`. */
export type Precedes<A, B> = A extends `${infer X}${infer RestA}`
  ? B extends `${infer Y}${infer RestB}`
    ? X extends Y
      ? Precedes<RestA, RestB>
      : Alphabet extends `${string}${X}${string}${Y}${string}`
        ? true
        : false
    : false
  : true;

export type MulMonomials<A extends string[], B extends string[], Done extends string[] = []> = [
  A,
  B,
] extends [
  [infer X extends string, ...infer RestA extends string[]],
  [infer Y extends string, ...infer RestB extends string[]],
]
  ? Precedes<X, Y> extends true
    ? MulMonomials<RestA, B, [...Done, X]>
    : MulMonomials<A, RestB, [...Done, Y]>
  : [...Done, ...A, ...B];

/** `A / B`, or `never` where `B` has a name that `A` lacks. */
export type DivMonomials<A, B, Done extends string[] = []> = A extends [
  infer X extends string,
  ...infer RestA,
]
  ? B extends [X, ...infer RestB]
    ? DivMonomials<RestA, RestB, Done>
    : DivMonomials<RestA, B, [...Done, X]>
  : B extends []
    ? Done
    : never;

/**
 * Lexicographic order, in which `m*n` comes before `m`, and the constant last. Multiplication
 * preserves it, which is what makes long division of polynomials end.
 */
export type CompareMonomials<A, B> = A extends [infer X, ...infer RestA]
  ? B extends [infer Y, ...infer RestB]
    ? X extends Y
      ? CompareMonomials<RestA, RestB>
      : Precedes<X, Y> extends true
        ? '<'
        : '>'
    : '<'
  : B extends []
    ? '='
    : '>';
