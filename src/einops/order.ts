// The order in which `einsum` multiplies its factors, two at a time. A factor is its list of names.

import { type Known, sizeOfWord } from './known';

type Names = readonly string[];

/** Up to this many factors, every order is weighed. */
const FEW = 5;

/** The names of the product of two factors: those that the result or another factor needs. */
export const keptNames = (pair: readonly Names[], others: readonly Names[]): string[] =>
  [...new Set(pair.flat())].filter((name) => others.some((names) => names.includes(name)));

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
      const pair = [factors[first], factors[second]];
      const fresh = pair[1].filter((name) => !pair[0].includes(name));
      let cost = [...pair[0], ...fresh].reduce((total, name) => total * sizeOfWord(name, known), 1);
      if (!isFew && fresh.length === pair[1].length) cost *= 2 ** 64;
      if (isFew && factors.length > 2 && cost < best.cost) {
        const others = factors.filter((_, k) => k !== first && k !== second);
        cost += nextPair([...others, keptNames(pair, [...others, result])], result, known).cost;
      }
      if (cost < best.cost) best = { first, second, cost };
    }
  }
  return best;
}
