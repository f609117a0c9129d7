// Polynomials with integer coefficients, in normal form: terms sorted by monomial, none repeated
// and none zero. Equal polynomials are therefore one type.

import type { AddIntegers, DivIntegers, MulIntegers, Negate } from './integer';
import type { CompareMonomials, DivMonomials, MulMonomials } from './monomial';

export type Term = [coefficient: string, names: string[]];

type NonZero<T extends Term> = T[0] extends '0' ? [] : [T];

export type AddTerm<P extends Term[], T extends Term, Done extends Term[] = []> = P extends [
  infer Head extends Term,
  ...infer Rest extends Term[],
]
  ? CompareMonomials<Head[1], T[1]> extends '<'
    ? AddTerm<Rest, T, [...Done, Head]>
    : Head[1] extends T[1]
      ? // Like terms merge, and may cancel.
        [...Done, ...NonZero<[AddIntegers<Head[0], T[0]>, T[1]]>, ...Rest]
      : [...Done, ...NonZero<T>, ...P]
  : [...Done, ...NonZero<T>];

export type MulTerms<A extends Term, B extends Term> = [
  MulIntegers<A[0], B[0]>,
  MulMonomials<A[1], B[1]>,
];

/** `P + Q * By`. */
type AddMultiple<P extends Term[], Q, By extends Term> = Q extends [
  infer Head extends Term,
  ...infer Rest,
]
  ? AddMultiple<AddTerm<P, MulTerms<Head, By>>, Rest, By>
  : P;

export type AddPolynomials<P extends Term[], Q> = AddMultiple<P, Q, ['1', []]>;

export type SubPolynomials<P extends Term[], Q> = AddMultiple<P, Q, ['-1', []]>;

export type MulPolynomials<P, Q, Done extends Term[] = []> = Q extends [
  infer Head extends Term,
  ...infer Rest,
]
  ? MulPolynomials<P, Rest, AddMultiple<Done, P, Head>>
  : Done;

/** `P / Q` by long division, or `never` where that leaves a remainder or `Q` is zero. */
export type DivPolynomials<
  P extends Term[],
  Q extends Term[],
  Done extends Term[] = [],
> = Q extends []
  ? never
  : P extends []
    ? Done
    : [DivIntegers<P[0][0], Q[0][0]>, DivMonomials<P[0][1], Q[0][1]>] extends [
          infer Factor extends string,
          infer Names extends string[],
        ]
      ? [Factor] extends [never]
        ? never
        : [Names] extends [never]
          ? never
          : DivPolynomials<
              AddMultiple<P, Q, [Negate<Factor>, Names]>,
              Q,
              [...Done, [Factor, Names]]
            >
      : never;

/** Whether `P` is above zero for all naturals: it has a constant, and no coefficient is negative. */
export type IsPositive<P extends Term[]> = P extends [...Term[], [string, []]]
  ? [Extract<P[number][0], `-${string}`>] extends [never]
    ? true
    : false
  : false;
