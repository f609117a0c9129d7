import { allocate, type Data, type DType } from '../../kernels/dtype';
import { type Tower, withinLimit, withinListLimit } from '../shape/tower';

/** A fresh buffer with a place for each element of a shape, which must be within the limits. */
export const bufferFor = (tower: Tower, dtype: DType): Data =>
  allocate(dtype, (dtype === 'generic' ? withinListLimit(tower) : withinLimit(tower)).size);
