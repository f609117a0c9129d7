// A residual dense network that doubles a picture. The compiler proves that its twelve convolutions
// fit together, for a picture of any size and layers of any widths.

import { add, broadcastTo, concat, conv, div, eye, forall, maximum } from 'leveled-arrays';
import { mul, ones, pad, reshape } from 'leveled-arrays';
import { repeat } from 'leveled-arrays/einops';

/** Describes a square convolution from some channels to others. */
const layer = <const K extends number, const From, const To>(k: K, from: From, to: To) =>
  ({ kernel: [k, k, from, to], bias: [to] }) as const;

const BLOCK = { grow: layer(3, 'f', 'g'), fuse: layer(1, 'f+g', 'f') };

export const WEIGHTS = {
  first: layer(3, 3, 'f'),
  second: layer(3, 'f', 'f'),
  block1: BLOCK,
  block2: BLOCK,
  merge: layer(1, '2*f', 'f'),
  mix: layer(3, 'f', 'f'),
  up1: layer(5, 'f', 'f'),
  up2: layer(3, 'f', 'u'),
  up3: layer(3, 'u', 'v'),
  last: layer(3, 'v', 3),
};

/** How far away a pixel can be felt: 1 for each window of 3 above, and 2 for the window of 5. */
export const REACH = 10;

const apply = forall(
  [['h', 'w', 'c'], { kernel: ['k', 'k', 'c', 'f'], bias: ['f'] }],
  ({ h, w, f }, x, { kernel, bias }) =>
    add(conv(x, kernel, { padding: 'same' }), broadcastTo(bias, [h, w, f])),
);

const dtype = 'float32';

/**
 * Grows a few new channels beside the old ones, and fuses them all into a correction to the old.
 * One convolution does all of the second step: the identity in its kernel keeps the old channels,
 * and a channel of ones brings in the bias.
 */
const dense = forall([['h', 'w', 'f'], BLOCK], ({ h, w, f, g }, x, { grow, fuse }) => {
  const grown = concat(maximum(apply(x, grow), 0), ones([h, w, 1], { dtype }), 2);
  const identity = pad(reshape(eye(f, { dtype }), [1, 1, f, f]), [0, 0, 0, 0], [0, 0, g, 0], 0);
  const kernel = concat(add(fuse.kernel, identity), reshape(fuse.bias, [1, 1, 1, f]), 2);
  return conv(concat(x, grown, 2), kernel);
});

/** Makes four pixels of each. */
export const enlarge = forall([['h', 'w', 'c']], ['2*h', '2*w', 'c'], (_, x) =>
  repeat(x, 'h w c -> (h 2) (w 2) c'),
);

/** From float32 colours between 0 and 255, to colours that may stray a little beyond. */
export const network = forall([['h', 'w', 3], WEIGHTS], ['2*h', '2*w', 3], (_, picture, layers) => {
  const shallow = apply(div(picture, 255), layers.first);
  const one = dense(apply(shallow, layers.second), layers.block1);
  const two = dense(one, layers.block2);
  const deep = add(shallow, apply(apply(concat(one, two, 2), layers.merge), layers.mix));
  const detail = maximum(apply(maximum(apply(deep, layers.up1), 0), layers.up2), 0);
  return mul(apply(enlarge(apply(detail, layers.up3)), layers.last), 255);
});
