import { allocate, type Data, type DType } from '../../kernels/dtype';
import { cutFromSlab } from '../../kernels/slab';
import { type Tower, withinLimit, withinListLimit } from '../shape/tower';

/** A fresh buffer with a place for each element of a shape, which must be within the limits. */
export const ownBuffer = (tower: Tower, dtype: DType): Data =>
  allocate(dtype, (dtype === 'generic' ? withinListLimit(tower) : withinLimit(tower)).size);

/** The same for an array whose buffer is never handed out as it is, and so may be part of a slab. */
export const bufferFor = (tower: Tower, dtype: DType): Data =>
  cutFromSlab(dtype, tower.size) ?? ownBuffer(tower, dtype);
