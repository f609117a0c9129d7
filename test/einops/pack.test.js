import { array, astype, concat, reshape, toNested, toStrided, zeros } from 'leveled-arrays';
import { pack, unpack } from 'leveled-arrays/einops';
import { expect, test } from 'vitest';
import {
  ANYTHING,
  forAll,
  integer,
  oneOf,
  someArray,
  someExtents,
} from '../support/arbitraries.js';
import { define, expectSame } from '../support/model.js';
import { positions, times, upTo } from '../support/shapes.js';

function someParts(g) {
  const extents = () => someExtents(g, integer(g, 0, 2), { most: 6 });
  const [before, after] = [extents(), extents()];
  const names = (letter, list) => list.map((_, k) => letter + k);
  const pattern = [...names('a', before), '*', ...names('z', after)].join(' ');
  const stars = upTo(integer(g, 1, 3)).map(extents);
  return { before, after, pattern, stars, kinds: [oneOf(g, ANYTHING)] };
}

test('pack lays the merged axes end to end', () =>
  forAll((g) => {
    const { before, after, pattern, stars, kinds } = someParts(g);
    const parts = stars.map((star) => someArray(g, [...before, ...star, ...after], kinds));
    const places = stars.flatMap((star, k) => positions(star).map((ix) => [parts[k], ix]));
    const axis = before.length;
    const expected = define([...before, places.length, ...after], parts[0].dtype, (ix) => {
      const [part, within] = places[ix[axis]];
      return part.get([...ix.slice(0, axis), ...within, ...ix.slice(axis + 1)]);
    });
    const [packed, shapes] = pack(
      parts.map(({ array }) => array),
      pattern,
    );
    expectSame(packed, expected);
    expect(shapes).toEqual(stars);
  }));

test('unpack cuts the axis, with or without a -1', () =>
  forAll((g) => {
    const { before, after, pattern, stars, kinds } = someParts(g);
    const axis = before.length;
    const length = stars.reduce((total, star) => total + times(star), 0);
    const whole = someArray(g, [...before, length, ...after], kinds);
    const gap = oneOf(g, [null, ...stars.filter((star) => times(star) > 0)]);
    const given = stars.map((star) => star.map((n, k) => (star === gap && k === 0 ? -1 : n)));
    const parts = unpack(whole.array, Object.freeze(given.map(Object.freeze)), pattern);
    expect(parts).toHaveLength(stars.length);
    let start = 0;
    stars.forEach((star, k) => {
      const expected = define([...before, ...star, ...after], whole.dtype, (ix) => {
        const within = star.reduce((offset, n, i) => offset * n + ix[axis + i], 0);
        return whole.get([...ix.slice(0, axis), start + within, ...ix.slice(axis + star.length)]);
      });
      expectSame(parts[k], expected);
      start += times(star);
    });
  }));

test('arrays of different dtypes are packed as concat joins them', () => {
  const [bytes, halves] = [astype(array([200]), 'uint8'), astype(array([0.5]), 'float32')];
  expectSame(pack([bytes, halves], '*')[0], concat(bytes, halves, 0));
  expect(toNested(pack([bytes, array(['a'])], '*')[0])).toEqual([200, 'a']);
});

test('the parts are views', () => {
  const whole = reshape(zeros([400]), [20, 20]);
  for (const part of unpack(whole, [[2, 5], [10]], 'b *'))
    expect(toStrided(part).data).toBe(toStrided(whole).data);
});
