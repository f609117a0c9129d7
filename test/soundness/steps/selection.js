// Selecting by indices and masks, changing axes, and steps and strides.

import { flat, list } from '../shapes.js';
import {
  exceeds,
  literal,
  minus,
  named,
  over,
  plus,
  same,
  times,
  valueOf,
  VALUES,
} from '../sizes.js';

const ONE = literal(1);

/** `floor((x - window) / stride) + 1`, or undefined if the names leave a remainder. */
function strided(x, window, stride) {
  const room = minus(x, window);
  const constant = Number(room.get('') ?? 0);
  const whole = over(minus(room, literal(constant)), stride);
  return whole && plus(whole, literal(Math.floor(constant / stride) + 1));
}

export default function steps(tools) {
  const { below, oneIn, pick } = tools;
  const { codes, zeros, size, nearly, amount, bounded, perAxis } = tools;
  /** An axis, and its text, which may count from the end. */
  const someAxis = (rank) => {
    const axis = below(rank);
    return [axis, oneIn(2) ? axis : axis - rank];
  };
  const code = (x) => codes([x])[0];
  /** A mask for `x` whose first few elements are true, and the name of their count if one fits. */
  const someMask = (x) => {
    const name = pick(Object.keys(VALUES).filter((key) => VALUES[key] <= valueOf(x)));
    return name && { name, mask: (n) => `imap(${code(n)}, (i) => i < ${VALUES[name]})` };
  };
  /** Strides whose sizes are all exact, since the model has no unknown size. */
  function someWindows(extents) {
    const window = extents.map(amount);
    const stride = extents.map((x, i) =>
      pick([1, 2, 2, 3].filter((s) => strided(x, window[i], s))),
    );
    return {
      size: list(codes(window)),
      options: `{ stride: ${list(stride)} }`,
      shape: flat(extents.map((x, i) => strided(x, window[i], stride[i]))),
      ...bounded(window, extents),
    };
  }

  const anyLevel = {
    flatten: ({ extents }) => ({ code: 'flatten(x)', shape: flat([extents.reduce(times, ONE)]) }),
    paste(shape) {
      const begin = shape.extents.map(() => literal(below(4) >> 1));
      const extents = shape.extents.map(amount);
      const ends = begin.map((start, i) => plus(start, extents[i]));
      return {
        code: `paste(x, ${perAxis(shape, begin)}, ${zeros({ ...shape, extents })})`,
        shape,
        ...bounded(ends, shape.extents),
      };
    },
    sliceInSteps(shape) {
      const begin = shape.extents.map(() => literal(below(2)));
      const step = shape.extents.map(() => literal(1 + below(2)));
      const extents = shape.extents.map((x) => over(x, 2) ?? literal(below(3)));
      const ends = extents.map((x, i) =>
        x.size === 0 ? begin[i] : plus(begin[i], plus(times(minus(x, ONE), step[i]), ONE)),
      );
      const { rejected, fails } = bounded(ends, shape.extents);
      return {
        code: `slice(x, ${perAxis(shape, begin)}, ${perAxis(shape, extents)}, { step: ${perAxis(shape, step)} })`,
        shape: { ...shape, extents },
        rejected,
        fails: fails || bounded(begin, shape.extents).fails,
      };
    },
    unique() {
      const name = pick(Object.keys(VALUES));
      // The elements of `x` are not modelled, so these are made from its size and a count.
      return {
        code: `unique(imap([x.size + ${name}], ([i]) => i % ${name}), '${name}')`,
        shape: flat([named(name)]),
      };
    },
  };

  const level2 = {
    gather({ extents }) {
      const [axis, written] = someAxis(extents.length);
      const bound = nearly(extents[axis]);
      const added = Array.from({ length: below(3) }, size);
      const [indices, shape, rejected] =
        valueOf(extents[axis]) > 0 && oneIn(2)
          ? [zeros(flat(added)), added]
          : [`iota(${code(bound)})`, [bound], !same(bound, extents[axis])];
      return {
        code: `gather(x, ${written}, ${indices})`,
        shape: flat(extents.toSpliced(axis, 1, ...shape)),
        rejected,
      };
    },
    scatterAdd({ extents }) {
      const [n, k] = [plus(size(), ONE), nearly(extents[0])];
      const bound = nearly(n);
      return {
        code: `scatterAdd(${code(n)}, fill(${code(k)}, fin(${code(bound)}, 0)), x)`,
        shape: flat(extents.with(0, n)),
        rejected: !same(k, extents[0]) || !same(bound, n),
      };
    },
    filter({ extents }) {
      const found = someMask(extents[0]);
      if (!found) return { code: 'roll(x, 0, 1)', shape: flat(extents) };
      const n = nearly(extents[0]);
      const { name, mask } = found;
      return {
        code: oneIn(2)
          ? `filter(x, ${mask(n)}, '${name}')`
          : `gather(x, 0, nonzero(${mask(n)}, '${name}'))`,
        shape: flat(extents.with(0, named(name))),
        rejected: !same(n, extents[0]),
      };
    },
    unsqueeze({ extents }) {
      const [axis, written] = someAxis(extents.length + 1);
      return { code: `unsqueeze(x, ${written})`, shape: flat(extents.toSpliced(axis, 0, ONE)) };
    },
    squeeze({ extents }) {
      const [axis, written] = someAxis(extents.length);
      const count = oneIn(3) ? extents[axis] : ONE;
      const kept = extents.with(axis, count);
      return {
        code: `squeeze(take(x, ${list(codes(kept))}), ${written})`,
        shape: flat(extents.toSpliced(axis, 1)),
        rejected: !same(count, ONE) || exceeds(count, extents[axis]),
        fails: valueOf(extents[axis]) === 0,
      };
    },
    split({ extents }) {
      const [axis, written] = someAxis(extents.length);
      const count = pick([1, 2, 2, 3]);
      const length = over(extents[axis], count);
      return {
        code: `split(x, ${written}, ${count})[${length ? below(count) : 0}]`,
        shape: flat(extents.with(axis, length)),
        rejected: !length,
      };
    },
    stackAlong({ extents }) {
      const [axis, written] = someAxis(extents.length + 1);
      return {
        code: `stack([x, ${zeros(flat(extents))}], { axis: ${written} })`,
        shape: flat(extents.toSpliced(axis, 0, literal(2))),
      };
    },
    stridedWindows({ extents }) {
      const { size: window, options, ...verdict } = someWindows(extents);
      return {
        code: oneIn(2)
          ? `map(windows(x, ${window}, ${options}), sum)`
          : `pool(x, ${window}, sum, ${options})`,
        ...verdict,
      };
    },
  };

  return { anyLevel, level2 };
}
