// How a failed check becomes a readable diagnostic. Each check is a `…Problem` type that gives
// `never` when all is well and a sentence otherwise. The parameter is then declared as that
// sentence, which no argument matches, so the compiler quotes it and marks that argument.

/**
 * The problem itself. While it is stuck on a type parameter, the `infer` hides it from the checker,
 * which would otherwise explore every branch of the arithmetic behind it, for minutes.
 */
export type Sentence<Problem> = NoInfer<
  [Problem] extends [infer Text extends string] ? Text : never
>;

/** For what must be proved: a check that is stuck on a type parameter rejects the argument. */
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
type WhileStuck<Given, Problem> = { given: Given }[[Problem] extends [never] ? 'given' : never];

/**
 * Whether there is no problem. Use this, not `[SomeProblem<S>] extends [never]`: the checker works
 * out a tuple's members again with type parameters stripped of their constraints, and gets stuck.
 */
export type None<Problem> = [Problem] extends [never] ? true : false;

/** The first of two problems. */
export type Or<First, Second> = [First] extends [never] ? Second : First;

/** The first problem in a tuple of them. */
export type FirstOf<Problems> = Problems extends readonly [infer Head, ...infer Rest]
  ? [Head] extends [never]
    ? FirstOf<Rest>
    : Head
  : never;
