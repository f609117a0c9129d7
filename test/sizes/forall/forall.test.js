import {
  along,
  array,
  astype,
  eye,
  fill,
  forall,
  imap,
  IndexError,
  map,
  nest,
  ones,
  param,
  ranked,
  scalar,
  ShapeError,
  sum,
  toNested,
  vector,
  zeros,
} from 'leveled-arrays';
import { describe, expect, test, vi } from 'vitest';
import {
  forAll,
  integer,
  LEVELS,
  oneOf,
  someNumbers,
  someShape,
} from '../../support/arbitraries.js';
import { expectRefusal, NOT_INTEGERS, refuses, withHole } from '../../support/refusals.js';
import { extentsOf, positions, respell, upTo } from '../../support/shapes.js';

const sizesOf = (...parameters) => forall(parameters, (sizes) => sizes);

describe('solving', () => {
  test.each(LEVELS)(
    'a pattern at level %i names each extent, and the body gets the very array',
    (level) =>
      forAll((g) => {
        const { array: a } = someNumbers(g, someShape(g, { level, most: 50 }));
        const extents = extentsOf(a.shape);
        const pattern = respell(
          a.shape,
          extents.map((_, axis) => `n${axis}`),
        );
        const [sizes, given] = forall([pattern], (...all) => all)(a);
        expect(sizes).toEqual(Object.fromEntries(extents.map((n, axis) => [`n${axis}`, n])));
        expect(given).toBe(a);
      }, 15),
  );

  test('a call succeeds just when one choice of sizes gives the shapes', () => {
    const forms = {
      '2*m': (m) => 2 * m,
      'n+1': (_, n) => n + 1,
      'm*n': (m, n) => m * n,
      'm-n': (m, n) => m - n,
      'n*m+m': (m, n) => m * n + m,
    };
    forAll((g) => {
      const texts = upTo(integer(g, 1, 2)).map(() => oneOf(g, Object.keys(forms)));
      const [extents, given] = [texts.map(() => integer(g, 0, 4)), integer(g, 0, 3)];
      const names = texts.join().includes('m') ? ['m', 'n'] : ['n'];
      const solutions = positions([names.length > 1 ? 9 : 1, 9])
        .filter(
          ([m, n]) => n === given && texts.every((text, k) => forms[text](m, n) === extents[k]),
        )
        .map(([m, n]) => (names.length > 1 ? { m, n } : { n }));
      const call = () => sizesOf(texts, param.size('n'))(zeros(extents), given);
      if (solutions.length === 1) expect(call()).toEqual(solutions[0]);
      else expectRefusal(call, ShapeError, solutions.length > 1 ? 'leaves m free' : 'argument ');
    }, 600);
  });

  test('names may be those of an object’s own members', () => {
    const sizes = sizesOf(['constructor', '__proto__', 'length'])(zeros([1, 2, 3]));
    expect(Object.entries(sizes)).toEqual([
      ['constructor', 1],
      ['__proto__', 2],
      ['length', 3],
    ]);
  });

  test('a size of -0 is 0', () => expect(sizesOf(param.size('n'))(-0).n).toBe(0));

  test('a long list is solved in linear time', () => {
    const list = Array(50_000).fill(zeros(6));
    expect(sizesOf(param.list('h*k'), param.size('h'))(list, 2)).toEqual({ h: 2, k: 3 });
  });
});

