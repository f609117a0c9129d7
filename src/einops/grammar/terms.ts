// The patterns of `einsum`: a term for each operand, and one for the result. They are written in
// words, or in letters where each operand's term is one run of them. Only the ranks can tell that
// `'ij ->'` has two axes and `'index ->'` has one.

import type { FirstOf } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type { Digit } from '../../nat/digits';
import type { Item, Length } from '../../nat/tuple';
import { halves, type Halves, patternReader, type Unless } from './pattern';
import {
  checkSide,
  type Flat,
  readSide,
  type ReadSide,
  type Side,
  type SideProblem,
  words,
  type Words,
} from './side';

export interface Terms {
  readonly operands: readonly Side[];
  readonly result: Side;
}

type Texts<Text, Done extends unknown[] = []> = Text extends `${infer Head},${infer Rest}`
  ? Texts<Rest, [...Done, Head]>
  : [...Done, Text];

/** Makes a word of each letter. */
type Spaced<Text, Done extends string = ''> = Text extends `...${infer Rest}`
  ? Spaced<Rest, `${Done}... `>
  : Text extends `${infer Letter}${infer Rest}`
    ? Spaced<Rest, `${Done}${Letter} `>
    : Done;

const spaced = (text: string): string => text.replace(/\.\.\.|./gsu, '$& ');

/** What one operand's term says about the notation of the pattern. */
type Vote<Text, E> =
  Words<Text> extends [] | ['...']
    ? 'either'
    : Words<Text> extends [infer Word]
      ? Word extends `${string}${Digit | '_' | '(' | ')'}${string}`
        ? 'words'
        : Word extends `${string}...${string}`
          ? 'letters'
          : Word extends `${string}${infer Rest}`
            ? Rest extends ''
              ? 'either'
              : number extends Length<E>
                ? 'unknown'
                : Length<E> extends 1
                  ? 'likely words'
                  : 'letters'
            : never
      : 'words';

function vote(text: string, rank: number): string {
  const [word = '', other] = words(text);
  if (other !== undefined || /[\d_()]/.test(word)) return 'words';
  if (word.length <= 1 || word === '...') return 'either';
  return rank === 1 && !word.includes('...') ? 'likely words' : 'letters';
}

/** With no rank to go by, a result that is one new word can only be letters, and `null` is undecided. */
type InLetters<Votes, Operands extends unknown[], Result> = 'words' extends Votes
  ? false
  : 'letters' extends Votes
    ? true
    : 'likely words' extends Votes
      ? false
      : 'unknown' extends Votes
        ? ReadSide<Result> extends [] | [string]
          ? Words<Result> extends Words<Operands[number]>
            ? null
            : true
          : null
        : true;

type GroupProblem<T, IsOperand> = T extends unknown[]
  ? T extends []
    ? "einsum has no use for '()': add or remove the axis with rearrange"
    : [IsOperand, '...'] extends [true, T[number]]
      ? "'...' cannot be in a group on the left"
      : SideProblem<[T], '...' | '_'>
  : never;

/** An operand may repeat a name, but not within a group. */
type TermProblem<Term, IsOperand> = Unless<
  SideProblem<Term, '...' | '_', IsOperand extends true ? '...' : string>,
  FirstOf<{ [K in keyof Term]: GroupProblem<Term[K], IsOperand> }>
>;

function readTerm(text: string, isOperand: boolean): Side {
  const also = (word: string): boolean => word === '...' || word === '_';
  const term = checkSide(readSide(text), also, (word) => !isOperand || word === '...');
  for (const item of term) {
    if (typeof item === 'string') continue;
    if (item.length === 0)
      throw new ShapeError("einsum has no use for '()': add or remove the axis with rearrange");
    if (isOperand && item.includes('...'))
      throw new ShapeError("'...' cannot be in a group on the left");
    checkSide([item], also);
  }
  return term;
}

type UnknownProblem<List, Names> = List extends [infer Word extends string, ...infer Rest]
  ? Word extends Names | '...'
    ? UnknownProblem<Rest, Names>
    : `'${Word}' is in the result, but in no operand`
  : never;

type Checked<Operands extends unknown[][], Result extends unknown[]> = Unless<
  Unless<
    FirstOf<{ [K in keyof Operands]: TermProblem<Operands[K], true> }>,
    Unless<TermProblem<Result, false>, UnknownProblem<Flat<Result>, Flat<Operands[number]>[number]>>
  >,
  [Operands, Result]
>;

function checked(texts: readonly string[], last: string): Terms {
  const operands = texts.map((text) => readTerm(text, true));
  const result = readTerm(last, false);
  const names = new Set(operands.flat(2)).add('...');
  const unknown = result.flat().find((word) => !names.has(word));
  if (unknown) throw new ShapeError(`'${unknown}' is in the result, but in no operand`);
  return { operands, result };
}

type Written<Text, Letters> = ReadSide<Letters extends true ? Spaced<Text> : Text>;

type Read<Operands extends unknown[], Result, Letters> = Letters extends null
  ? null
  : Checked<{ [K in keyof Operands]: Written<Operands[K], Letters> }, Written<Result, Letters>>;

type Votes<Operands extends unknown[], Shapes> = {
  [K in keyof Operands]: Vote<Operands[K], ShapeAt<Shapes, K>>;
}[number];

/** The extents of an operand. A list of unknown length has the same for all. */
export type ShapeAt<Shapes, K> = K extends keyof Shapes ? Shapes[K] : Item<Shapes, number>;

type CountProblem<
  Terms extends number,
  Arrays extends number,
> = `the pattern has terms for ${Terms} array${Terms extends 1 ? '' : 's'}, not ${Arrays}`;

/** The terms of the operands and of the result, a sentence, or `null` where only run time can tell. */
export type ReadTerms<P, Shapes> =
  Halves<P> extends [infer Left, infer Result]
    ? Texts<Left>['length'] extends Length<Shapes>
      ? Read<Texts<Left>, Result, InLetters<Votes<Texts<Left>, Shapes>, Texts<Left>, Result>>
      : CountProblem<Texts<Left>['length'], Length<Shapes>>
    : Halves<P>;

const MAX_OPERANDS = 64;

/** Reads a pattern, which then gives its terms for operands of some ranks. */
export const readTerms = /* @__PURE__ */ patternReader('einsum', (pattern) => {
  const [left, result] = halves(pattern);
  const texts = left.split(',');
  if (texts.length > MAX_OPERANDS)
    throw new ShapeError(`einsum exceeds the limit of ${MAX_OPERANDS} arrays`);
  let inWords: Terms | undefined;
  let inLetters: Terms | undefined;
  const mayBeLetters = !texts.some((text) => vote(text, 0) === 'words');
  return {
    checkCount(count: number): void {
      if (count === texts.length) return;
      throw new ShapeError(
        `the pattern has terms for ${texts.length} array${texts.length === 1 ? '' : 's'}, not ${count}`,
      );
    },
    forRanks(ranks: readonly number[]): Terms {
      const votes = mayBeLetters ? texts.map((text, k) => vote(text, ranks[k])) : [];
      return mayBeLetters && (votes.includes('letters') || !votes.includes('likely words'))
        ? (inLetters ??= checked(texts.map(spaced), spaced(result)))
        : (inWords ??= checked(texts, result));
    },
  };
});
