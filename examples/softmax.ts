import { type Ar, div, map, max, sub, sum } from 'leveled-arrays';

/** Turns scores into probabilities, keeping the shape. */
export function softmax<N extends number>(scores: Ar<2, number, [N]>): Ar<2, number, [N]> {
  const weights = map(sub(scores, max(scores)), Math.exp);
  return div(weights, sum(weights));
}
