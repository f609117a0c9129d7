// What a lesson's check imports. This file is also given to the compiler as text, so it has no
// imports of its own.

export const results: { title: string; failure?: string }[] = [];

/** One thing that the answer must do. It is met if `test` compiles and does not throw. */
export function goal(title: string, test: () => void): void {
  try {
    test();
    results.push({ title });
  } catch (error) {
    const failure = error instanceof Error ? error.message : String(error);
    results.push({ title, failure: failure.slice(0, 500) || 'It threw an error.' });
  }
}

/** Compares values as JSON, which for an array is its shape and its elements. */
export function same(actual: unknown, expected: unknown): void {
  const [got, wanted] = [actual, expected].map((value) =>
    String(JSON.stringify(value)).replaceAll('"', '').replace(/[,:]/g, '$& '),
  );
  if (JSON.stringify(actual) !== JSON.stringify(expected)) {
    throw new Error(`Expected ${wanted}\nbut got  ${got}`);
  }
}

type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

interface Typed<Actual> {
  is<Expected>(this: Equal<Actual, Expected> extends true ? unknown : { found: Actual }): void;
}

/** `typeOf(x).is<T>()` compiles only if the type of `x` is exactly `T`. */
export const typeOf: <Actual>(value: Actual) => Typed<Actual> = () => ({ is() {} });
