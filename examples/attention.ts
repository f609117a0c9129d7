// Causal multi-head attention, for any width and any number of heads that divides it. No size is known
// inside `attend`, yet swapping two of them in a shape there is a compile error.

import {
  add,
  along,
  broadcastTo,
  dim,
  dimMul,
  div,
  forall,
  imap,
  map,
  matmul,
} from 'leveled-arrays';
import { mean, nest, param, pick, range, reshape, sel, transpose, unnest } from 'leveled-arrays';
import { uniform } from './random.ts';
import { softmax } from './softmax.ts';

// There are h heads of k features each, so the width is h*k.
const square = ['h*k', 'h*k'] as const;
const weights = { query: square, key: square, value: square, output: square };

export const attend = forall(
  [['b', 't', 'h*k'], weights, param.size('h')],
  { output: ['b', 't', 'h*k'], attention: ['b', 'h', 't', 't'] },
  ({ b, t, h, k }, x, w) => {
    const [queries, keys, values] = [w.query, w.key, w.value].map((matrix) =>
      transpose(reshape(matmul(x, matrix), [b, t, h, k]), [0, 2, 1, 3]),
    );
    const scores = div(matmul(queries, transpose(keys, [0, 1, 3, 2])), Math.sqrt(k));
    const mask = imap([t, t], ([now, then]) => (then > now ? -Infinity : 0));
    const attention = softmax(add(scores, broadcastTo(mask, scores.shape)));

    const joined = reshape(transpose(matmul(attention, values), [0, 2, 1, 3]), [
      b,
      t,
      dimMul(h, k),
    ]);
    return { output: matmul(joined, w.output), attention };
  },
);

// Nothing is trained here. With one matrix for queries and keys, a word attends to its like.
const sentences = ['to be or not to be', 'it is what it is today'].map((text) => text.split(' '));
const batch = dim('batch', sentences.length);
const time = dim('time', sentences[0].length);
const words = imap([batch, time], ([b, t]) => sentences[b][t]);
const x = unnest(map(words, (word) => imap([64], uniform(parseInt(word, 36), 1))));

const random = uniform(1, 0.4);
const [shared, value, output] = [1, 2, 3].map(() => imap([64, 64], random));
const { attention } = attend(x, { query: shared, key: shared, value, output }, 4);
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
