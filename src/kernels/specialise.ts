// A loop of its own for each callback that does much work.
//
// An engine inlines a callback only at a call that has met no other, and it keeps one record for
// each call in the source. So a loop that all callbacks share pays for a call, a boxed result and an
// index or a cell at every element. Without `eval`, the only way to more records is more source: the
// build (scripts/copy-loops.js) repeats the argument of each `specialise`, and the copies are handed
// out here. They are all alike, and each is given the callback to call, so the choice of a copy
// changes nothing but the time.
//
// An engine moves checks out of a loop only if all its operations have run. So a loop from numbers to
// numbers has no other branch, and breaks off at a result that is no number.
//
// Where a loop must have branches, each has a `| 0`. An engine leaves a branch out of a copy only at
// an operation like that which has never run. Left in, its value would meet that of the branch in use,
// and the number would have to be boxed, or the index made.

const enum Policy {
  /** A call on fewer elements is over too soon to repay looking at its callback. */
  Few = 32,
  /** The elements that a callback must have been through for the first copy: about a compilation's time. */
  FirstPrice = 50_000,
  /** Each copy costs this many times the last, so lukewarm callbacks cannot use them all up. */
  Rise = 1.25,
  /** A program that generates its callbacks has no end of texts. */
  MaxTexts = 4096,
}

/**
 * Gives a function that chooses the loop for running `f` on `size` elements. Uses that differ in
 * `variant` take different branches of the loop, and so are kept apart.
 */
export function specialise<Loop>(
  shared: Loop,
  ...copies: Loop[]
): (f: unknown, size: number, variant?: number) => Loop {
  /** For each callback, the elements that it has been through, or else its loop. */
  const uses = new Map<string, number | Loop>();
  let price: number = Policy.FirstPrice;
  return (f, size, variant = 0) => {
    if (size < Policy.Few) return shared;
    // A closure is often made afresh for each call, but the engine goes by its code, as this does.
    const key = variant + Function.prototype.toString.call(f);
    if (uses.size > Policy.MaxTexts) uses.clear();
    let use: number | Loop = uses.get(key) ?? 0;
    if (typeof use === 'number' && (use += size) >= price) {
      use = copies.pop() ?? shared;
      price *= Policy.Rise;
    }
    uses.set(key, use);
    return typeof use === 'number' ? shared : use;
  };
}
