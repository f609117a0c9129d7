// The paper's operations, cells, parts and joins.

import { arrange, count, flat, levelOf, list, spellIndex } from '../shapes.js';
import { exceeds, literal, minus, over, plus, same, times } from '../sizes.js';

const ONE = literal(1);
const product = (sizes) => sizes.reduce(times, ONE);
const allSame = (xs, ys) => xs.every((x, i) => same(x, ys[i]));
const places = (extents, window) => flat(extents.map((x, i) => plus(minus(x, window[i]), ONE)));

export default function steps(tools) {
  const { below, oneIn, pick, shuffle } = tools;
  const { codes, shapeCode, zeros, size, nearly, amount, bounded, perAxis } = tools;

  const anyLevel = {
    reshape({ extents }) {
      const parts = shuffle(
        extents.flatMap((x) => (over(x, 2) && oneIn(2) ? [over(x, 2), literal(2)] : [x])),
      );
      const merged =
        parts.length > 1 && oneIn(2) ? [times(parts[0], parts[1]), ...parts.slice(2)] : parts;
      const shape = arrange(merged.map(nearly), tools);
      return {
        code: `reshape(x, ${shapeCode(shape)})`,
        shape,
        rejected: !same(product(extents), product(shape.extents)),
      };
    },
    embed: ({ lower, extents }) => ({
      code: 'embed(x)',
      shape: { lower: [...lower, [1]], extents },
    }),
    add(shape) {
      const other = { ...shape, extents: shape.extents.map(nearly) };
      return {
        code: `add(x, ${zeros(other)})`,
        shape,
        rejected: !allSame(shape.extents, other.extents),
      };
    },
    update(shape) {
      const ix = shape.extents.map(() => (oneIn(4) ? below(4) : 0));
      return {
        code: `update(x, ${spellIndex(shape, ix)}, 1)`,
        shape,
        rejected: ix.some((i, k) => !exceeds(shape.extents[k], literal(i))),
      };
    },
    take(shape) {
      const extents = shape.extents.map(amount);
      return {
        code: `take(x, ${perAxis(shape, extents)})`,
        shape: { ...shape, extents },
        ...bounded(extents, shape.extents),
      };
    },
    drop(shape) {
      const counts = shape.extents.map(amount);
      const extents = shape.extents.map((x, i) => minus(x, counts[i]));
      return {
        code: `drop(x, ${perAxis(shape, counts)})`,
        shape: { ...shape, extents },
        ...bounded(counts, shape.extents),
      };
    },
    slice(shape) {
      const begin = shape.extents.map(() => literal(below(2)));
      const extents = shape.extents.map(amount);
      const ends = begin.map((start, i) => plus(start, extents[i]));
      return {
        code: `slice(x, ${perAxis(shape, begin)}, ${perAxis(shape, extents)})`,
        shape: { ...shape, extents },
        ...bounded(ends, shape.extents),
      };
    },
    pad(shape) {
      const [before, after] = [shape.extents.map(() => literal(below(2))), shape.extents.map(size)];
      const extents = shape.extents.map((x, i) => plus(plus(x, before[i]), after[i]));
      return {
        code: `pad(x, ${perAxis(shape, before)}, ${perAxis(shape, after)}, 0)`,
        shape: { ...shape, extents },
      };
    },
    nest(shape) {
      if (levelOf(shape) === 1)
        return { code: 'cons(0, x)', shape: { ...shape, extents: [plus(shape.extents[0], ONE)] } };
      const [axes, ...deeper] = shape.lower;
      const axis = below(axes.length);
      const k = below(axes[axis] + 2);
      const run = count(axes.slice(axis + 1));
      const outer = {
        lower: [axes.with(axis, k), ...deeper],
        extents: shape.extents.filter((_, i) => Math.floor(i / run) % axes[axis] < k),
      };
      const [code, result] = pick([
        [`map(nest(x, [${axis}, ${k}]), sum)`, outer],
        [`unnest(nest(x, [${axis}, ${k}]), ${axis})`, shape],
        [`ranked(x, [${axis}, ${k}], (cell) => mul(cell, 2))`, shape],
      ]);
      return { code, shape: result, rejected: k > axes[axis] };
    },
  };

  const level2 = {
    transpose({ extents }) {
      const axes = shuffle([...extents.keys()]).map((axis) => (oneIn(10) ? axis + 1 : axis));
      const rejected = new Set(axes.filter((axis) => axis < extents.length)).size < extents.length;
      return {
        code: `transpose(x, ${list(axes)})`,
        shape: flat(axes.map((axis) => extents[axis])),
        rejected,
      };
    },
    pick({ extents }) {
      const [axis, i] = [below(extents.length), below(2)];
      return {
        code: `pick(x, ${axis}, ${i})`,
        shape: flat(extents.toSpliced(axis, 1)),
        rejected: !exceeds(extents[axis], literal(i)),
      };
    },
    along({ extents }) {
      const axes = shuffle([...extents.keys()]).slice(below(extents.length + 1));
      if (oneIn(2))
        return {
          code: `along(x, ${list(axes)}, sum)`,
          shape: flat(extents.filter((_, axis) => !axes.includes(axis))),
        };
      const flipped = extents.map((x, axis) =>
        axes.includes(axis) ? extents[axes.at(-1 - axes.indexOf(axis))] : x,
      );
      return { code: `along(x, ${list(axes)}, (cell) => transpose(cell))`, shape: flat(flipped) };
    },
    concat({ extents }) {
      const axis = below(extents.length);
      const other = extents.map(nearly).with(axis, size());
      const shape = flat(extents.with(axis, plus(extents[axis], other[axis])));
      return {
        code: `concat(x, ${zeros(flat(other))}, ${axis})`,
        shape,
        rejected: !allSame(extents, other.with(axis, extents[axis])),
      };
    },
    stack({ extents }) {
      const other = extents.map(nearly);
      return {
        code: `stack([x, ${zeros(flat(other))}])`,
        shape: flat([literal(2), ...extents]),
        rejected: !allSame(extents, other),
      };
    },
    broadcastTo({ extents }) {
      const target = extents.map((x) => (same(x, ONE) ? size() : nearly(x)));
      const shape = flat([size(), ...target]);
      return {
        code: `broadcastTo(x, ${shapeCode(shape)})`,
        shape,
        rejected: extents.some((x, i) => !same(x, ONE) && !same(x, target[i])),
      };
    },
    matmul({ extents }) {
      const shared = [...(oneIn(2) ? extents.slice(0, -2) : []), extents.at(-1)];
      const [other, columns] = [shared.map(nearly), size()];
      return {
        code: `matmul(x, ${zeros(flat([...other, columns]))})`,
        shape: flat(extents.with(-1, columns)),
        rejected: !allSame(shared, other),
      };
    },
    pool({ extents }) {
      const block = extents.map((x) => (over(x, 2) || oneIn(5) ? 2 : 1));
      const counts = extents.map((x, i) => over(x, block[i]));
      const code =
        extents.length === 2 && !block.includes(1) ? 'avgp(x)' : `pool(x, ${list(block)}, max)`;
      return { code, shape: flat(counts), rejected: counts.includes(undefined) };
    },
    windows({ extents }) {
      const window = extents.map(amount);
      const code = oneIn(2)
        ? `map(windows(x, ${list(codes(window))}), sum)`
        : `correlate(x, ${zeros(flat(window))})`;
      return { code, shape: places(extents, window), ...bounded(window, extents) };
    },
  };

  return { anyLevel, level2 };
}
