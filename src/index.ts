// Make an array
export { array, scalar, vector } from './ops/make/literals';
export { eye, fill, ones, zeros } from './ops/make/fill';
export { arange, iota, linspace } from './ops/make/ranges';
export { imap, imapLike } from './core/imap';

// Read an element
export { at, sel } from './core/sel';
export { type Fin, fin, isFin, range, type Below } from './core/index/fin';
export { finAdd, finClamp, finMod, finMul } from './core/index/arithmetic';
export type { Ix } from './core/index/ix';
export { fromOffset, indices, toOffset } from './core/index/offsets';

// Exchange data
export { fromFlat } from './ops/exchange/from-flat';
export { toFlat } from './ops/exchange/to-flat';
export { toNested } from './ops/exchange/to-nested';
export { fromStrided, toStrided } from './ops/exchange/strided';
export { astype } from './ops/exchange/astype';
export type { DType } from './kernels/dtype';

// Write a function for all sizes
export { forall } from './sizes/forall/forall';
export { param } from './sizes/forall/param';
export type { Described } from './sizes/forall/described';
export type { Description, Param } from './sizes/forall/description';
export type { Forall } from './sizes/forall/signature';
export type { Value } from './sizes/forall/substitute';

// Name and check sizes
export { erase, expectShape, hasShape } from './sizes/expect-shape';
export { dim, dimAdd, dimDiv, dimMul, dimSub } from './sizes/dim';
export type { Dim, DimAdd, DimDiv, DimMul, DimSub } from './nat/size';
export type { StridedSize } from './nat/strided-size';

// Change the shape
export { reshape } from './ops/reshape';
export { embed } from './ops/embed';
export { flatten } from './ops/axes/flatten';
export { squeeze, unsqueeze } from './ops/axes/squeeze';
export { transpose } from './ops/parts/transpose';
export { broadcastTo } from './ops/parts/broadcast-to';
export { broadcast } from './ops/elementwise/broadcast';

// Work on cells
export { type Cut, cuts } from './ops/cut';
export { rankedCut } from './ops/ranked-cut';
export { nest } from './ops/nest';
export { unnest } from './ops/cells/unnest';
export { ranked } from './ops/cells/ranked';
export { along } from './ops/cells/along';
export { blocks, pool, unblocks } from './ops/cells/blocks';
export { windows } from './ops/cells/windows';
export { avgp } from './ops/avgp';

// Take parts
export { drop, slice, take } from './ops/parts/slice';
export { pick } from './ops/parts/pick';
export { split } from './ops/axes/split';
export { gather } from './ops/select/gather';
export { filter, nonzero } from './ops/select/filter';

// Join and edit
export { cons } from './ops/cons';
export { concat } from './ops/parts/concat';
export { stack } from './ops/parts/stack';
export { pad } from './ops/parts/pad';
export { reverse } from './ops/parts/reverse';
export { roll } from './ops/axes/roll';
export { update } from './ops/parts/update';
export { paste } from './ops/parts/paste';
export { scatterAdd } from './ops/select/scatter-add';

// Compute element by element
export { map } from './ops/map';
export { zipWith } from './ops/compute/zip-with';
export { add, div, mul, plus, pow, sub } from './ops/elementwise/arithmetic';
export { clip, maximum, minimum } from './ops/elementwise/extremes';
export {
  abs,
  cos,
  exp,
  floor,
  log,
  neg,
  round,
  sign,
  sin,
  sqrt,
  tanh,
} from './ops/elementwise/unary';

// Compare
export { eq, ne } from './ops/elementwise/equality';
export { ge, gt, le, lt } from './ops/elementwise/order';
export { where } from './ops/elementwise/where';
export { all, any, count } from './ops/elementwise/masks';
export { equals } from './ops/compute/equals';
export { allClose } from './ops/compute/all-close';

// Reduce, accumulate and sort
export { reduce } from './ops/compute/reduce';
export { max, mean, min, product, sum } from './ops/compute/reductions';
export { quantile, std, variance } from './ops/compute/statistics';
export { argmax, argmin } from './ops/compute/arg-extremes';
export { scan } from './ops/lines/scan';
export { cumsum } from './ops/lines/cumsum';
export { argsort, sort } from './ops/lines/sort';
export { unique } from './ops/select/unique';

// Multiply and convolve
export { dot } from './ops/compute/dot';
export { matmul } from './ops/matmul';
export { correlate } from './ops/compute/correlate';
export { conv } from './ops/compute/conv';

// Types of arrays and shapes, and errors
export type { AnyAr, Ar, ArLike } from './core/ar';
export type { LevelOf, Prod, Shape, Shaped } from './core/shape/shape';
export { prod, shaped } from './core/shape/shaped';
export { IndexError, ShapeError } from './core/messages/errors';
