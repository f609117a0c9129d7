// Axes
export { squeeze, unsqueeze } from './ops/axes/squeeze';
export { flatten } from './ops/axes/flatten';
export { split } from './ops/axes/split';
export { roll } from './ops/axes/roll';
export type { StridedSize } from './nat/strided-size';

// Selecting and placing
export { gather } from './ops/select/gather';
export { scatterAdd } from './ops/select/scatter-add';
export { filter, nonzero } from './ops/select/filter';
export { unique } from './ops/select/unique';
export { paste } from './ops/parts/paste';
