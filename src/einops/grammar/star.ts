// The patterns of `pack` and `unpack`: names, and one `*` for the axes that are packed.

import { ShapeError } from '../../core/messages/errors';
import type { Prod } from '../../core/shape/shape';
import type { DimAdd } from '../../nat/size';
import type { TextOfPattern } from './generic';
import { type Literal, patternReader, type Unless } from './pattern';
import { checkSide, type SideProblem, words, type Words } from './side';

type StarProblem<Side extends unknown[]> = Unless<
  ParenthesesProblem<Side[number]>,
  Unless<
    SideProblem<Side, '*'>,
    '*' extends Side[number] ? never : "the pattern needs a '*' for the packed axes"
  >
>;

type ParenthesesProblem<Word> = Word extends `${string}${'(' | ')'}${string}`
  ? "a pattern with '*' has no groups"
  : never;

/** The words, a sentence, or `null` for a pattern that is no literal. */
export type ReadStar<P, Gate> =
  Literal<TextOfPattern<P, Gate>> extends [infer Text]
    ? Unless<StarProblem<Words<Text>>, Words<Text>>
    : Literal<TextOfPattern<P, Gate>>;

export const starReader = (operation: string): ((pattern: unknown) => readonly string[]) =>
  patternReader(operation, (pattern) => {
    if (/[()]/.test(pattern)) throw new ShapeError("a pattern with '*' has no groups");
    const side = words(pattern);
    checkSide(side, (word) => word === '*');
    if (!side.includes('*')) throw new ShapeError("the pattern needs a '*' for the packed axes");
    return side;
  });

export type Counts<List> = { [K in keyof List]: Prod<List[K]> };

export type Total<Sizes> = Sizes extends [infer First, infer Second, ...infer Rest]
  ? Total<[DimAdd<First, Second>, ...Rest]>
  : Sizes extends [infer Only]
    ? Only
    : Sizes extends []
      ? 0
      : number;
