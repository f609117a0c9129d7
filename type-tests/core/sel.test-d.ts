import { at, cons, dim, dimSub, embed, erase, fin, scalar, sel, zeros } from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

const plain: number = 0;
const either = plain === 0 ? 0 : 9;

expectType<string>(sel(scalar('x'), null));
// Says: index 0 does not fit shape null
expectError(sel(scalar(1), 0));

const one = zeros(3);
expectType<number>(sel(one, 2));
expectType<number>(sel(one, fin(3, plain)));
// Says: index 3 is out of bounds for axis 0 of size 3
expectError(sel(one, 3));
// Says: index 10 is out of bounds for axis 0 of size 3
expectError(sel(one, 10));
// Says: index -1 is out of bounds for axis 0 of size 3
expectError(sel(one, -1));
// Says: index 0.5 for axis 0 is not an integer
expectError(sel(one, 0.5));
// Says: index [] does not fit shape 3, which takes _
expectError(sel(one, []));
// Says: index [0, 0] does not fit shape 3, which takes _
expectError(sel(one, [0, 0]));
// The compiler says: not proved to be in bounds for axis 0 of size 3: use at or fin
expectError(sel(one, plain));
// The compiler says: not proved to be in bounds for axis 0 of size 3: use at or fin
expectError(sel(one, fin(3, 0) + 1));
// The compiler says: not proved to be in bounds for axis 0 of size 3: use at or fin
expectError(sel(one, either));
// The compiler says: an index below 2 is not an index for axis 0 of size 3
expectError(sel(one, fin(2, 0)));
// Says: index 0 is out of bounds for axis 0 of size 0
expectError(sel(zeros(0), 0));

const two = zeros([2, 3]);
expectType<number>(sel(two, [1, 2]));
expectType<number>(sel(two, [fin(2, plain), 2]));
expectType<number>(sel(zeros([]), []));
// Says: index 3 is out of bounds for axis 1 of size 3
expectError(sel(two, [1, 3]));
// Says: index 10 is out of bounds for axis 0 of size 2
expectError(sel(two, [10, 10]));
// Says: index -1 is out of bounds for axis 1 of size 3
expectError(sel(two, [0, -1]));
// Says: index 1.5 for axis 1 is not an integer
expectError(sel(two, [0, 1.5]));
// Says: index [0] does not fit shape [2, 3], which takes [_, _]
expectError(sel(two, [0]));
// Says: index [0, 0, 0] does not fit shape [2, 3], which takes [_, _]
expectError(sel(two, [0, 0, 0]));
// The compiler says: not proved to be in bounds for axis 0 of size 2: use at or fin
expectError(sel(two, [plain, 0]));
// The compiler says: not proved to be in bounds for axis 1 of size 3: use at or fin
expectError(sel(two, [0, either]));
// The compiler says: an index below 2 is not an index for axis 1 of size 3
expectError(sel(two, [0, fin(2, 0)]));
// The compiler says: not proved to fit the shape: use at or fin
expectError(sel(two, [0, 0].slice()));
// Says: index 0 is out of bounds for axis 1 of size 0
expectError(sel(zeros([2, 0]), [0, 0]));

const three = zeros([
  [2, 3],
  [4, 5],
]);
expectType<number>(
  sel(three, [
    [1, 2],
    [3, 4],
  ]),
);
// Says: index 4 is out of bounds for axis 2 of size 4
expectError(
  sel(three, [
    [0, 0],
    [4, 0],
  ]),
);
// Says: index 50 is out of bounds for axis 3 of size 5
expectError(
  sel(three, [
    [0, 0],
    [0, 50],
  ]),
);
// Says: index -1 is out of bounds for axis 1 of size 3
expectError(
  sel(three, [
    [0, -1],
    [0, 0],
  ]),
);
// Says: index 0.5 for axis 0 is not an integer
expectError(
  sel(three, [
    [0.5, 0],
    [0, 0],
  ]),
);
// Says: index [[0, 0]] does not fit shape [[2, 3], [4, 5]], which takes [[_, _], [_, _]]
expectError(sel(three, [[0, 0]]));
// Says: does not fit shape [[2, 3], [4, 5]]
expectError(
  sel(three, [
    [0, 0],
    [0, 0, 0],
  ]),
);
// Says: does not fit shape [[2, 3], [4, 5]]
expectError(sel(three, [0, 0, 0, 0]));
// The compiler says: not proved to be in bounds for axis 2 of size 4: use at or fin
expectError(
  sel(three, [
    [0, 0],
    [plain, 0],
  ]),
);
// The compiler says: not proved to be in bounds for axis 2 of size 4: use at or fin
expectError(
  sel(three, [
    [0, 0],
    [either, 0],
  ]),
);
// The compiler says: an index below 2 is not an index for axis 1 of size 3
expectError(
  sel(three, [
    [0, fin(2, 0)],
    [0, 0],
  ]),
);
// Says: index 0 is out of bounds for axis 1 of size 0
expectError(sel(zeros([[1, 0]]), [[0, 0]]));

const four = zeros({ shape: [[1, 2]], extents: [2, 3] });
expectType<number>(sel(four, [1, 2]));
// Says: index 2 is out of bounds for axis 0 of size 2
expectError(sel(four, [2, 0]));
// Says: index 30 is out of bounds for axis 1 of size 3
expectError(sel(four, [0, 30]));
// Says: index -1 is out of bounds for axis 0 of size 2
expectError(sel(four, [-1, 0]));
// Says: index 0.25 for axis 1 is not an integer
expectError(sel(four, [0, 0.25]));
// Says: index [0] does not fit shape { shape: [[1, 2]], extents: [2, 3] }, which takes [_, _]
expectError(sel(four, [0]));
// Says: index [0, 0, 0] does not fit shape
expectError(sel(four, [0, 0, 0]));
// The compiler says: not proved to be in bounds for axis 0 of size 2: use at or fin
expectError(sel(four, [plain, 0]));
// The compiler says: not proved to be in bounds for axis 0 of size 2: use at or fin
expectError(sel(four, [either, 0]));
// The compiler says: an index below 3 is not an index for axis 0 of size 2
expectError(sel(four, [fin(3, 0), 0]));
// Says: index 0 is out of bounds for axis 0 of size 0
expectError(sel(zeros({ shape: [[1, 1]], extents: [0] }), [0]));

const five = embed(four);
expectType<number>(sel(five, [1, 2]));
// Says: index 3 is out of bounds for axis 1 of size 3
expectError(sel(five, [1, 3]));

// An index gets no leniency from an unknown or a named size.
// The compiler says: index 0 is not proved to be in bounds for axis 0 of size ?: use at or fin
expectError(sel(zeros(plain + 1), 0));
// The compiler says: not proved to fit the shape: use at or fin
expectError(sel(erase(two), [0, 0]));
const longer = cons(0, zeros(dim('n', 4)));
expectType<number>(sel(longer, 0));
// The compiler says: index 1 is not proved to be in bounds for axis 0 of size n+1: use at or fin
expectError(sel(longer, 1));
// The compiler says: index 0 is not proved to be in bounds for axis 0 of size h-2
expectError(sel(zeros(dimSub(dim('h', 9), 2)), 0));

// `at` takes plain numbers, but still the right count of them.
expectType<number>(at(two, [plain, plain + 1]));
expectType<number>(at(two, [0, 0].slice()));
expectType<number>(at(erase(two), [0, 0]));
// Says: index [0] does not fit shape [2, 3], which takes [_, _]
expectError(at(two, [0]));
