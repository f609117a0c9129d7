// Convolution, with and without a batch, strides and padding.

import { flat, list } from '../shapes.js';
import { literal, minus, over, plus, same } from '../sizes.js';

const ONE = literal(1);

/** floor((extent - window) / stride) + 1, or undefined where a name leaves a remainder. */
function places(extent, window, stride) {
  const span = minus(extent, window);
  const constant = Number(span.get('') ?? 0);
  const whole = over(minus(span, literal(constant)), stride);
  return whole && plus(whole, literal(Math.floor(constant / stride) + 1));
}

export default function steps(tools) {
  const { below, oneIn, pick, zeros, size, nearly, amount, bounded } = tools;

  const level2 = {
    conv({ extents }) {
      const batch = extents.slice(
        0,
        extents.length > 4 || (extents.length > 2 && oneIn(2)) ? 1 : 0,
      );
      const space = extents.slice(batch.length, -1);
      const padding = pick(['valid', 'same']);
      const window = space.map(amount);
      const reach = window.map((k) => (padding === 'same' ? ONE : k));
      // The model has no unknown size, so a stride is one that keeps the result exact.
      const stride = space.map((x, i) => [1 + below(3), 1].find((s) => places(x, reach[i], s)));
      const written = new Set(stride).size === 1 && oneIn(2) ? stride[0] : list(stride);
      const [channels, filters] = [nearly(extents.at(-1)), size()];
      const kernel = zeros(flat([...window, channels, filters]));
      const { rejected, fails } = padding === 'valid' && bounded(window, space);
      return {
        code: `conv(x, ${kernel}, { stride: ${written}, padding: '${padding}' })`,
        shape: flat([...batch, ...space.map((x, i) => places(x, reach[i], stride[i])), filters]),
        rejected:
          rejected || space.length < 1 || space.length > 3 || !same(channels, extents.at(-1)),
        fails,
      };
    },
  };

  return { level2 };
}
