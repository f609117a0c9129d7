// Functions over all sizes
export { forall } from './sizes/forall/forall';
export { param } from './sizes/forall/param';
export type { Described } from './sizes/forall/described';
export type { Description, Param } from './sizes/forall/description';
export type { Forall } from './sizes/forall/signature';
export type { Value } from './sizes/forall/substitute';

// Index arithmetic
export { finAdd, finClamp, finMod, finMul } from './core/index/arithmetic';
export type { Below } from './core/index/fin';
