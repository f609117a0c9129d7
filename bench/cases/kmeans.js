import { register } from 'tsx/esm/api';
import { input } from '../inputs.js';
import { along, argmin, broadcast, div, dot, matmul, scatterAdd, sub } from '../library.js';
import { transpose, unsqueeze } from '../library.js';
import { kMeansStep } from '../loops.js';
import { loop } from '../plain.js';

// The example is TypeScript. It imports the same build as the rest of the benchmark.
const unregister = register();
const { step } = await import('../../examples/kmeans.ts');
await unregister();

const [N, D, K] = [20_000, 8, 16];

/** A step with another way to find the nearest centres. */
const stepWith = (nearest) => (points, centres) => {
  const labels = nearest(points, centres);
  return div(...broadcast(scatterAdd(K, labels, points), unsqueeze(scatterAdd(K, labels, 1), 1)));
};

/** The nearest centre has the least |c|² / 2 - p·c. */
function byProduct(points, centres) {
  const halves = along(centres, 1, (c) => dot(c, c) / 2);
  const scores = sub(...broadcast(halves, matmul(points, transpose(centres))));
  return along(scores, 1, (row) => argmin(row)[0]);
}

function pairByPair(points, centres) {
  const distance = (p, c) => {
    const difference = sub(p, c);
    return dot(difference, difference);
  };
  return along(points, 1, (p) => argmin(along(centres, 1, (c) => distance(p, c)))[0]);
}

const row = (label, ours, target) => ({
  name: `k-means step ${label}, ${N}×${D}, ${K} centres`,
  target,
  prepare() {
    const [points, centres] = [N, K].map((count) => input([count, D]));
    return {
      ours: () => ours(points.array, centres.array),
      peers: [loop(() => kMeansStep(points.data, centres.data, D))],
    };
  },
});

export default [
  row('of the example', step, ['loop', 3]),
  row('by matmul', stepWith(byProduct)),
  row('with an array for each pair', stepWith(pairByPair)),
];
