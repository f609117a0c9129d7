// What an operation for one level asks of its array.

import { ShapeError } from '../messages/errors';
import type { LevelsDiffer } from '../shape/same-shape';
import { open, type Stored } from './stored';

export type LevelProblem<Operation extends string, L extends number, Needed extends number = 2> =
  LevelsDiffer<L, Needed> extends true
    ? `${Operation} needs a level-${Needed} array, not level ${L}`
    : never;

export function openAtLevel(operation: string, value: unknown, level = 2): Stored {
  const a = open(operation, value);
  if (a.level !== level)
    throw new ShapeError(`${operation} needs a level-${level} array, not level ${a.level}`);
  return a;
}
