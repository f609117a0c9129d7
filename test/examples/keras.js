// Runs a saved model in TensorFlow.js by following its graph of layers, so that nothing here depends
// on how the example has read that graph. The benchmark uses it too, with another `tf`.

import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Gives a function from a tensor `[h, w, 3]` of colours up to 255 to the model's result. */
export function loadModel(tf, path) {
  const { modelTopology, weightsManifest } = JSON.parse(readFileSync(path, 'utf8'));
  const [{ paths, weights: specs }] = weightsManifest;
  const bytes = new Uint8Array(readFileSync(join(dirname(path), paths[0])));
  const weights = tf.io.decodeWeights(bytes.buffer, specs);
  const layers = {
    Conv2D: ([x], { name, strides, padding, activation }) => {
      const [filter, bias] = [weights[`${name}/kernel`], weights[`${name}/bias`]];
      return tf.fused.conv2d({ x, filter, bias, strides, pad: padding, activation });
    },
    Activation: ([x], { activation }) => tf[activation](x),
    Concatenate: (inputs, { axis }) => tf.concat(inputs, axis),
    Add: ([x, y]) => tf.add(x, y),
    UpSampling2D: ([x], { size }) =>
      tf.image.resizeNearestNeighbor(x, [size[0] * x.shape[1], size[1] * x.shape[2]]),
  };
  const [first, ...rest] = modelTopology.model_config.config.layers;
  return (picture) =>
    tf.tidy(() => {
      const made = { [first.name]: tf.expandDims(tf.div(picture, 255)) };
      for (const { name, class_name, inbound_nodes, config } of rest) {
        const inputs = inbound_nodes[0].map(([from]) => made[from]);
        made[name] = layers[class_name](inputs, config);
      }
      return tf.mul(tf.squeeze(made[rest.at(-1).name], [0]), 255);
    });
}
