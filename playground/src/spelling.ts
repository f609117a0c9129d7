// Taking a shape apart, and writing it as a value or as a type.

import type { Shape } from 'leveled-arrays';

const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);

/** The extents in row-major order. */
export function extentsOf(shape: Shape): number[] {
  if (shape === null) return [];
  if (typeof shape === 'number') return [shape];
  const extents: readonly unknown[] = 'extents' in shape ? shape.extents : shape;
  return extents.flat(Infinity).map(Number);
}

/** The shape of a shape, one level down. Level 0 has none. */
export function shapeOf(shape: NonNullable<Shape>): Shape {
  if (typeof shape === 'number') return null;
  if ('extents' in shape) return shape.shape;
  const lengths: number[] = [];
  for (let list: unknown = shape; isList(list); list = list[0]) lengths.push(list.length);
  return lengths.length === 1 ? lengths[0] : lengths;
}

/** A shape or a cut as it is written in code. */
export const asValue = (value: unknown): string =>
  JSON.stringify(value).replaceAll('"', '').replace(/[,:{]/g, '$& ').replaceAll('}', ' }');

/** A shape as the compiler writes its type. */
export const asType = (shape: Shape): string =>
  shape !== null && typeof shape === 'object' && 'extents' in shape
    ? `Shaped<${asType(shape.shape)}, ${asValue(shape.extents)}>`
    : asValue(shape);
