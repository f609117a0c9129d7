// The recipe of docs/interop.md, with a real worker, and what happens without it.

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import * as la from 'leveled-arrays';
import { expect, onTestFinished, test } from 'vitest';
import { expectRefusal } from '../support/refusals.js';

const DOUBLER = `
  const { parentPort } = require('node:worker_threads');
  const { fromFlat, mul, toFlat } = require('leveled-arrays');
  parentPort.on('message', (sent) => {
    try {
      const a = mul(sent.data ? fromFlat(sent.shape, sent.data, { copy: false }) : sent, 2);
      const data = toFlat(a);
      parentPort.postMessage({ shape: a.shape, data }, [data.buffer]);
    } catch (error) {
      parentPort.postMessage(error.message);
    }
  });`;

async function ask(message, transfer) {
  const worker = new Worker(DOUBLER, { eval: true });
  onTestFinished(() => worker.terminate());
  worker.postMessage(message, transfer);
  return (await once(worker, 'message'))[0];
}

const a = la.reshape(la.transpose(la.astype(la.eye(2), 'float32')), [
  [2, 1],
  [1, 2],
]);

test('a shape and a flat copy go to a worker and come back', async () => {
  const sent = la.toFlat(a);
  const { shape, data } = await ask({ shape: a.shape, data: sent }, [sent.buffer]);
  expect(la.fromFlat(shape, data)).toEqual(la.mul(a, 2));
  expect(data).toBeInstanceOf(Float32Array);
});

const ADVICE = 'send { shape: a.shape, data: toFlat(a) } instead';

test('the array itself arrives as an error that says what to send', async () => {
  expect(await ask(a)).toContain(ADVICE);
});

test.each([
  ['a spread', { ...la.array([1]) }],
  ['an assigned object', Object.assign({}, la.array([1]))],
  ['a structured clone', structuredClone(la.array([1]))],
])('%s is no array', (_, copy) => {
  const other = la.array([2]);
  for (const use of [
    () => la.equals(copy, other),
    () => la.equals(other, copy),
    () => la.sum(copy),
    () => la.sel(copy, [0]),
    () => la.add(other, copy),
    () => la.stack([other, copy]),
    () => la.hasShape(copy, [1]),
  ])
    expectRefusal(use, TypeError, ADVICE);
});
