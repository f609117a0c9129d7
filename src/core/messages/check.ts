// How a failed check becomes a readable diagnostic. Each check is a `…Problem` type that gives
// `never` when all is well and a sentence otherwise. The parameter is then declared as that
// sentence, which no argument matches, so the compiler quotes it and marks that argument.

import type { Item } from '../../nat/tuple';

/**
 * The problem itself. While it is stuck on a type parameter, the `infer` hides it from the checker,
 * which would otherwise explore every branch of the arithmetic behind it, for minutes.
 */
export type Sentence<Problem> = NoInfer<
  [Problem] extends [infer Text extends string] ? Text : never
>;

/**
 * For what must be proved: a check that is stuck on a type parameter rejects the argument. End the
 * problem in `extends infer Text ? Text : never`, and the compiler then quotes its name and its
 * shapes, and not the branch that it has reached.
 */
export type Proved<Given, Problem> = [Problem] extends [never] ? Given : Sentence<Problem>;

/**
 * For what need only not be refuted: a check that is stuck on a type parameter accepts the
 * argument. An argument fits a stuck conditional type if it fits both branches, and `WhileStuck`
 * makes it fit the second.
 */
export type Unrefuted<Given, Problem> = [Problem] extends [never]
  ? Given
  : Sentence<Problem> | NoInfer<WhileStuck<Given, Problem>>;

/** Accepts `Given` while the check is stuck, by the constraint of its key, and nothing once it fails. */
export type WhileStuck<Given, Problem> = { given: Given }[[Problem] extends [never]
  ? 'given'
  : never];

/**
 * Whether there is no problem. Use this, not `[SomeProblem<S>] extends [never]`: the checker works
 * out a tuple's members again with type parameters stripped of their constraints, and gets stuck.
 */
export type None<Problem> = [Problem] extends [never] ? true : false;

/**
 * The same problem. While the checker only wants a context for an argument, as for the elements of
 * `fromFlat(shape, JSON.parse(text))`, its shapes are a `never` that `infer` passes over. This makes it a plain one.
 */
export type Inferable<Problem> = [Problem] extends [never] ? never : Problem;

/**
 * Whether a problem is a sentence already: `false` while it is stuck. It answers as soon as `Gate`
 * is no type parameter, which keeps it from answering where it is declared.
 */
export type IsFound<Problem, Gate> = [Gate, 1] extends [unknown, infer One]
  ? One[] extends Unrefuted<1, Problem>[]
    ? false
    : true
  : never;

// One problem that is stuck on a type parameter must not hide another that is found. A plain
// `extends never` would wait for all of them, but a test on lists answers as soon as it can.

/** The first of two problems. */
export type Or<First, Second> = [
  Sentence<Inferable<First>>,
  Sentence<Inferable<Second>>,
][] extends [never, never][]
  ? never
  : Likely<[First, Second]>;

/** The first problem in a tuple of them. */
export type FirstOf<Problems> = Sentences<Problems>[] extends { [K in keyof Problems]: never }[]
  ? never
  : Likely<Problems>;

type Sentences<Problems> = { [K in keyof Problems]: Sentence<Problems[K]> };

/** The checker gets here on a guess at the type parameters, too. So wait for a certain problem. */
type Likely<Problems> = true[] extends Item<AreFound<Problems>, number>[]
  ? FirstFound<Problems>
  : Item<Problems, number>;

/** The `infer` keeps the checker from guessing. Under a guess, the sentence matches anything. */
type AreFound<Problems> = {
  [K in keyof Problems]:
    | ([Problems[K]] extends [infer Text] ? ([Text] extends [never] ? never : true) : never)
    | Sentence<Problems[K]>;
};

type FirstFound<Problems, All = Problems> = Problems extends readonly [infer Head, ...infer Rest]
  ? IsFound<Head, Rest> extends true
    ? Head
    : FirstFound<Rest, All>
  : Item<All, number>;
