// Callbacks that do much work get a copy of their loop, which must change nothing but the time.

import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { COPIES, withCopies } from '../../scripts/copy-loops.js';
import { specialise } from '../../src/kernels/specialise.js';

/** A function with a text of its own. */
const numbered = (k) => new Function('x', `return x + ${k}`);

describe('handing out copies', () => {
  const copies = Array.from({ length: COPIES }, (_, k) => `copy ${k}`);
  const chooser = () => specialise('shared', ...copies);

  test('a callback earns one by its work in all, and keeps it for every closure', () => {
    const choose = chooser();
    const chosen = Array.from({ length: 100 }, (_, k) => choose(() => k, 1000));
    expect([...new Set(chosen)]).toEqual(['shared', chosen.at(-1)]);
    expect(chosen.at(-1)).toMatch(/copy/);
  });

  test('other texts and other variants get other copies, until there are none', () => {
    const choose = chooser();
    const chosen = copies.map((_, k) => choose(numbered(k >> 1), 2 ** 30, k & 1));
    expect(chosen.toSorted()).toEqual(copies.toSorted());
    expect(choose(numbered(-1), 2 ** 30)).toBe('shared');
    expect(choose(numbered(0), 1000)).toBe(chosen[0]);
  });

  test('thousands of lukewarm callbacks leave some for a hot one', () => {
    const choose = chooser();
    for (let k = 0; k < 5000; k++) choose(numbered(k), 1e6);
    const chosen = Array.from({ length: 10 }, () => choose(numbered(-1), 1e6));
    expect(chosen.at(-1)).toMatch(/copy/);
  });

  test('the build refuses a loop that it could not copy', () =>
    expect(() => withCopies('specialise(loop)')).toThrow('written in place'));
});

