// Element-wise functions, broadcasting, scans and sorting.

import { flat } from '../shapes.js';
import { literal, same } from '../sizes.js';

const ONE = literal(1);

export default function steps({ below, oneIn, pick, zeros, size, nearly }) {
  const anyLevel = {
    elementwise(shape) {
      const other = { ...shape, extents: shape.extents.map(nearly) };
      const y = zeros(other);
      const code = pick([
        `pow(exp(x), ${y})`,
        `maximum(sub(1, x), ${y})`,
        `clip(0, x, ${y})`,
        `where(lt(x, ${y}), 1, 0)`,
        `where(eq(0, x), 1, ${y})`,
      ]);
      return { code, shape, rejected: shape.extents.some((x, i) => !same(x, other.extents[i])) };
    },
  };

  const level2 = {
    broadcast({ extents }) {
      const added = oneIn(3) ? [size()] : [];
      const missing = added.length > 0 ? 0 : below(extents.length + 1);
      const matches = extents.map((x, axis) =>
        axis < missing || oneIn(3) ? ONE : same(x, ONE) ? size() : nearly(x),
      );
      const common = extents.map((x, axis) => (same(x, ONE) ? matches[axis] : x));
      const pair = ['x', zeros(flat([...added, ...matches.slice(missing)]))];
      return {
        code: `add(...broadcast(${oneIn(2) ? pair : pair.reverse()}))`,
        shape: flat([...added, ...common]),
        rejected: matches.some((y, axis) => !same(y, ONE) && !same(y, common[axis])),
      };
    },
    lines(shape) {
      const rank = shape.extents.length;
      const axis = below(2 * rank + 2) - rank - 1;
      const code = pick([
        `cumsum(x, ${axis})`,
        `scan(x, ${axis}, Math.max)`,
        `sort(x, ${axis})`,
        `abs(argsort(x, ${axis}))`,
      ]);
      return { code, shape, rejected: axis < -rank || axis >= rank };
    },
  };

  return { anyLevel, level2 };
}
