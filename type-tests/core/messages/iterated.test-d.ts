import { type Ar, arange, array, dim, eye, ones, stack } from 'leveled-arrays';
import { std, variance, vector, zeros } from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

// An iteration may put a position in the place of the options, but a call may not.

const a = zeros([2, 3]);

function plain(m: number, n: number, maybe?: number) {
  // The compiler says: Expected 1 arguments, but got 2
  expectError(zeros(m, n));
  // The compiler says: Expected 1 arguments, but got 2
  expectError(ones(m, maybe));
  // The compiler says: Expected 1 arguments, but got 2
  expectError(eye(m, dim('n', n)));
  // The compiler says: Expected 1 arguments, but got 2
  expectError(arange(m, n));
  // The compiler says: Expected 1 arguments, but got 2
  expectError(array([1, 2], n));
  // The compiler says: DTypeOption
  expectError(vector([1, 2], n));
  // The compiler says: Expected 1 arguments, but got 2
  expectError(stack([a, a], n));
  // The compiler says: Expected 1 arguments, but got 2
  expectError(variance(a, n));
  // The compiler says: Expected 1 arguments, but got 2
  expectError(std(a, n));
}

function generic<M extends number, N extends number>(m: M, n: N) {
  // The compiler says: Expected 1 arguments, but got 2
  expectError(zeros(m, n));
}

expectType<Ar<1, number, number>[]>([2, 3].map(zeros));
expectType<Ar<2, number, [number]>[]>(Array.from([2, 3], arange));
expectType<number[]>(Array.from([a], std));

// Options of any type that fits are options.

function options<Options extends { dtype: 'int64' }>(given: Options, json: string) {
  expectType<Ar<2, bigint, [2]>>(zeros([2], given));
  expectType<Ar<2, number, [2]>>(zeros([2], undefined));
  expectType<Ar<2, number, [2]>>(zeros([2], {}));
  expectType<number>(std(a, JSON.parse(json)));
}

plain(2, 3);
generic(2, 3);
options({ dtype: 'int64' }, '{}');