describe('in a minified bundle', () => {
  let code;
  beforeAll(async () => {
    const contents = `export { imap, map, zipWith, reduce, scan, nest, sel, sum, transpose, astype } from 'leveled-arrays'`;
    const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
    const options = { stdin, bundle: true, minify: true, globalName: 'la', write: false };
    code = (await build(options)).outputFiles[0].text;
  });
  let loads = 0;
  /** The library, with all its copies still to be had. */
  const fresh = () => new Function(`${code}; return la; // ${loads++}`)();

  const SIDE = 300;
  const grid = (la) => la.imap([SIDE, SIDE], ([i, j]) => SIDE * i + j);
  const NUMBERS = Array.from({ length: SIDE * SIDE }, (_, k) => k);
  const expectElements = (a, expected) => {
    const found = [...a];
    expect(found.length).toBe(expected.length);
    expect(found.findIndex((x, k) => !Object.is(x, expected[k]))).toBe(-1);
  };

  /** Each hands `f` the elements of `a`, and gives its results. */
  const OPERATIONS = {
    imap: (la, a, f, options) => la.imap(a.shape, (ix) => f(la.sel(a, ix)), options),
    map: (la, a, f, options) => la.map(a, f, options),
    zipWith: (la, a, f, options) => la.zipWith(a, a, (_, y) => f(y), options),
  };

  test.each([
    ['imap', (la, a, f) => la.imap(a.shape, f)],
    ['map', (la, a, f) => la.map(a, f)],
    ['zipWith', (la, a, f) => la.zipWith(a, a, f)],
    ['reduce', (la, a, f) => la.reduce(a, f, 0)],
    ['scan', (la, a, f) => la.scan(a, 1, f)],
  ])('%s calls each hot callback from a place of its own', (_, run) => {
    const la = fresh();
    const [small, large] = [la.imap([2, 2], () => 1), grid(la)];
    const callerOf = (a, k) => {
      const seen = [];
      run(la, a, new Function('seen', `return () => (seen[0] ??= new Error().stack, ${k})`)(seen));
      return seen[0].split('\n')[2];
    };
    const places = [callerOf(small, 0), callerOf(large, 1), callerOf(large, 2)];
    expect(new Set(places).size).toBe(3);
    expect([callerOf(small, 3), callerOf(large, 1)]).toEqual(places.slice(0, 2));
  });

  describe.each(Object.entries(OPERATIONS))('%s', (_, operation) => {
    let la, a;
    beforeAll(() => (a = grid((la = fresh()))));
    const check = (f, options) =>
      expectElements(
        operation(la, a, f, options),
        NUMBERS.map((x) => f(x)),
      );

    test('closures that share a text keep their own values', () => {
      for (const k of [1, 0.5, 'a', -0]) check((x) => x + k);
    });

    test('bound and native functions and proxies are called as they are', () => {
      const [half, twice] = [0.5, 2].map((k) => ((y, x) => x * y).bind(null, k));
      const masked = Object.assign((x) => -x, { toString: () => expect.fail() });
      for (const f of [half, twice, Math.sqrt, String, new Proxy(Math.cbrt, {}), masked]) check(f);
    });

    test('a late result that is no number keeps those before and after it', () =>
      check((x) => (x === 80_000 ? null : x / 3)));

    test('one callback serves every dtype, in and out', () => {
      for (const dtype of ['float64', 'float32', 'uint8', 'int16', 'uint32', 'generic']) {
        const view = la.transpose(la.astype(a, dtype));
        const expected = la.astype(la.map(view, Math.sqrt), dtype);
        expectElements(operation(la, view, Math.sqrt, { dtype }), [...expected]);
      }
    });

    test('a callback may throw, and may start the same loop again', () => {
      const nested = (depth) => (x) => {
        if (depth < 0 && x === 70_000) throw new RangeError('stop');
        return depth > 0 && x === 5 ? la.sum(operation(la, a, nested(depth - 1))) : x;
      };
      expect(() => operation(la, a, nested(-1))).toThrow('stop');
      const total = la.sum(a);
      expectElements(operation(la, a, nested(2)), NUMBERS.with(5, 2 * total - 5));
    });
  });

  // prettier-ignore
  test.each([[90_000], [[90_000]], [[300, 300]], [[30, 1, 3000]], [[30, 30, 100, 1]], [[3, 10, 30, 10, 10]], [[[30, 10], [30, 10]]], [[[300], [300]]]])(
    'a callback may keep or change its index into %j',
    (shape) => {
      const la = fresh();
      const extents = [shape].flat(2);
      const offsetOf = (ix) => [ix].flat(2).reduce((offset, i, k) => offset * extents[k] + i, 0);
      const kept = [];
      const a = la.imap(shape, (ix) => kept.push(ix) - 1);
      expectElements(kept.map(offsetOf), NUMBERS);
      expectElements(kept.map((ix) => la.sel(a, ix)), NUMBERS);
      expectElements(la.imap(shape, (ix) => [offsetOf(ix), ix.fill?.(7)][0]), NUMBERS);
    },
  );

  test('a callback may keep its cell', () => {
    const la = fresh();
    const kept = [];
    const rows = la.nest(
      la.imap([SIDE * SIDE, 2], ([i, j]) => i * j),
      1,
    );
    expectElements(
      la.map(rows, (row) => (kept.push(row), la.sum(row))),
      NUMBERS,
    );
    expectElements(kept.map(la.sum), NUMBERS);
  });

  test.each([1, 299, 300, 80_000, -1])('a fold goes on past a text at %i', (place) => {
    const la = fresh();
    const a = grid(la);
    const f = (total, x) => (x === place ? `${total}` : Number(total) + x / 7);
    const view = la.transpose(a);
    expect(la.reduce(view, f, 0.5)).toBe([...view].reduce(f, 0.5));
    for (const [axis, back] of [SIDE, 1].entries()) {
      const expected = [];
      const starts = (k) => (axis === 0 ? k < SIDE : k % SIDE === 0);
      for (const k of NUMBERS) expected.push(starts(k) ? k : f(expected[k - back], k));
      expectElements(la.scan(a, axis, f), expected);
    }
  });
});
