// The order in which `einsum` multiplies its factors, two at a time. A factor is its list of names.

import { type Known, sizeOfWord } from './fit/known';

type Names = readonly string[];

/** Up to this many factors, every order is weighed. */
const FEW = 5;

interface Choice {
  readonly first: number;
  readonly second: number;
  readonly cost: number;
}

/**
 * The pair to multiply next. Among few factors it starts the order with the fewest multiplications
 * in all. Among many it is the cheapest pair that shares a name, so as to put off outer products.
 */
export function nextPair(factors: readonly Names[], result: Names, known: Known): Choice {
  const isFew = factors.length <= FEW;
  let best: Choice = { first: 0, second: 1, cost: Infinity };
  for (let second = 1; second < factors.length; second++) {
    for (let first = 0; first < second; first++) {
      const fresh = factors[second].filter((name) => !factors[first].includes(name));
      const names = factors[first].concat(fresh);
      let cost = names.reduce((total, name) => total * sizeOfWord(name, known), 1);
      if (!isFew && fresh.length === factors[second].length) cost *= 2 ** 64;
      if (isFew && factors.length > 2 && cost < best.cost) {
        const others = factors.filter((_, k) => k !== first && k !== second);
        const isNeeded = (name: string): boolean =>
          result.includes(name) || others.some((other) => other.includes(name));
        cost += nextPair([...others, names.filter(isNeeded)], result, known).cost;
      }
      if (cost < best.cost) best = { first, second, cost };
    }
  }
  return best;
}
