export type { Con, Po, Sh } from './core/containers/con';
export { type List, list, type Unit, unit } from './core/containers/basic';
export { type Tree, tree, type TreeShape } from './core/containers/tree';
export { container } from './core/containers/custom';
export { type Compose, compose, type Diamond, diamond } from './core/containers/diamond';
export { type Coproduct, coproduct, type Tensor, tensor } from './core/containers/tensor';
export { type Positions, positions } from './core/containers/positions';
export { type Ext, lookup, tabulate, tabulateLike, type TC } from './core/containers/extension';
export { A, fromAr, toAr } from './core/containers/hierarchy';
