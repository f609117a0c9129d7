// Einops patterns
export { rearrange, repeat } from './einops/rearrange';
export { reduce } from './einops/reduce';
export { einsum } from './einops/einsum';

// Types of the main entry that results mention, so that declarations can name them from here
export type { Ar } from './core/ar';
export type { Fin } from './core/index/fin';
export type { Dim, DimAdd, DimDiv, DimMul, DimSub } from './nat/size';