describe('descriptions', () => {
  const model = sizesOf(['t', 'd'], {
    layers: param.list({ w: ['d', 'd'] }),
    head: { w: ['d', 'e'] },
  });
  const [x, layer, head] = [zeros([5, 3]), { w: eye(3) }, { w: zeros([3, 2]) }];

  test('a record may have more keys, or be an instance, and reaches the body as it is', () => {
    class Weights {
      layers = [];
      more = 1;
      get head() {
        return head;
      }
    }
    const weights = new Weights();
    expect(model(x, weights)).toEqual({ t: 5, d: 3, e: 2 });
    expect(forall([{ head: { w: [3, 2] } }], (_, given) => given)(weights)).toBe(weights);
  });

  test('a value is not looked at, and may be missing', () => {
    const f = forall([param.value(), { f: param.value() }], (_, ...all) => all);
    expect(f(NaN, {})).toEqual([NaN, {}]);
  });

  test('the elements of an array bind names, even where there are none', () => {
    const f = sizesOf(param.array(['m'], ['n']));
    expect(f(nest(zeros([2, 3]), 1))).toEqual({ m: 2, n: 3 });
    expect(f(nest(zeros([0, 4]), 1))).toEqual({ m: 0, n: 4 });
    expect(f(imap([2], () => zeros([5])))).toEqual({ m: 2, n: 5 });
  });

  test('indices are checked at every call, not once for each shape', () => {
    const f = sizesOf(param.size('vocab'), param.array(['m', 'n'], param.index('vocab')));
    expect(f(3, eye(2))).toEqual({ vocab: 3, m: 2, n: 2 });
    expectRefusal(
      () =>
        f(
          3,
          array([
            [0, 1],
            [3, 2],
          ]),
        ),
      IndexError,
      'argument 2, [1, 0]: index 3 is out of bounds for axis vocab of size 3',
    );
  });

  test('elements are checked to be numbers at every call', () => {
    const f = sizesOf('n');
    expect(f(astype(zeros(1), 'generic'))).toEqual({ n: 1 });
    expectRefusal(() => f(vector(['a'])), TypeError, "argument 1 needs numbers, not 'a'");
  });

  test.each(NOT_INTEGERS)('%s is neither a size nor an index', (value, shown) => {
    const words = typeof value === 'number' ? shown : `argument 1 needs a number, not ${shown}`;
    expect(() => sizesOf(param.size('n'))(value)).toThrow(words);
    expect(() => sizesOf(param.index(3))(value)).toThrow(words);
  });

  test('a description that is changed later changes nothing', () => {
    const description = { w: ['n'] };
    const f = sizesOf(description);
    description.w[0] = 'm';
    expect(f({ w: zeros([2]) })).toEqual({ n: 2 });
  });

  test('a list may be empty, unless a size of its items is needed', () => {
    const items = param.list(['d', 'f']);
    expect(forall([['d'], items], ({ d }, _, all) => [d, all])(zeros([3]), [])).toEqual([3, []]);
    const body = vi.fn();
    for (const call of [
      () => forall([items, param.index('f')], body)([], 0),
      () => forall([items, ['d*f']], body)([], zeros([6])),
      () => forall([items], ['f'], body)([]),
    ])
      expectRefusal(call, ShapeError, 'an empty list or array leaves');
    expect(body).not.toHaveBeenCalled();
  });

  test('the body is not called on a misfit', () => {
    const body = vi.fn();
    const f = forall(['2*n', param.index('n')], body);
    expect(() => f(zeros(3), 0)).toThrow(ShapeError);
    expect(() => f(zeros(2), 1)).toThrow(IndexError);
    expect(body).not.toHaveBeenCalled();
  });

  refuses(ShapeError, [
    [
      () => model(x, { layers: [layer, layer, layer, { w: eye(4) }], head }),
      'argument 2, layers[3].w: size d cannot be both 3 and 4',
    ],
    [
      () => model(x, { layers: [], head: { w: zeros([3]) } }),
      'argument 2, head.w: shape [3] does not fit [d, e]',
    ],
    [
      () => sizesOf(param.array(2, 'n'))(imap(2, zeros)),
      'argument 1, [1]: size n cannot be both 0 and 1',
    ],
    [
      () => sizesOf(['h*k', 'h', 'k*q'])(zeros([0, 0, 5])),
      'argument 1: size h*k is 0 whatever k is, which leaves k free',
    ],
    [
      () => sizesOf(param.list('n'))([]).n,
      "an empty list or array leaves n free: give it by another argument, such as param.size('n')",
    ],
    [
      () => sizesOf(['m', 'n', 'n*m*k+1'])(zeros([2, 3, 8])),
      'axis 2 of size 8 is not k*m*n+1 for any size k, where m is 2 and n is 3',
    ],
    [() => sizesOf(['n-n+m*k']), "cannot solve the pattern 'k*m'"],
    [() => param.size('...b'), "'...b' is not a size pattern"],
  ]);

  const cyclic = {};
  cyclic.next = cyclic;
  refuses(TypeError, [
    [() => model(x), 'argument 2 needs a record, not undefined'],
    [
      () => model(x, { layers: withHole([layer, layer], 1), head }),
      'argument 2, layers[1] needs a record, not undefined',
    ],
    [
      () => model(x, { layers: [{}], head }),
      'argument 2, layers[0].w needs an array, not undefined',
    ],
    [() => model(nest(x, 1), {}), 'argument 1 needs numbers'],
    [
      () => model(x, { layers: [], head }, { axis: 0 }),
      'this function takes 2 arguments, and has no use for { axis: 0 }',
    ],
    [() => forall('n', sum), "forall needs a list of parameters, not 'n'"],
    [() => forall(['n']), 'forall needs a function, not undefined'],
    [() => forall(['n'], 'n'), 'forall needs a function, not string'],
    [() => forall(['n'], sum, 'n'), "forall takes 2 arguments, and has no use for 'n'"],
    [() => sizesOf(param.size), 'a function is not a description'],
    [() => sizesOf(eye(2)), 'an array of shape [2, 2] is not a description'],
    [() => sizesOf({ w: undefined }), 'undefined is not a description'],
    [() => sizesOf(cyclic), 'is not a description'],
  ]);

  test.each(Object.entries(param))('param.%s refuses surplus arguments', (name, f) =>
    expectRefusal(
      () => f(...Array(f.length), 'more'),
      TypeError,
      `param.${name} takes ${f.length}`,
    ),
  );
});

