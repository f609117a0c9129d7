import { imap, imapLike, sel, zeros } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, integer, LEVELS, someArray, someShape } from '../support/arbitraries.js';
import { BUFFERS, expectSame, inferred, Model } from '../support/model.js';
import { indicesOf, sizeOf, upTo } from '../support/shapes.js';

test.each(LEVELS)('imap gives each index once, in row-major order, to keep, at level %i', (level) =>
  forAll((g) => {
    const shape = someShape(g, { level });
    const calls = [];
    const result = imap(shape, (...given) => calls.push(given));
    expectSame(
      result,
      inferred(
        shape,
        calls.map((_, k) => k + 1),
      ),
    );
    expectSame(
      calls,
      indicesOf(shape).map((ix) => [ix]),
    );
  }, 60),
);

test('a callback that changes its index disturbs nothing', () =>
  forAll((g) => {
    const shape = someShape(g, { level: integer(g, 2, 5), most: 200 });
    const result = imap(shape, (ix) => {
      const text = JSON.stringify(ix);
      (Array.isArray(ix[0]) ? ix[0] : ix).fill(99);
      return text;
    });
    expectSame(
      [...result],
      indicesOf(shape).map((ix) => JSON.stringify(ix)),
    );
  }));

test('imapLike with sel rebuilds any array', () =>
  forAll((g) => {
    const x = someArray(g);
    expectSame(
      imapLike(x.array, (ix) => sel(x.array, ix)),
      inferred(x.shape, x.values),
    );
  }));

test('imap turns generic at the first result that is no number, wherever that comes', () =>
  forAll((g) => {
    const shape = someShape(g, { least: 1 });
    const values = upTo(sizeOf(shape)).with(integer(g, 0, sizeOf(shape) - 1), '7');
    let next = 0;
    expectSame(
      imap(shape, () => values[next++]),
      new Model(shape, 'generic', values),
    );
  }));

test.each(Object.keys(BUFFERS))('imap and imapLike store as %s when asked', (dtype) => {
  const f = dtype.endsWith('int64') ? BigInt : (i) => 100.7 * i;
  const expected = new Model(4, dtype, [...BUFFERS[dtype].from(upTo(4), (i) => f(i))]);
  expectSame(imap(4, f, { dtype }), expected);
  expectSame(imapLike(zeros(4), f, { dtype }), expected);
});
