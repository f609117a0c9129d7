// Polynomials to and from their text, such as `2*m*n-h+1`.

import type { IsName, IsNumeral } from './monomial';
import type { AddTerm, MulTerms, Term } from './polynomial';

type Split<
  Text,
  By extends string,
  Done extends unknown[] = [],
> = Text extends `${infer Head}${By}${infer Rest}`
  ? Split<Rest, By, [...Done, Head]>
  : [...Done, Text];

/** Writes `a-b` as `a+-1*b`, so that the text is a sum of products. */
type AsSum<Text> = Text extends `${infer Head}-${infer Rest}`
  ? `${Head extends '' ? '0' : Head}+-1*${AsSum<Rest>}`
  : Text & string;

type ParseTerm<Factors, Done extends Term = ['1', []]> = Factors extends [
  infer Factor extends string,
  ...infer Rest,
]
  ? ParseTerm<Rest, MulTerms<Done, Factor extends `${bigint}` ? [Factor, []] : ['1', [Factor]]>>
  : Done;

type ParseSum<Terms, Done extends Term[] = []> = Terms extends [infer Head, ...infer Rest]
  ? ParseSum<Rest, AddTerm<Done, ParseTerm<Split<Head, '*'>>>>
  : Done;

export type Parse<Text> = Split<AsSum<Text>, '+'> extends infer Terms ? ParseSum<Terms> : never;

/** Whether the text is names and numerals joined by `+`, `-` and `*`, after an optional `-`. */
export type IsPolynomial<Text> = (
  Text extends `-${infer Rest}` ? Rest : Text
) extends infer Unsigned
  ? false extends IsAtom<Split<Split<Split<Unsigned, '+'>[number], '-'>[number], '*'>[number]>
    ? false
    : true
  : never;

type IsAtom<Text> = Text extends unknown
  ? IsName<Text> extends true
    ? true
    : IsNumeral<Text>
  : never;

type Factors<Names> = Names extends [infer Head extends string, ...infer Rest]
  ? `*${Head}${Factors<Rest>}`
  : '';

/** A coefficient of 1 or -1 is not written before a name. */
type PrintTerm<T extends Term> = `${T[0]}${Factors<T[1]>}` extends infer Text extends string
  ? Text extends `1*${infer Names}`
    ? Names
    : Text extends `-1*${infer Names}`
      ? `-${Names}`
      : Text
  : never;

export type Print<P, Done extends string = ''> = P extends [infer Head extends Term, ...infer Rest]
  ? Print<
      Rest,
      `${Done}${Done extends '' ? '' : Head[0] extends `-${string}` ? '' : '+'}${PrintTerm<Head>}`
    >
  : Done extends ''
    ? '0'
    : Done;
