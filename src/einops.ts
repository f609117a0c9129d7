// Einops patterns
export { rearrange, repeat } from './einops/rearrange';
export { reduce } from './einops/reduce';
export { einsum } from './einops/einsum';
export { pack } from './einops/pack';
export { unpack } from './einops/unpack';

// Types of the main entry that results mention, so that declarations can name them from here
export type { Ar } from './core/ar';
export type { Below, Fin } from './core/index/fin';
export type { Dim, DimAdd, DimDiv, DimMul, DimSub } from './nat/size';
