// Arrays, shapes and errors
export type { AnyAr, Ar } from './core/ar';
export type { LevelOf, Prod, Shape, Shaped } from './core/shape';
export type { DType } from './kernels/dtype';
export { IndexError, ShapeError } from './core/errors';

// Indices and selection
export { type Fin, fin, isFin, range } from './core/fin';
export type { Ix } from './core/ix';
export { imap, imapLike } from './core/imap';
export { at, sel } from './core/sel';
export { fromOffset, indices, prod, shaped, toOffset } from './core/shape-algebra';

// Making and reading arrays
export { array, scalar, vector } from './ops/literals';
export { eye, fill, iota, ones, zeros } from './ops/fill';
export { fromFlat } from './ops/from-flat';
export { toFlat } from './ops/to-flat';
export { toNested } from './ops/to-nested';
export { fromStrided, toStrided } from './ops/strided';
export { astype } from './ops/astype';

// Sizes known at run time
export type { Dim, DimAdd, DimDiv, DimMul, DimSub } from './nat/size';
export { dim, dimAdd, dimDiv, dimMul, dimSub } from './core/dim';
export { erase, expectShape, hasShape } from './ops/expect-shape';

// Levels, cuts and cells
export { reshape } from './ops/reshape';
export { embed } from './ops/embed';
export { type Cut, cuts } from './ops/cut';
export { rankedCut } from './ops/ranked-cut';
export { nest } from './ops/nest';
export { unnest } from './ops/unnest';
export { ranked } from './ops/ranked';
export { along } from './ops/along';
export { blocks, pool, unblocks } from './ops/blocks';
export { windows } from './ops/windows';

// Parts and joins
export { drop, slice, take } from './ops/slice';
export { pick } from './ops/pick';
export { transpose } from './ops/transpose';
export { reverse } from './ops/reverse';
export { broadcastTo } from './ops/broadcast-to';
export { pad } from './ops/pad';
export { cons } from './ops/cons';
export { concat } from './ops/concat';
export { stack } from './ops/stack';
export { update } from './ops/update';

// Computing
export { map } from './ops/map';
export { zipWith } from './ops/zip-with';
export { reduce } from './ops/reduce';
export { equals } from './ops/equals';
export { allClose } from './ops/all-close';
export { add, div, mul, plus, sub } from './ops/arithmetic';
export { max, mean, min, product, sum } from './ops/reductions';
export { argmax, argmin } from './ops/arg-extremes';
export { dot } from './ops/dot';
export { matmul } from './ops/matmul';
export { correlate } from './ops/correlate';
export { avgp } from './ops/avgp';
