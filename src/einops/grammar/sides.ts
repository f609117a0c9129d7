// The patterns of `rearrange`, `reduce` and `repeat`, which differ only in the names that may stand
// on one side alone.

import { ShapeError } from '../../core/messages/errors';
import type { Numeral } from '../../nat/size';
import { halves, type Halves, patternReader, type Unless } from './pattern';
import {
  checkSide,
  type Flat,
  isSize,
  readSide,
  type ReadSide,
  type Side,
  type SideProblem,
} from './side';

export type Operation = 'rearrange' | 'reduce' | 'repeat';

export interface Sides {
  readonly left: Side;
  readonly right: Side;
}

/** The words of a list that are not in `Others`. A size above 1 matches nothing. */
export type Unmatched<List, Others, Done extends unknown[] = []> = List extends [
  infer Word,
  ...infer Rest,
]
  ? Unmatched<Rest, Others, Word extends Exclude<Others, Numeral> | '1' ? Done : [...Done, Word]>
  : Done;

export const unmatched = (side: Side, other: Side): string[] =>
  side.flat().filter((word) => word !== '1' && (isSize(word) || !other.flat().includes(word)));

type Alone<List extends unknown[], Others, Where extends string, Remedy extends string> = [
  List[number],
] extends [Others | '1']
  ? [List[number] & Numeral] extends ['1']
    ? never
    : AloneProblem<Unmatched<List, Others>, Where, Remedy>
  : AloneProblem<Unmatched<List, Others>, Where, Remedy>;

type AloneProblem<List, Where extends string, Remedy extends string> = List extends [
  infer Word extends string,
  ...unknown[],
]
  ? Word extends Numeral
    ? `the size ${Word} on the ${Where} is an axis of its own: give it a name, or ${Remedy}`
    : `'${Word}' is only on the ${Where}: ${Remedy}`
  : never;

function checkMatched(side: Side, other: Side, where: string, remedy: string): void {
  const [word] = unmatched(side, other);
  if (word === undefined) return;
  throw new ShapeError(
    isSize(word)
      ? `the size ${word} on the ${where} is an axis of its own: give it a name, or ${remedy}`
      : `'${word}' is only on the ${where}: ${remedy}`,
  );
}

type EllipsisProblem<Left extends unknown[], OnLeft, OnRight> = '...' extends OnLeft
  ? '...' extends Left[number]
    ? never
    : "'...' cannot be in a group on the left"
  : '...' extends OnRight
    ? "'...' is on the right, so it must be on the left"
    : never;

type SidesProblem<
  Op,
  Left extends unknown[],
  Right,
  OnLeft extends unknown[] = Flat<Left>,
  OnRight extends unknown[] = Flat<Right>,
> = Unless<
  Unless<SideProblem<Left, '...' | Numeral>, SideProblem<Right, '...' | Numeral>>,
  Unless<
    EllipsisProblem<Left, OnLeft[number], OnRight[number]>,
    Unless<
      Op extends 'reduce'
        ? never
        : Alone<OnLeft, OnRight[number], 'left', 'use reduce to remove an axis'>,
      Op extends 'repeat'
        ? never
        : Alone<OnRight, OnLeft[number], 'right', 'use repeat to add an axis'>
    >
  >
>;

/** The two sides, a sentence, or `null` for a pattern that is no literal. */
export type ReadSides<Op, P> =
  Halves<P> extends [infer Left, infer Right]
    ? Unless<SidesProblem<Op, ReadSide<Left>, ReadSide<Right>>, [ReadSide<Left>, ReadSide<Right>]>
    : Halves<P>;

export const sidesReader = (operation: Operation): ((pattern: unknown) => Sides) =>
  patternReader(operation, (pattern) => {
    const [left, right] = halves(pattern).map((text) =>
      checkSide(readSide(text), (word) => word === '...' || isSize(word)),
    );
    if (!left.includes('...')) {
      if (left.flat().includes('...'))
        throw new ShapeError("'...' cannot be in a group on the left");
      if (right.flat().includes('...'))
        throw new ShapeError("'...' is on the right, so it must be on the left");
    }
    if (operation !== 'reduce') checkMatched(left, right, 'left', 'use reduce to remove an axis');
    if (operation !== 'repeat') checkMatched(right, left, 'right', 'use repeat to add an axis');
    return { left, right };
  });
