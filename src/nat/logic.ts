// Tests on types that give an answer even when a type parameter is involved.

/**
 * Whether `A` is assignable to `B`. Wrapping both in arrays lets the checker answer `true` for a
 * type parameter and itself, where a bare `A extends B` would wait for ever.
 */
export type Is<A, B> = A[] extends B[] ? true : false;

/** Whether `A` and `B` are assignable to each other. */
export type Same<A, B> = [A, B][] extends [B, A][] ? true : false;

type Differs<Member, Whole> = Member extends unknown
  ? [Whole] extends [Member]
    ? never
    : true
  : never;

export type IsUnion<T> = [Differs<T, T>] extends [never] ? false : true;

/**
 * Whether `T` is a single size, as opposed to `null`, a tuple or an object. The checker reduces
 * `N & object` to `never` from the constraint of a type parameter alone, so this answers for
 * `N extends number` too, and spares every operation an overload for generic code.
 */
export type IsSize<T> = [T & (object | null)] extends [never] ? true : false;

/**
 * Whether `T` is a type parameter or arithmetic on one. A string fits the indexed type just while its
 * key is stuck. `Gate` is any text that becomes known together with `T`. The test waits for it, or it
 * would answer `true` for the parameters of the alias in which it is written.
 */
export type IsStuck<T, Gate> = Gate extends unknown
  ? Gate[] extends { stuck: string }[T extends unknown ? never : 'stuck'][]
    ? true
    : false
  : never;

/**
 * Whether two sizes are the very same type, answered for type parameters too: inference drops the
 * members that two unions share. `Gate` is as for `IsStuck`.
 */
export type Identical<A, B, Gate> = Gate extends unknown
  ? [Gate, A | null][] extends [string, B | infer Rest][]
    ? IsStuck<Rest, Gate> extends true
      ? false
      : Is<Rest, null>
    : false
  : never;
