// Containers
export type { Con, Po, Sh } from './core/containers/con';
export { type List, list, type Unit, unit } from './core/containers/basic';
export { type Tree, tree, type TreeShape } from './core/containers/tree';
export { container } from './core/containers/custom';
export { type Positions, positions } from './core/containers/positions';

// Operations on containers
export { type Compose, compose, type Diamond, diamond } from './core/containers/diamond';
export { type Coproduct, coproduct, type Tensor, tensor } from './core/containers/tensor';

// Containers with elements
export { type Ext, lookup, tabulate, tabulateLike, type TC } from './core/containers/extension';

// The hierarchy of arrays
export { A, fromAr, toAr } from './core/containers/hierarchy';

// Types of the main entry that results mention, so that declarations can name them from here
export type { Ar } from './core/ar';
export type { Fin } from './core/index/fin';
export type { Shape, Shaped } from './core/shape/shape';
export type { DType } from './kernels/dtype';
export type { DimAdd, DimMul } from './nat/size';
