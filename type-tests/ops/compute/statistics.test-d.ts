import { along, type Ar, map, nest, quantile, std, variance, vector, zeros } from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

const a = zeros([2, 3]);

expectType<number>(variance(a, { ddof: 1 }));
expectType<Ar<2, number, [2]>>(map(nest(a, 1), variance));
expectType<Ar<2, number, [3]>>(along(a, [0], std));
expectType<number[]>([a, a].map(std));
expectType<number[]>(Array.from([a, a], variance));
// The compiler says: Type '1' has no properties in common
expectError(std(a, 1));
// The compiler says: 'axis' does not exist
expectError(variance(a, { axis: 0 }));
// The compiler says: is not assignable to parameter of type 'SomeAr<number>'
expectError(std(vector(['a'])));

expectType<number[]>([quantile(a, 0), quantile(a, 1e-7), quantile(a, 0.5), quantile(a, 1)]);
expectType<number[]>([0.25, 0.75].map((q) => quantile(a, q)));
// Says: quantile needs a fraction from 0 to 1, not 50
expectError(quantile(a, 50));
// Says: quantile needs a fraction from 0 to 1, not -1e-7
expectError(quantile(a, -1e-7));
