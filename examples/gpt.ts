// GPT-2's forward pass and greedy generation, for any width, depth, number of heads and vocabulary,
// after Jay Mody's picoGPT. Nothing is trained: the weights come from a seeded generator.

import { add, along, argmax, broadcast, dimMul, div, drop, fin, forall } from 'leveled-arrays';
import { fromFlat, gather, imap, map, matmul, mean, mul, param, pick } from 'leveled-arrays';
import { sub, take, transpose, variance } from 'leveled-arrays';
import { einsum, rearrange } from 'leveled-arrays/einops';
import { uniform } from './random.ts';
import { softmax } from './softmax.ts';

// The weights. There are h heads of k features each, so the width is h*k.
const norm = { gain: ['h*k'], bias: ['h*k'] } as const;
const mixer = {
  qkv: { w: ['h*k', '3*h*k'], b: ['3*h*k'] },
  out: { w: ['h*k', 'h*k'], b: ['h*k'] },
} as const;
const mlp = { up: { w: ['h*k', 'f'], b: ['f'] }, down: { w: ['f', 'h*k'], b: ['h*k'] } } as const;
const layers = param.list({ norm1: norm, mixer, norm2: norm, mlp });
const model = {
  heads: param.size('h'),
  words: ['v', 'h*k'],
  places: ['c', 'h*k'],
  layers,
  norm,
} as const;
const tokens = param.array(['t'], param.index('v'));
const float32 = { dtype: 'float32' } as const;

const gelu = (x: number) =>
  0.5 * x * (1 + Math.tanh(Math.sqrt(2 / Math.PI) * (x + 0.044715 * x ** 3)));

const linear = forall([['t', 'd'], { w: ['d', 'e'], b: ['e'] }], ['t', 'e'], (_, x, { w, b }) =>
  add(...broadcast(matmul(x, w), b)),
);

const layerNorm = forall([['t', 'd'], { gain: ['d'], bias: ['d'] }], (_, x, { gain, bias }) =>
  along(x, 1, (r) => add(mul(gain, div(sub(r, mean(r)), Math.sqrt(variance(r) + 1e-5))), bias)),
);

const attend = forall([['t', 'h*k'], mixer, param.size('h')], ({ t, h, k }, x, { qkv, out }) => {
  const parts = rearrange(linear(x, qkv), 't (s h k) -> s h t k', { s: 3, h });
  const [queries, keys, values] = [pick(parts, 0, 0), pick(parts, 0, 1), pick(parts, 0, 2)];
  const scores = div(einsum('h i k, h j k -> h i j', queries, keys), Math.sqrt(k));
  const future = imap([t, t], ([i, j]) => (j > i ? -Infinity : 0), float32);
  const shares = softmax(add(...broadcast(scores, future)));
  return linear(einsum('h i j, h j k -> i (h k)', shares, values), out);
});

/** For each place in the text, a score for every token that may follow. */
export const gpt = forall([model, tokens], ['t', 'v'], ({ t, h, k }, weights, text) => {
  let x = add(gather(weights.words, 0, text), take(weights.places, [t, dimMul(h, k)]));
  for (const { norm1, mixer, norm2, mlp } of weights.layers) {
    x = add(x, attend(layerNorm(x, norm1), mixer, h));
    x = add(x, linear(map(linear(layerNorm(x, norm2), mlp.up), gelu, float32), mlp.down));
  }
  return matmul(layerNorm(x, weights.norm), transpose(weights.words));
});

/** The `count` tokens that follow a prompt, each the likeliest. */
export const generate = forall(
  [model, tokens, param.value<number>()],
  (_, weights, prompt, count) => {
    const text = [...prompt];
    while (text.length < prompt.size + count) {
      const scores = gpt(weights, fromFlat([text.length], text));
      text.push(argmax(drop(scores, [text.length - 1, 0]))[1]);
    }
    return text.slice(prompt.size);
  },
);

const size = param.size;

/** Untrained weights of any sizes. A trained model's would be read with `fromFlat`. */
export const seeded = forall(
  [
    {
      heads: size('h'),
      width: size('h*k'),
      vocabulary: size('v'),
      context: size('c'),
      depth: size('n'),
    },
    param.value<number>(),
  ],
  ({ n }, { heads, width, vocabulary, context }, seed) => {
    const random = uniform(seed, 0.5);
    const dense = forall([size('d'), size('e')], ({ d, e }) => ({
      w: imap([d, e], random, float32),
      b: imap([e], random, float32),
    }));
    const norm = () => ({
      gain: imap([width], () => 1 + random(), float32),
      bias: imap([width], random, float32),
    });
    const layers = Array.from({ length: n }, () => ({
      norm1: norm(),
      mixer: { qkv: dense(width, dimMul(3, width)), out: dense(width, width) },
      norm2: norm(),
      mlp: { up: dense(width, dimMul(4, width)), down: dense(dimMul(4, width), width) },
    }));
    const [words, places] = [dense(vocabulary, width).w, dense(context, width).w];
    return { heads, words, places, layers, norm: norm() };
  },
);

const LETTERS = ' abcdefghijklmnopqrstuvwxyz';
const weights = seeded({ heads: 4, width: 32, vocabulary: 27, context: 64, depth: 2 }, 1);
const prompt = Array.from('to be or not', (letter) => fin(27, LETTERS.indexOf(letter)));
const sequel = generate(weights, fromFlat([prompt.length], prompt), 24);
console.log('The weights are seeded and untrained, so this is no English:');
console.log([...prompt, ...sequel].map((token) => LETTERS[token]).join(''));
