// Causal multi-head attention, with 4 heads of 16 features. The batch and time sizes are known only
// at run time, yet swapping them in a shape in `attend` is a compile error.

import type { Ar, Dim } from 'leveled-arrays';
import { add, along, broadcastTo, dim, div, imap, map, matmul } from 'leveled-arrays';
import { mean, nest, pick, range, reshape, sel, transpose, unnest } from 'leveled-arrays';
import { uniform } from './random.ts';
import { softmax } from './softmax.ts';

type Sequences = Ar<2, number, [Dim<'batch'>, Dim<'time'>, 64]>;
type Weights = Record<'query' | 'key' | 'value' | 'output', Ar<2, number, [64, 64]>>;

export function attend(x: Sequences, weights: Weights) {
  const [batch, time] = x.shape;
  const heads = (w: Ar<2, number, [64, 64]>) =>
    transpose(reshape(matmul(x, w), [batch, time, 4, 16]), [0, 2, 1, 3]);
  const [q, k, v] = [weights.query, weights.key, weights.value].map(heads);

  const scores = div(matmul(q, transpose(k, [0, 1, 3, 2])), Math.sqrt(16));
  const mask = imap([time, time], ([now, then]) => (then > now ? -Infinity : 0));
  const attention = along(add(scores, broadcastTo(mask, scores.shape)), [3], softmax);

  const joined = reshape(transpose(matmul(attention, v), [0, 2, 1, 3]), [batch, time, 64]);
  const output: Sequences = matmul(joined, weights.output);
  return { output, attention };
}

// Nothing is trained here. With one matrix for queries and keys, a word attends to its like.
const sentences = ['to be or not to be', 'it is what it is today'].map((text) => text.split(' '));
const batch = dim('batch', sentences.length);
const time = dim('time', sentences[0].length);
const words = imap([batch, time], ([b, t]) => sentences[b][t]);
const x = unnest(map(words, (word) => imap([64], uniform(parseInt(word, 36), 1))));

const random = uniform(1, 0.4);
const [shared, value, output] = [1, 2, 3].map(() => imap([64, 64], random));
const { attention } = attend(x, { query: shared, key: shared, value, output });
const overHeads = along(attention, [1], mean);

console.log('How much each word (row) attends to each word so far, averaged over the heads:');
const cells = (texts: string[]) => texts.map((text) => text.padStart(6)).join('');
for (const b of range(batch)) {
  console.log(`\n${cells(['', ...pick(words, 0, b)])}`);
  for (const t of range(time)) {
    const shares = map(sel(nest(overHeads, 2), [b, t]), (share) => share.toFixed(2));
    console.log(cells([sel(words, [b, t]), ...shares]));
  }
}