describe('the result', () => {
  const returning = (result) =>
    forall([param.size('n'), param.value()], result, (_, n, value) => value);

  test('is checked at every call', () => {
    const f = returning({ v: 'n', i: param.index('n') });
    const good = { v: zeros(2), i: 1, more: true };
    expect(f(2, good)).toBe(good);
    expectRefusal(
      () => f(2, { ...good, v: zeros(3) }),
      ShapeError,
      'the result, v: size n cannot be both 2 and 3',
    );
    expectRefusal(
      () => f(2, { ...good, i: 2 }),
      IndexError,
      'the result, i: index 2 is out of bounds',
    );
    expectRefusal(() => f(2, undefined), TypeError, 'the result needs a record, not undefined');
    expect(f(2, good)).toBe(good);
  });

  test('may have names of its own, which each call finds afresh', () => {
    const f = returning(['k', 'k']);
    expect([f(1, eye(2)).size, f(1, eye(3)).size]).toEqual([4, 9]);
    expectRefusal(
      () => f(1, zeros([2, 3])),
      ShapeError,
      'the result: size k cannot be both 2 and 3',
    );
    const g = returning({ all: param.list('k'), i: param.index('k') });
    expectRefusal(() => g(1, { all: [], i: 0 }), ShapeError, 'leaves k free');
  });

  test('may be at level 0', () => {
    expect(sum(returning(null)(0, scalar(1)))).toBe(1);
    expectRefusal(() => returning(null)(0, zeros(1)), ShapeError, 'it is at level 1, not 0');
  });

  test('is checked when a promise gives it', async () => {
    const f = returning('n');
    expect((await f(2, Promise.resolve(zeros(2)))).shape).toBe(2);
    await expect(f(2, Promise.resolve(zeros(3)))).rejects.toThrow(
      'the result: size n cannot be both',
    );
  });
});

describe('as a callback', () => {
  const double = forall([['n']], ['n'], (_, row) => map(row, (x) => 2 * x));
  const a = array([
    [1, 2],
    [3, 4],
  ]);

  test('of the library', () => {
    const doubled = [
      [2, 4],
      [6, 8],
    ];
    expect(toNested(along(a, [0], double))).toEqual(doubled);
    expect(toNested(ranked(a, 1, double))).toEqual(doubled);
    expect([...map(nest(a, 1), double)].map(toNested)).toEqual(doubled);
    expect(along(zeros([0, 3]), [1], double).shape).toEqual([0, 3]);
  });

  test('of a list', () => {
    const rows = [ones([1]), ones([2])];
    expect(rows.map(double).map(sum)).toEqual([2, 4]);
    expect(Array.from(rows, double).map(sum)).toEqual([2, 4]);
    expect([double.length, sizesOf().length]).toEqual([1, 0]);
  });

  test('of itself', () => {
    const count = forall(['n'], 'n', ({ n }) =>
      fill(n, n === 0 ? 0 : sum(count(zeros(n - 1))) + 1),
    );
    expect(toNested(count(zeros(3)))).toEqual([5, 5, 5]);
  });
});

describe('the kept solutions', () => {
  test('serve calls with the same shapes, and cannot be changed', () => {
    const f = sizesOf(['m', 'n']);
    const [first, other, again] = [
      [2, 3],
      [3, 2],
      [2, 3],
    ].map((shape) => f(zeros(shape)));
    expect(again).toBe(first);
    expect(other).toEqual({ m: 3, n: 2 });
    expect(Object.isFrozen(first)).toBe(true);
  });

  test('are told apart by more than their extents', () => {
    const f = sizesOf([['m', 'n']]);
    f(zeros([[2, 3]]));
    for (const shape of [[2, 3], [[2], [3]], { shape: [2], extents: [2, 3] }])
      expect(() => f(zeros(shape))).toThrow('does not fit');
    const g = sizesOf(param.list(param.size('m')), param.list(param.size('n')));
    g([1, 1], [2]);
    expect(() => g([1], [1, 2])).toThrow('cannot be both');
  });

  test('are right whatever came before', () => {
    const f = sizesOf(param.size('m'), param.size('n'));
    for (const [m, n] of [[1, 0], [0, 8191], [0, 2 ** 30], [0, 0], ...positions([12, 12]), [1, 0]])
      expect(f(m, n)).toEqual({ m, n });
  });

  test('are few: an old one is dropped', () => {
    const f = sizesOf(param.size('n'));
    const first = f(0);
    for (let n = 1; n <= 100; n++) f(n);
    expect(f(0)).not.toBe(first);
    expect(f(100)).toBe(f(100));
  });
});
