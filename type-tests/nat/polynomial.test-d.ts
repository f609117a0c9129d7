import { dim, type Dim, dimAdd, dimDiv, dimMul, dimSub } from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

const [b, h, m, n, t, w] = [
  dim('b', 2),
  dim('h', 9),
  dim('m', 3),
  dim('n', 5),
  dim('t', 4),
  dim('w', 7),
] as const;
const unknown: number = 6;

expectType<Dim<'n'>>(n);
expectType<Dim<'2*m'>>(dimAdd(m, m));
expectType<Dim<'2*m'>>(dimMul(m, 2));
expectType<Dim<'b*t'>>(dimMul(t, b));
expectType<Dim<'b*t'>>(dimMul(b, t));
expectType<Dim<'n+1'>>(dimAdd(1, n));
expectType<Dim<'h-2'>>(dimSub(h, 2));
expectType<Dim<'m+n'>>(dimAdd(n, m));
expectType<Dim<'-m+n'>>(dimSub(n, m));
expectType<Dim<'h*w-2*h-2*w+4'>>(dimMul(dimSub(h, 2), dimSub(w, 2)));
expectType<Dim<'n*n-1'>>(dimMul(dimAdd(n, 1), dimSub(n, 1)));
expectType<Dim<'b*batch*Time'>>(dimMul(dim('batch', 1), dimMul(dim('Time', 1), b)));

// A constant result is a literal, and an unknown operand gives an unknown result.
expectType<3>(dimSub(dimAdd(n, 3), n));
expectType<0>(dimMul(n, 0));
expectType<number>(dimAdd(n, unknown));
expectType<number>(dimDiv(unknown, 2));

expectType<Dim<'3*n'>>(dimDiv(dimMul(6, n), 2));
expectType<Dim<'b'>>(dimDiv(dimMul(b, t), t));
expectType<Dim<'n-1'>>(dimDiv(dimSub(dimMul(n, n), 1), dimAdd(n, 1)));
// The compiler says: cannot divide size b exactly by 2
expectError(dimDiv(b, 2));
// The compiler says: cannot divide size t exactly by b
expectError(dimDiv(t, b));
// The compiler says: cannot subtract n+1 from size n
expectError(dimSub(n, dimAdd(n, 1)));
// Says: '2n' is not a name
expectError(dim('2n', 4));
