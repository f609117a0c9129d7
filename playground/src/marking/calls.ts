// For an exercise in which a wrong call can give the right value: what the answer passed to it.

const MOST_CALLS = 100;
const calls = new Map<string, unknown[][]>();
let watching = true;

/** The arguments of each call to this library function that the answer made as it was loaded. */
export const callsTo = (name: string): unknown[][] => calls.get(name) ?? [];

export function stopWatching(): void {
  watching = false;
}

/** A module's exports, in which the functions with these names keep their arguments. */
export function watch(exports: object, names: string[]): object {
  const watched = (name: string, f: (...given: unknown[]) => unknown): unknown =>
    new Proxy(f, {
      apply(_, __, given: unknown[]) {
        if (watching) calls.set(name, [...callsTo(name), given].slice(-MOST_CALLS));
        return f(...given);
      },
    });
  return Object.fromEntries(
    Object.entries(exports).map(([name, f]) => [name, names.includes(name) ? watched(name, f) : f]),
  );
}
