// Reads trained weights from the files of a TensorFlow.js model. The default is the network in Kevin
// Scott's @upscalerjs/default-model, under the MIT licence.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { type Ar, forall, fromFlat, prod } from 'leveled-arrays';
import { WEIGHTS } from './network.ts';

interface Manifest {
  weightsManifest?: {
    paths: string[];
    weights: { name: string; shape: number[]; dtype: string; quantization?: unknown }[];
  }[];
}

/** The package exports only its code, which lies five folders down. */
export const defaultModel = (): string =>
  resolve(
    dirname(createRequire(import.meta.url).resolve('@upscalerjs/default-model')),
    '../../../../../models/model.json',
  );

/** Every array of a model, by its name. */
export function readArrays(path: string): Map<string, Ar<2, number, number[]>> {
  const model: Manifest | null = JSON.parse(readFileSync(path, 'utf8'));
  if (!Array.isArray(model?.weightsManifest)) throw new Error('it has no weightsManifest');
  const arrays = new Map<string, Ar<2, number, number[]>>();
  for (const { paths, weights } of model.weightsManifest) {
    const bytes = Buffer.concat(paths.map((file) => readFileSync(resolve(dirname(path), file))));
    const other = weights.find(({ dtype, quantization }) => dtype !== 'float32' || quantization);
    if (other) throw new Error(`${other.name} is not stored as float32`);
    const needed = weights.reduce((total, { shape }) => total + 4 * prod(shape), 0);
    if (bytes.length !== needed)
      throw new Error(`it lists ${needed} bytes, and there are ${bytes.length} in ${paths}`);
    let next = 0;
    for (const { name, shape } of weights) {
      const values = new Float32Array(prod(shape)).map(() => bytes.readFloatLE(4 * next++));
      if (!values.every(Number.isFinite)) throw new Error(`${name} holds NaN or an infinity`);
      arrays.set(name, fromFlat(shape, values));
    }
  }
  return arrays;
}

/** A file's shapes are unknown to the compiler, so this call checks them when it runs. */
const fitted = forall([WEIGHTS], (_, weights) => weights);

function arrange(arrays: ReturnType<typeof readArrays>) {
  const find = (name: string) => {
    const found = arrays.get(name);
    if (!found) throw new Error(`it has no ${name}`);
    return found;
  };
  const layer = (name: string) => ({ kernel: find(`${name}/kernel`), bias: find(`${name}/bias`) });
  const weights = fitted({
    first: layer('F_m1'),
    second: layer('F_0'),
    block1: { grow: layer('F_1_1'), fuse: layer('LFF_1') },
    block2: { grow: layer('F_2_1'), fuse: layer('LFF_2') },
    merge: layer('GFF_1'),
    mix: layer('GFF_2'),
    up1: layer('UPN1'),
    up2: layer('UPN2'),
    up3: layer('UPN3'),
    last: layer('SR'),
  });
  if (arrays.size > 24) throw new Error(`it has ${arrays.size} arrays, and twelve layers take 24`);
  return weights;
}

export function readWeights(path = defaultModel()) {
  try {
    return arrange(readArrays(path));
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message.replaceAll('\n', ' ') : cause;
    throw new Error(`${path} does not give this network's weights: ${reason}`, { cause });
  }
}
