// Arrays, shapes and errors
export type { AnyAr, Ar } from './core/ar';
export type { LevelOf, Prod, Shape, Shaped } from './core/shape/shape';
export type { DType } from './kernels/dtype';
export { IndexError, ShapeError } from './core/messages/errors';

// Indices and selection
export { type Fin, fin, isFin, range } from './core/index/fin';
export type { Ix } from './core/index/ix';
export { imap, imapLike } from './core/imap';
export { at, sel } from './core/sel';
export { fromOffset, indices, toOffset } from './core/index/offsets';
export { prod, shaped } from './core/shape/shaped';

// Making and reading arrays
export { array, scalar, vector } from './ops/make/literals';
export { eye, fill, ones, zeros } from './ops/make/fill';
export { arange, iota, linspace } from './ops/make/ranges';
export { fromFlat } from './ops/exchange/from-flat';
export { toFlat } from './ops/exchange/to-flat';
export { toNested } from './ops/exchange/to-nested';
export { fromStrided, toStrided } from './ops/exchange/strided';
export { astype } from './ops/exchange/astype';

// Sizes known at run time
export type { Dim, DimAdd, DimDiv, DimMul, DimSub } from './nat/size';
export { dim, dimAdd, dimDiv, dimMul, dimSub } from './sizes/dim';
export { erase, expectShape, hasShape } from './sizes/expect-shape';

// Levels, cuts and cells
export { reshape } from './ops/reshape';
export { embed } from './ops/embed';
export { type Cut, cuts } from './ops/cut';
export { rankedCut } from './ops/ranked-cut';
export { nest } from './ops/nest';
export { unnest } from './ops/cells/unnest';
export { ranked } from './ops/cells/ranked';
export { along } from './ops/cells/along';
export { blocks, pool, unblocks } from './ops/cells/blocks';
export { windows } from './ops/cells/windows';

// Parts and joins
export { drop, slice, take } from './ops/parts/slice';
export { pick } from './ops/parts/pick';
export { transpose } from './ops/parts/transpose';
export { reverse } from './ops/parts/reverse';
export { broadcastTo } from './ops/parts/broadcast-to';
export { pad } from './ops/parts/pad';
export { cons } from './ops/cons';
export { concat } from './ops/parts/concat';
export { stack } from './ops/parts/stack';
export { update } from './ops/parts/update';

// Computing
export { map } from './ops/map';
export { zipWith } from './ops/compute/zip-with';
export { reduce } from './ops/compute/reduce';
export { equals } from './ops/compute/equals';
export { allClose } from './ops/compute/all-close';
export { add, div, mul, plus, sub } from './ops/elementwise/arithmetic';
export { max, mean, min, product, sum } from './ops/compute/reductions';
export { argmax, argmin } from './ops/compute/arg-extremes';
export { dot } from './ops/compute/dot';
export { matmul } from './ops/matmul';
export { correlate } from './ops/compute/correlate';
export { avgp } from './ops/avgp';
export * from './exports-sizes';
export * from './exports-numbers';
export * from './exports-selection';
export * from './exports-conv';
