// What an operation for one level asks of its array.

import { ShapeError } from '../messages/errors';
import type { LevelsDiffer } from '../shape/same-shape';
import { isArray, open, type Stored } from './stored';

export type LevelProblem<Operation extends string, L extends number, Needed extends number = 2> =
  LevelsDiffer<L, Needed> extends true
    ? `${Operation} needs a level-${Needed} array, not level ${L}`
    : never;

export function openAtLevel(operation: string, value: unknown, level = 2): Stored {
  // NumPy's `concatenate` and einops take a list here, for which `open` would advise a constructor.
  if (Array.isArray(value) && isArray(value[0]))
    throw new TypeError(
      `${operation} needs an array, not a list of them: join them with stack(list) or concat(a, b, axis)`,
    );
  const a = open(operation, value);
  if (a.level !== level)
    throw new ShapeError(`${operation} needs a level-${level} array, not level ${a.level}`);
  return a;
}
