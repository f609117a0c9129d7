import { at, equals, imap, indices, prod } from 'leveled-arrays';
import { A, fromAr, lookup, positions, tabulate, toAr } from 'leveled-arrays/containers';
import { describe, expect, test } from 'vitest';
import { forAll, integer, LEVELS, someArray, someShape } from '../../support/arbitraries.js';
import { extentsOf, shapeOf, spellIndex } from '../../support/shapes.js';

const general = (shape) =>
  shape === null ? null : { shape: general(shapeOf(shape)), extents: extentsOf(shape) };

describe.each(LEVELS)('A(%i)', (level) => {
  const forShapes = (check) => forAll((g) => check(someShape(g, { level, most: 100 }), g), 40);
  const asIndex = (shape, position) => spellIndex(shape, position ?? []);

  test('has the indices of the shape for its positions, in order', () => {
    forShapes((shape) => {
      const all = positions(A(level), general(shape));
      expect(all.size).toBe(prod(shape));
      expect([...all].map((p) => asIndex(shape, p))).toEqual([...indices(shape)]);
    });
  });

  test('accepts just the positions that are in bounds', () => {
    forShapes((shape, g) => {
      const extents = extentsOf(shape);
      const flat = extents.map((n) => integer(g, 0, n));
      expect(positions(A(level), general(shape)).has(level === 0 ? null : flat)).toBe(
        flat.every((i, axis) => i < extents[axis]),
      );
    });
  });

  test('has the shapes of its own level alone', () => {
    forAll((g) => {
      const other = (level + integer(g, 1, 5)) % 6;
      expect(() => positions(A(level), general(someShape(g, { level: other })))).toThrow(
        'is not a shape of',
      );
    }, 20);
  });

  test('fromAr keeps every element in any layout, and toAr undoes it', () => {
    forShapes((shape, g) => {
      const { array } = someArray(g, shape, ['float64', 'uint8', 'text']);
      const c = fromAr(array);
      expect([c.shape, [...c]]).toEqual([general(shape), [...array]]);
      for (const p of positions(c)) expect(lookup(c, p)).toBe(at(array, asIndex(shape, p)));
      expect(equals(toAr(c), array)).toBe(true);
    });
  });

  test('toAr turns tabulate into imap, and fromAr undoes it', () => {
    forShapes((shape) => {
      const c = tabulate(A(level), general(shape), (p) => `${p}`);
      expect(
        equals(
          toAr(c),
          imap(shape, (ix) => `${ix}`),
        ),
      ).toBe(true);
      const back = fromAr(toAr(c));
      expect([back.shape, [...back]]).toEqual([c.shape, [...c]]);
    });
  });
});
