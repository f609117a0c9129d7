// What an operation allocates, garbage included.
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { collectAll } from './collect.js';
import { input } from './inputs.js';
import { avgp, max, mean, pool, sum, transpose } from './library.js';
import { figure, printHead, printRow, verdict } from './report.js';

function bytesInUse() {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

const bytesAt = ({ heapStatistics }) => heapStatistics.usedHeapSize + heapStatistics.externalMemory;

function measure(run) {
  collectAll();
  const profiler = new GCProfiler();
  profiler.start();
  const before = bytesInUse();
  run();
  const grown = bytesInUse() - before;
  const collections = profiler.stop().statistics;
  return collections.reduce(
    (bytes, gc) => bytes + bytesAt(gc.beforeGC) - bytesAt(gc.afterGC),
    grown,
  );
}

/** The bytes of objects and buffers that one call makes, once the engine has compiled it. */
export function allocated(run) {
  for (let call = 0; call < 10; call++) run();
  return measure(run);
}

/** A copy of the smallest input here, of uint8, would bring the total to 1.5 results. */
const LIMIT = 1.25;

const pooling = (label, dtype, f, limit = LIMIT) => ({
  name: `memory of ${label}, ${dtype}`,
  dtype,
  f,
  limit,
});

export const poolingCases = [
  ...['float64', 'float32', 'uint8'].map((dtype) => pooling('avgp(a)', dtype, avgp)),
  pooling('pool(a, [3, 3], max)', 'uint8', (a) => pool(a, [3, 3], max)),
  pooling('pool(transpose(a), [2, 2], mean)', 'uint8', (a) => pool(transpose(a), [2, 2], mean)),
  // No target: a callback is handed an object for each cell, though none of them lives long.
  pooling(
    'pool(a, [2, 2], c => sum(c) / 4)',
    'float64',
    (a) => pool(a, [2, 2], (c) => sum(c) / 4),
    null,
  ),
];

export function reportPooling(cases) {
  printHead(cases, 'Bytes allocated, 1800×1800', 'work', 'result', 'all over result', 'target');
  for (const { name, dtype, f, limit } of cases) {
    const { array } = input([1800, 1800], dtype);
    const result = f(array);
    const bytes = result.size * (result.dtype === 'float32' ? 4 : 8);
    const ratio = allocated(() => f(array)) / bytes;
    printRow(
      `\`${name}\``,
      `${figure(bytes / 1e6)} MB`,
      figure(ratio),
      limit ? verdict(ratio, limit) : '',
    );
  }
}
