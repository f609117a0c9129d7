import { register } from 'tsx/esm/api';
import { input } from '../inputs.js';
import { along, argmin, broadcast, div, dot, pow, scatterAdd, sub } from '../library.js';
import { sum, unsqueeze } from '../library.js';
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

function centreByCentre(points, centres) {
  const distances = (c) => along(pow(sub(...broadcast(points, c)), 2), 1, sum);
  return along(along(centres, 1, distances), 0, (column) => argmin(column)[0]);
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
  row('with an array for each centre', stepWith(centreByCentre)),
  row('with an array for each pair', stepWith(pairByPair)),
];
