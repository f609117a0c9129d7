// Element-wise functions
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
export { pow } from './ops/elementwise/arithmetic';
export { clip, maximum, minimum } from './ops/elementwise/extremes';
export { broadcast } from './ops/elementwise/broadcast';

// Comparisons and masks
export { eq, ne } from './ops/elementwise/equality';
export { ge, gt, le, lt } from './ops/elementwise/order';
export { where } from './ops/elementwise/where';
export { all, any, count } from './ops/elementwise/masks';

// Statistics, running results and sorting
export { quantile, std, variance } from './ops/compute/statistics';
export { scan } from './ops/lines/scan';
export { cumsum } from './ops/lines/cumsum';
export { argsort, sort } from './ops/lines/sort';
