import { dim, fin, type Dim, type Fin, range, type Shaped } from 'leveled-arrays';
import {
  compose,
  type Con,
  container,
  coproduct,
  type Diamond,
  diamond,
  type Ext,
  type List,
  list,
  lookup,
  type Positions,
  positions,
  tabulate,
  tabulateLike,
  type TC,
  tensor,
  type Tree,
  tree,
  type TreeShape,
  unit,
} from 'leveled-arrays/containers';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

// Positions depend on the shape.
expectType<Positions<null, 1>>(positions(unit, null));
expectType<Positions<Fin<3>, 3>>(positions(list, 3));
expectType<Positions<Fin<Dim<'n'>>, Dim<'n'>>>(positions(list, dim('n', 3)));
expectType<Positions<'' | 'L' | 'LR', 3>>(positions(tree, [[null, [null, null]], null]));
expectType<Positions<never, 0>>(positions(tree, null));
expectType<Positions<[Fin<2>, ''], 2>>(positions(tensor(list, tree), [2, [null, null]]));
expectType<Positions<Fin<2>, 2>>(positions(coproduct(list, tree), { left: 2 }));
expectType<Positions<'', 1>>(positions(coproduct(list, tree), { right: [null, null] }));

// ⋄ takes the product where ∘ takes the sum.
const rows = { shape: 2, extents: [1, 3] } as const;
expectType<Positions<[Fin<1>, Fin<3>], 3>>(positions(diamond(list, list), rows));
expectType<Positions<[0, Fin<1>] | [1, Fin<3>], 4>>(positions(compose(list, list), rows));

// The paper's ragged shape.
const ragged = tabulate(
  diamond(list, diamond(list, list)),
  {
    shape: 2,
    extents: [
      { shape: 1, extents: [3] },
      { shape: 2, extents: [4, 5] },
    ],
  },
  ([[i], [j, k]]) => i + j + k,
);
expectType<
  TC<Diamond<List, Diamond<List, List>>, number, Shaped<2, [Shaped<1, [3]>, Shaped<2, [4, 5]>]>>
>(ragged);
expectType<Positions<[[Fin<3>], [Fin<4>, Fin<5>]], 60>>(positions(ragged.container, ragged.shape));
expectType<number>(lookup(ragged, [[2], [3, 4]]));
// Says: index 5 is out of bounds for axis 1 of size 5
expectError(lookup(ragged, [[2], [3, 5]]));
// Says: [3] is not a position: this shape takes a list of length 2
expectError(lookup(ragged, [[2], [3]]));

const xs = tabulate(list, 3, String);
expectType<string>(lookup(xs, 2));
// Says: index 3 is out of bounds for axis 0 of size 3
expectError(lookup(xs, 3));
// The compiler says: is not proved to be in bounds
expectError(lookup(xs, xs.size - 1));
// The compiler says: an index below 2 is not an index for axis 0 of size 3
expectError(lookup(xs, fin(2, 1)));

const leaning = tabulate(tree, [[null, null], null], () => 0);
// Says: 'R' is not a position
expectError(lookup(leaning, 'R'));

const nested = tabulate(compose(list, list), rows, () => 0);
expectType<number>(lookup(nested, [1, 2]));
// Says: index 2 is out of bounds for axis 1 of size 1
expectError(lookup(nested, [0, 2]));
// The compiler says: [2, 0] is not a position
expectError(lookup(nested, [2, 0]));

// Says: size -1 is not a natural number
expectError(positions(tensor(list, list), [2, -1]));
// Says: a shape of shape [null, null] needs 1 extents, not 2
expectError(positions(diamond(tree, list), { shape: [null, null], extents: [2, 3] }));

// An extension forgets the shape, and nothing else.
expectAssignable<Ext<List, string>>(xs);
expectNotAssignable<Ext<Tree, string>>(xs);
expectNotAssignable<TC<List, string, 3 | 4>>(xs);

// A shape that is not known exactly, or is `any`, has loose positions.
const grow = (height: number): TreeShape => (height ? [grow(height - 1), null] : null);
expectType<Positions<string, number>>(positions(tree, grow(2)));
expectType<TC<Tree, string, TreeShape>>(tabulate(tree, JSON.parse('null'), (p) => p));
expectType<Positions<Fin<number>[], number>>(
  positions(diamond(list, list), { shape: 1, extents: JSON.parse('[2]') }),
);
const input: unknown = 1;
const known = positions(xs);
if (known.has(input)) expectType<string>(lookup(xs, input));

// Generic code needs no cast.
function fmap<C extends Con, S, X, Y>(t: TC<C, X, S>, f: (x: X) => Y) {
  return tabulateLike(t, (p) => f(lookup(t, p)));
}
expectType<TC<List, boolean, 3>>(fmap(xs, Boolean));

// Containers of the user's own.
interface Maybe extends Con<boolean> {
  Po: this['s'] extends false ? never : 'just';
}
const maybe = container<Maybe>({
  name: 'maybe',
  isShape: (s) => typeof s === 'boolean',
  positions: (s) => (s ? ['just'] : []),
});
type Cell<N> = { row: Fin<N>; column: Fin<N> };
interface Square extends Con<number> {
  Po: Cell<this['s']>;
}
const square = container<Square>({
  name: 'square',
  isShape: Number.isInteger,
  *positions(n) {
    for (const row of range(n)) for (const column of range(n)) yield { row, column };
  },
});
expectType<Positions<never, number>>(positions(maybe, false));
const mixed = tabulate(diamond(maybe, square), { shape: true, extents: [2] }, (p) => p);
expectType<[Cell<2>]>(lookup(mixed, [{ row: 1, column: 0 }]));
// The compiler says: index 2 is out of bounds
expectError(lookup(mixed, [{ row: 1, column: 2 }]));
// Says: is not a position
expectError(lookup(mixed, [{ row: 1 }]));
