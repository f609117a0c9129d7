import { along, div, exp, forall, max, sub, sum } from 'leveled-arrays';

/** Turns scores into probabilities along the last axis, at any rank. */
export const softmax = forall([['...b', 'n']], ['...b', 'n'], (_, scores) =>
  along(scores, [1], (row) => {
    const weights = exp(sub(row, max(row)));
    return div(weights, sum(weights));
  }),
);
