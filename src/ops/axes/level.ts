// An operation that names an axis takes a level-2 array, or a vector, which has the one axis.

import { ShapeError } from '../../core/messages/errors';
import type { LevelsDiffer } from '../../core/shape/same-shape';
import { open, type Stored } from '../../core/storage/stored';

export type HasAxesProblem<Operation extends string, L extends number> =
  LevelsDiffer<L, 1> | LevelsDiffer<L, 2> extends true
  ? `${Operation} needs a level-1 or level-2 array, not level ${L}`
  : never;

export function openWithAxes(operation: string, value: unknown): Stored {
  const a = open(operation, value);
  if (a.level === 1 || a.level === 2) return a;
  throw new ShapeError(`${operation} needs a level-1 or level-2 array, not level ${a.level}`);
}
