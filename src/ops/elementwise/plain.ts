// Operands that need not be numbers, as those of `eq` and `where`.

import { show } from '../../core/messages/show';
import { isArray, reader } from '../../core/storage/stored';
import { holdsNumbers } from '../../kernels/dtype';

/** What may stand for a whole array of itself. */
export type Plain = number | bigint | boolean | string;

export const isPlain = (x: unknown): x is Plain =>
  typeof x === 'boolean' || typeof x === 'number' || typeof x === 'string' || typeof x === 'bigint';

/** Whether an operand can go straight to a loop over numbers. */
export const isNumeric = (operand: unknown): boolean =>
  typeof operand === 'number' || (isArray(operand) && holdsNumbers(operand.dtype));

export function checkPlain(operation: string, operand: unknown): unknown {
  if (isPlain(operand) || isArray(operand)) return operand;
  throw new TypeError(
    `${operation} needs an array, a number, a bigint, a boolean or a string, not ${show(operand)}: make an array with array, vector or fromFlat`,
  );
}

/** A function that gives the operand's next element at each call. */
export const readerOf = (operand: unknown): (() => unknown) =>
  isArray(operand) ? reader(operand) : () => operand;
