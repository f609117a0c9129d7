import { along, type Ar, stack, sum, windows, zeros } from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

const a = zeros([2, 3]);

// Says: along has no option 'axis': the options are written { keepdims, dtype }
expectError(along(a, 0, sum, { keepdims: true, axis: 0 }));
// Says: stack has no option 'axes': the options are written { axis }
expectError(stack([a], { axes: 1 }));

// With its type arguments written out, a call cannot pass options that its result's type would miss.

expectType<Ar<2, number, [1, 2, 3]>>(stack<[typeof a]>([a]));
// The compiler says: not assignable to parameter of type 'undefined'
expectError(stack<[typeof a]>([a], { axis: 1 }));
// The compiler says: not assignable to parameter of type 'undefined'
expectError(windows<2, number, [2, 3], [1, 1]>(a, [1, 1], { stride: [2, 2] }));

function generic<Options extends { axis: 1 }>(options: Options) {
  expectType<number>(sum(stack([a], options)));
}
generic({ axis: 1 });
