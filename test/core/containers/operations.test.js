import {
  compose,
  container,
  coproduct,
  diamond,
  list,
  lookup,
  positions,
  tabulate,
  tabulateLike,
  tensor,
  tree,
  unit,
} from 'leveled-arrays/containers';
import { expect, test } from 'vitest';
import { forAll, integer, oneOf } from '../../support/arbitraries.js';
import { upTo } from '../../support/shapes.js';

const triangle = container({
  name: 'triangle',
  isShape: Number.isInteger,
  positions: (n) => upTo(n).flatMap((row) => upTo(row + 1).map((column) => ({ row, column }))),
});

const product = (sets) =>
  sets.reduce((heads, set) => heads.flatMap((head) => set.map((p) => [...head, p])), [[]]);

function someTree(g, height) {
  if (integer(g, 0, height) === 0) return { shape: null, all: [] };
  const [l, r] = [someTree(g, height - 1), someTree(g, height - 1)];
  return {
    shape: [l.shape, r.shape],
    all: ['', ...l.all.map((p) => `L${p}`), ...r.all.map((p) => `R${p}`)],
  };
}

/** A container, and a way to draw a shape with `all` its positions by the paper's definitions. */
function someContainer(g, depth) {
  if (depth === 0) {
    const sized = (most, all) => () => {
      const shape = integer(g, 0, most);
      return { shape, all: all(shape) };
    };
    const cells = [
      { row: 0, column: 0 },
      { row: 1, column: 0 },
      { row: 1, column: 1 },
    ];
    return oneOf(g, [
      [unit, () => ({ shape: null, all: [null] })],
      [list, sized(3, upTo)],
      [tree, () => someTree(g, 2)],
      [triangle, sized(2, (n) => cells.slice(0, [0, 1, 3][n]))],
    ]);
  }
  // The left operand is a leaf or the right one is, which keeps the sets small.
  const deepLeft = integer(g, 0, 1) === 1;
  const [c, drawC] = someContainer(g, deepLeft ? depth - 1 : 0);
  const [d, drawD] = someContainer(g, deepLeft ? 0 : depth - 1);
  const family = (combine) => () => {
    const s = drawC();
    const gamma = s.all.map(drawD);
    return {
      shape: { shape: s.shape, extents: gamma.map(({ shape }) => shape) },
      all: combine(gamma.map(({ all }) => all)),
    };
  };
  const pair = () => {
    const [s, t] = [drawC(), drawD()];
    return { shape: [s.shape, t.shape], all: product([s.all, t.all]) };
  };
  const either = () => {
    const [side, draw] = oneOf(g, [
      ['left', drawC],
      ['right', drawD],
    ]);
    const { shape, all } = draw();
    return { shape: { [side]: shape }, all };
  };
  return oneOf(g, [
    [tensor(c, d), pair],
    [coproduct(c, d), either],
    [compose(c, d), family((sets) => sets.flatMap((set, k) => set.map((q) => [k, q])))],
    ...(deepLeft && depth > 1 ? [] : [[diamond(c, d), family(product)]]),
  ]);
}

const forContainers = (check) =>
  forAll((g) => {
    const [c, draw] = someContainer(g, integer(g, 0, 2));
    check(c, draw());
  }, 300);

test('every combination has the positions that its definition gives', () => {
  forContainers((c, { shape, all }) => {
    const found = positions(c, shape);
    expect([found.size, [...found], [...found]]).toEqual([all.length, all, all]);
    expect(all.every(found.has)).toBe(true);
  });
});

test('equal positions select equal elements, even from an impure function', () => {
  forContainers((c, { shape, all }) => {
    let calls = 0;
    const t = tabulate(c, shape, () => calls++);
    expect(all.map((p) => lookup(t, structuredClone(p)))).toEqual(upTo(all.length));
    expect([calls, t.shape]).toEqual([all.length, shape]);
  });
});

test('tabulateLike keeps the container and the shape', () => {
  forContainers((c, { shape, all }) => {
    const t = tabulateLike(
      tabulate(c, shape, () => 0),
      (p) => p,
    );
    expect(t.container).toBe(c);
    expect([t.shape, [...t]]).toEqual([shape, all]);
  });
});

test('the order of keys does not tell two positions apart', () => {
  const t = tabulate(triangle, 2, ({ row, column }) => 10 * row + column);
  expect([lookup(t, { row: 1, column: 0 }), lookup(t, { column: 0, row: 1 })]).toEqual([10, 10]);
});

test('the shape is a frozen copy, and a position is the caller’s to change', () => {
  const shape = { shape: [null, null], extents: [2] };
  const t = tabulate(diamond(tree, triangle), shape, ([cell]) => cell.row++);
  shape.extents[0] = 1;
  expect([t.shape.extents, lookup(t, [{ row: 0, column: 0 }])]).toEqual([[2], 0]);
  expect([t, t.shape, t.shape.shape, t.shape.extents].every(Object.isFrozen)).toBe(true);
});

test('a filled container prints its shape and its first elements', () => {
  expect(String(tabulate(list, 3, (i) => i))).toBe('TC(list, shape 3) [0, 1, 2]');
  expect(String(tabulate(list, 1000, (i) => i))).toMatch(/198, \.\.\.\]$/);
});
