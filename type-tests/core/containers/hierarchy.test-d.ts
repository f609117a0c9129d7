import {
  type Ar,
  type Dim,
  dim,
  type DimAdd,
  dimAdd,
  erase,
  type Fin,
  fin,
  type Ix,
  type LevelOf,
  type Shape,
  type Shaped,
  vector,
  zeros,
} from 'leveled-arrays';
import {
  A,
  type Con,
  type Diamond,
  type Ext,
  fromAr,
  type List,
  list,
  lookup,
  type Po,
  positions,
  type Sh,
  tabulate,
  type TC,
  toAr,
  type Unit,
} from 'leveled-arrays/containers';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

expectType<Unit>(A(0));
expectType<Diamond<Unit, List>>(A(1));
expectType<Diamond<A<4>, List>>(A(5));
expectType<Diamond<A<31>, List>>(A(32));
expectType<Con<Shape>>(A(Math.abs(2)));
// Says: a container exceeds the limit of level 32
expectError(A(33));
// Says: level -1 is not a natural number
expectError(A(-1));

// One array of each level goes there and back.
const c0 = fromAr(zeros(null));
const c1 = fromAr(zeros(5));
const c2 = fromAr(zeros([2, 3]));
const c3 = fromAr(
  zeros([
    [2, 3],
    [4, 5],
  ]),
);
const c4 = fromAr(
  zeros({
    shape: [
      [1, 2],
      [1, 1],
    ],
    extents: [3, 4],
  }),
);
const c5 = fromAr(
  zeros({
    shape: {
      shape: [
        [1, 2],
        [1, 1],
      ],
      extents: [3, 1],
    },
    extents: [2, 3, 4],
  }),
);
type S4 = Shaped<[[1, 2], [1, 1]], [3, 4]>;
type S5 = Shaped<Shaped<[[1, 2], [1, 1]], [3, 1]>, [2, 3, 4]>;
expectType<TC<A<2>, number, Shaped<Shaped<null, [2]>, [2, 3]>>>(c2);
expectType<Ar<0, number, null>>(toAr(c0));
expectType<Ar<1, number, 5>>(toAr(c1));
expectType<Ar<2, number, [2, 3]>>(toAr(c2));
expectType<Ar<3, number, [[2, 3], [4, 5]]>>(toAr(c3));
expectType<Ar<4, number, S4>>(toAr(c4));
expectType<Ar<5, number, S5>>(toAr(c5));
expectType<Ar<2, number, [Dim<'n'>, 3]>>(toAr(fromAr(zeros([dim('n', 2), 3]))));
expectType<Ar<number, number, Shape>>(toAr(fromAr(erase(zeros(2)))));

// The shapes of A(l) are shapes of level l, and those of level l are shapes of A(l).
const levels: [
  LevelOf<Sh<A<0>>>,
  LevelOf<Sh<A<1>>>,
  LevelOf<Sh<A<2>>>,
  LevelOf<Sh<A<3>>>,
  LevelOf<Sh<A<4>>>,
  LevelOf<Sh<A<5>>>,
] = [0, 1, 2, 3, 4, 5];
expectType<[0, 1, 2, 3, 4, 5]>(levels);
const shapes: [Sh<A<0>>, Sh<A<1>>, Sh<A<2>>, Sh<A<3>>, Sh<A<4>>, Sh<A<5>>] = [
  c0.shape,
  c1.shape,
  c2.shape,
  c3.shape,
  c4.shape,
  c5.shape,
];
expectAssignable<Shape[]>(shapes);
expectNotAssignable<Sh<A<4>>>(c5.shape);
expectNotAssignable<Sh<A<5>>>(c4.shape);

// The positions of A(l) are the components of Ix, in one flat list.
function somePosition<C extends Con, S>(t: TC<C, unknown, S>): Po<C, S> {
  const [first] = positions(t);
  return first;
}
expectType<Ix<0, null>>(somePosition(c0));
expectType<[Ix<1, 5>]>(somePosition(c1));
expectType<Ix<2, [2, 3]>>(somePosition(c2));
type Ix3 = Ix<3, [[2, 3], [4, 5]]>;
expectType<[...Ix3[0], ...Ix3[1]]>(somePosition(c3));
expectType<Ix<4, S4>>(somePosition(c4));
expectType<Ix<5, S5>>(somePosition(c5));
expectType<[Fin<2>, Fin<3>, Fin<4>]>(somePosition(c5));
// Says: index 4 is out of bounds for axis 1 of size 4
expectError(lookup(c4, [0, 4]));
// Says: index 4 is out of bounds for axis 2 of size 4
expectError(lookup(c5, [1, 2, 4]));

const some: Ext<A<2>, number> = c2;
expectType<Ar<2, number, number[]>>(toAr(some));
// The compiler says: this position is not proved to fit the shape
expectError(lookup(some, [0, 0]));
// Says: toAr needs a member of the hierarchy A(level)
expectError(toAr(tabulate(list, 3, () => 0)));

// The paper's cons. On ⟦A 1⟧ its type says nothing of the length, and on TC it does.
function consAr<X, N extends number>(
  x: X,
  v: TC<A<1>, X, Shaped<null, [N]>>,
): TC<A<1>, X, Shaped<null, [DimAdd<N, 1>]>> {
  const [n] = v.shape.extents;
  return tabulate(A(1), { shape: null, extents: [dimAdd(n, 1)] }, ([i]) =>
    i === 0 ? x : lookup(v, [fin(n, i - 1)]),
  );
}
function cons<X>(x: X, v: Ext<A<1>, X>): Ext<A<1>, X> {
  const [n] = v.shape.extents;
  return tabulate(A(1), { shape: null, extents: [n + 1] }, ([i]) =>
    i === 0 ? x : lookup(v, [fin(n, i - 1)]),
  );
}
expectType<Ar<1, number, 3>>(toAr(consAr(0, fromAr(vector([1, 2])))));
expectType<Ar<1, number, number>>(toAr(cons(0, fromAr(vector([1, 2])))));

const roundTrip = <M extends number>(a: Ar<2, number, [M, 3]>) => toAr(fromAr(a));
expectType<Ar<2, number, [2, 3]>>(roundTrip(zeros([2, 3])));
