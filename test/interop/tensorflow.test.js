import '@tensorflow/tfjs-backend-cpu';
import * as tf from '@tensorflow/tfjs-core';
import { avgp, fromFlat, imap, matmul, reshape, toFlat, toNested, transpose } from 'leveled-arrays';
import { describe, expect, test } from 'vitest';
import { contents, views } from './views.js';

tf.enableProdMode(); // silences its advice to install the native backend

const toTensor = (a) => tf.tensor(toFlat(a), a.shape);
const fromTensor = (tensor) => fromFlat(tensor.shape, tensor.dataSync());

describe.each([Float32Array, Int32Array])('$name', (Kind) => {
  test.each(views(Kind))('a %s array goes there and back', (name, a) => {
    const tensor = toTensor(a);
    expect([tensor.shape, tensor.dtype]).toEqual([a.shape, a.dtype]);
    // TensorFlow.js writes every empty tensor as [].
    expect(tensor.arraySync()).toEqual(name === 'empty' ? [] : toNested(a));
    const back = fromTensor(tensor);
    tensor.dispose();
    expect(contents(back)).toEqual(contents(a));
  });
});

test('both libraries give the same product and the same pooling', () => {
  const a = imap([4, 6], ([i, j]) => (7 * i + j * j) % 11, { dtype: 'float32' });
  const product = tf.matMul(toTensor(a), toTensor(transpose(a)));
  expect(contents(fromTensor(product))).toEqual(contents(matmul(a, transpose(a))));
  const pooled = tf.avgPool(toTensor(reshape(a, [4, 6, 1])), 2, 2, 'valid');
  expect(toNested(reshape(fromTensor(pooled), [2, 3]))).toEqual(toNested(avgp(a)));
});
