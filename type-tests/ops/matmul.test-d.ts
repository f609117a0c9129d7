import { type Ar, dim, type Dim, matmul, transpose, zeros } from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

const a = zeros([2, 3]);

expectType<Ar<2, number, [2, 4]>>(matmul(a, zeros([3, 4])));
expectType<Ar<2, number, [3]>>(matmul(zeros([2]), a));
expectType<Ar<2, number, [2]>>(matmul(a, zeros([3])));
expectType<Ar<1, number, 2>>(matmul(a, zeros(3)));
expectType<Ar<2, number, [5, 4, 3]>>(matmul(zeros([5, 4, 2]), a));
expectType<Ar<2, number, [6, 5, 4, 7]>>(matmul(zeros([6, 5, 4, 2]), zeros([6, 5, 2, 7])));
expectType<Ar<2, number, [0, 3]>>(matmul(zeros([0, 2]), a));
// Says: cannot multiply shapes [2, 3] and [2, 3]: inner sizes 3 and 2 differ
expectError(matmul(a, a));
// Says: inner sizes 3 and 2 differ
expectError(matmul(a, zeros([2])));
// Says: batch axes [5] and [6] differ
expectError(matmul(zeros([5, 4, 2]), zeros([6, 2, 3])));
// Says: batch axes [] and [6] differ
expectError(matmul(a, zeros([6, 3, 2])));
// Says: a vector goes with one matrix
expectError(matmul(zeros([5, 4, 2]), zeros([2])));
// Says: use dot for two vectors
expectError(matmul(zeros([3]), zeros([3])));
// Says: rank 0 has no matrices
expectError(matmul(zeros([]), a));
// Says: level 3 has no matrices
expectError(matmul(zeros([[2, 2]]), a));

const tokens = zeros([dim('batch', 2), dim('time', 3)]);
expectType<Ar<2, number, [Dim<'batch'>, Dim<'batch'>]>>(matmul(tokens, transpose(tokens)));
// The compiler says: inner sizes time and batch differ
expectError(matmul(tokens, tokens));
