// The polynomials that patterns are written in. `../nat` gives them the same normal form as types.

import { ShapeError } from '../core/messages/errors';
import { show } from '../core/messages/show';
import { natural } from '../core/shape/natural';
import type { IsPolynomial, Parse, Print } from '../nat/notation';

type Term = readonly [coefficient: number, names: readonly string[]];

export interface Polynomial {
  /** The normal form, which is how the compiler writes it too. */
  readonly text: string;
  readonly terms: readonly Term[];
  /** Each name once, in the order of the text. */
  readonly names: readonly string[];
}

export type NormalText<Text> = Print<Parse<Text>>;

export type NamesOf<Text> = NamesIn<Parse<Text>>;

type NamesIn<Terms> = Terms extends [string, string[]][] ? Terms[number][1][number] : never;

export type SyntaxProblem<Text extends string> =
  IsPolynomial<Text> extends true
    ? never
    : `'${Text}' is not a size pattern: write one like 'n', '2*n' or 'n+1'`;

const SYNTAX = /^-?(0|[1-9]\d*|[A-Za-z_]\w*)([-+*](0|[1-9]\d*|[A-Za-z_]\w*))*$/;

const ALPHABET = '0123456789_aAbBcCdDeEfFgGhHiIjJkKlLmMnNoOpPqQrRsStTuUvVwWxXyYzZ';

/** Sorts as names do. A space ends it, so that `n` comes before `nn`. */
const sortKey = (name: string): string =>
  `${Array.from(name, (letter) => 10 + ALPHABET.indexOf(letter)).join('')} `;

const sortedBy = <T>(items: Iterable<T>, key: (item: T) => string): T[] =>
  [...items].sort((x, y) => (key(x) < key(y) ? -1 : 1));

const isName = (factor: string): boolean => !/^-?\d/.test(factor);

function termsOf(text: string): Term[] {
  const like = new Map<string, Term>();
  for (const term of text.replaceAll('-', '+-1*').split('+').filter(Boolean)) {
    const factors = term.split('*');
    const names = sortedBy(factors.filter(isName), sortKey);
    const coefficient = factors.reduce((x, factor) => (isName(factor) ? x : x * +factor), 1);
    // The last character puts `m*n` before `m`, and the constant last.
    const key = `${names.map(sortKey).join('')}~`;
    like.set(key, [(like.get(key)?.[0] ?? 0) + coefficient, names]);
  }
  return sortedBy(like, ([key]) => key).flatMap(([, term]) => (term[0] ? [term] : []));
}

/** Checks one extent of a pattern, which is a size or a text such as `'2*n+1'`. */
export function readPolynomial(extent: unknown): Polynomial {
  if (typeof extent === 'string' && !SYNTAX.test(extent)) {
    throw new ShapeError(
      `${show(extent)} is not a size pattern: write one like 'n', '2*n' or 'n+1'`,
    );
  }
  const terms = termsOf(typeof extent === 'string' ? extent : `${natural(extent)}`);
  const printed = terms.map((term) =>
    term
      .flat()
      .join('*')
      .replace(/^(-?)1\*/, '$1'),
  );
  const names = [...new Set(terms.flatMap((term) => term[1]))];
  return { text: printed.join('+').replaceAll('+-', '-') || '0', terms, names };
}

export const evaluate = ({ terms }: Polynomial, valueOf: (name: string) => number): number =>
  terms.reduce((sum, [factor, names]) => sum + names.reduce((x, n) => x * valueOf(n), factor), 0);
