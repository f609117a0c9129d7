// The size of a result that depends on the data, which the caller may name.

import type { IsUnion } from '../../nat/logic';
import type { Dim } from '../../nat/size';
import { dim, type NameProblem } from '../../sizes/dim';

/** `Dim<Name>` if there is surely that name, and otherwise `number`. */
export type NewSize<Name> = [Name] extends [string]
  ? string extends Name
    ? number
    : IsUnion<Name> extends true
      ? number
      : Dim<Name>
  : number;

/** What `dim` has against the name. */
export type NewNameProblem<Name> = Name extends string ? NameProblem<Name> : never;

export function checkNewName(name: unknown): void {
  if (name !== undefined) dim(name as string, 0);
}
