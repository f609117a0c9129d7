import '@tensorflow/tfjs-backend-cpu';
import * as tf from '@tensorflow/tfjs-core';
import * as np from 'numpy-ts';
import { einsum, rearrange, reduce } from '../../dist/einops.js';
import { input } from '../inputs.js';
import { matmul, max, pool, transpose } from '../library.js';
import { numpy, plain, tensorflow } from '../peers.js';

/** A view of 12 million elements, against the same view of 48. */
const view = {
  name: 'rearrange as a view, 16×3×512×512',
  target: ['1×3×4×4', 1.25],
  prepare() {
    const patches = (shape) => {
      const { array } = input(shape, 'uint8');
      return () => rearrange(array, 'b c (h p) (w q) -> b h w p q c', { p: 4, q: 4 }).shape.length;
    };
    return { ours: patches([16, 3, 512, 512]), peers: [plain('1×3×4×4', patches([1, 3, 4, 4]))] };
  },
};

const pooling = {
  name: "reduce by 'max', 2×2 tiles of 1000×1000",
  prepare() {
    const { array } = input([1000, 1000]);
    return {
      ours: () => reduce(array, '(h 2) (w 2) -> h w', 'max'),
      peers: [plain('pool', () => pool(array, [2, 2], max))],
    };
  },
};

const contraction = (label, pattern, shapes, dtype, target, peersOf) => ({
  name: `einsum, ${label}, ${dtype}, ${shapes.map((shape) => shape.join('×')).join(' by ')}`,
  target,
  prepare() {
    const inputs = shapes.map((shape) => input(shape, dtype));
    const arrays = inputs.map(({ array }) => array);
    return { ours: () => einsum(pattern, ...arrays), peers: peersOf(inputs, arrays) };
  },
});

const againstHand = (label, pattern, shapes, byHand) =>
  ['float32', 'float64'].map((dtype) =>
    contraction(label, pattern, shapes, dtype, ['by hand', 1.25], (_, arrays) => [
      plain('by hand', () => byHand(...arrays)),
    ]),
  );

/** TensorFlow.js has no einsum in its wasm back end. Both are ready, so a switch is immediate. */
function onCpu(f, inputs) {
  tf.setBackend('cpu');
  const peer = tensorflow(f, ...inputs);
  return { ...peer, free: () => (peer.free(), tf.setBackend('wasm')) };
}

/** The peers are too slow for the sizes above. TensorFlow.js takes two operands at most. */
const againstPeers = (label, pattern, shapes, inPairs = (x, y) => tf.einsum(pattern, x, y)) =>
  contraction(label, pattern, shapes, 'float32', ['TensorFlow.js', 1], (inputs) => [
    numpy((...operands) => np.einsum(pattern, ...operands.slice(0, -1)), ...inputs),
    onCpu((...operands) => tf.tidy(() => inPairs(...operands)), inputs),
  ]);

const SCORES = 'bhid,bhjd->bhij';
const CHAIN = 'ij,jk,kl->il';

// prettier-ignore
export default [
  view,
  pooling,
  ...againstHand('attention scores', SCORES, [[2, 8, 128, 64], [2, 8, 128, 64]], (q, k) =>
    matmul(q, transpose(k, [0, 1, 3, 2]))),
  // The first pair is the cheaper one, and yet the worse start.
  ...againstHand('a chain', CHAIN, [[300, 30], [30, 1000], [1000, 310]], (a, b, c) =>
    matmul(a, matmul(b, c))),
  againstPeers('attention scores', SCORES, [[2, 4, 32, 16], [2, 4, 32, 16]]),
  againstPeers('a matrix product', 'ij,jk->ik', [[100, 100], [100, 100]]),
  againstPeers('a chain', CHAIN, [[32, 16], [16, 32], [32, 16]], (a, b, c) =>
    tf.einsum('ij,jl->il', a, tf.einsum('jk,kl->jl', b, c))),
];
