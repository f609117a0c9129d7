import * as tf from '@tensorflow/tfjs-core';
import { register } from 'tsx/esm/api';
import { loadModel } from '../../test/examples/keras.js';
import { input } from '../inputs.js';
import { tensorflow } from '../peers.js';

// The example is TypeScript. It imports the same build as the rest of the benchmark.
const unregister = register();
const { network } = await import('../../examples/upscale/network.ts');
const { defaultModel, readWeights } = await import('../../examples/upscale/weights.ts');
await unregister();

export default [
  {
    name: 'upscaling network, float32, 96×96',
    target: ['TensorFlow.js', 1],
    prepare() {
      const picture = input([96, 96, 3], 'float32');
      // Greys, since results are compared in proportion to their size.
      picture.data.set(picture.data.map((x) => 96 + 64 * x));
      const weights = readWeights();
      return {
        ours: () => network(picture.array, weights),
        peers: [tensorflow(loadModel(tf, defaultModel()), picture)],
      };
    },
  },
];
