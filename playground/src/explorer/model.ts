// What the explorer draws. The library checks the shape, lists the cuts and makes the cells.

import JSON5 from 'json5';
import {
  type Cut,
  cuts,
  fromFlat,
  nest,
  prod,
  rankedCut,
  type Shape,
  shaped,
  zeros,
} from 'leveled-arrays';
import { messageOf } from '../dom';
import { asType, extentsOf, shapeOf } from '../spelling';

export type AnyCut = Cut<Shape>;

const MOST_ELEMENTS = 1024;
const MOST_CUTS = 200;
const TALLEST = 8;

export interface Cutting {
  level: number;
  outer: Shape;
  inner: Shape;
  /** The elements of each cell. They are numbered from 1 in the array's row-major order. */
  cells: number[][];
  /** For each extent of the shape, whether it goes to the outer shape. */
  outside: boolean[];
  type: string;
}

const upTo = (length: number): number[] => Array.from({ length }, (_, k) => k);

/** Reads a shape that is small enough to draw, and gives it in its one spelling. */
export function parseShape(text: string): Shape {
  let shape: Shape;
  try {
    shape = JSON5.parse(text);
  } catch (error) {
    const reason = messageOf(error).replace('JSON5: ', '');
    throw new Error(`Write a shape, such as 5, [2, 3] or [[2, 2], [3, 2]] (${reason}).`);
  }
  const size = prod(shape);
  if (size > MOST_ELEMENTS) {
    throw new Error(`This shape has ${size} elements, and at most ${MOST_ELEMENTS} can be drawn.`);
  }
  // An empty array can still be cut into very many empty cells, or in very many ways.
  const room = extentsOf(shape).reduce((count, extent) => count * (extent || 1), 1);
  if (room > MOST_ELEMENTS) {
    throw new Error(`This shape is empty, but has more than ${MOST_ELEMENTS} cells to draw.`);
  }
  if (cuts(shape).length > MOST_CUTS) {
    throw new Error(`This shape has more than ${MOST_CUTS} cuts, which is too many to list.`);
  }
  return zeros(shape).shape;
}

/** Cuts a shape whose extents are their own positions, to see where each one goes. */
function goesOutside(shape: Shape, cut: AnyCut): boolean[] {
  if (shape === null) return [];
  if (typeof shape === 'number') return [cut === 1];
  const positions = upTo(extentsOf(shape).length);
  const [outer] = rankedCut(shaped(shapeOf(shape), positions), cut);
  return positions.map((position) => extentsOf(outer).includes(position));
}

export function cutUp(shape: Shape, cut: AnyCut): Cutting {
  const a = fromFlat(
    shape,
    upTo(prod(shape)).map((k) => k + 1),
  );
  const [outer, inner] = rankedCut(shape, cut);
  return {
    level: a.level,
    outer,
    inner,
    cells: Array.from(nest(a, cut), (cell) => [...cell]),
    outside: goesOutside(shape, cut),
    type: `Ar<${a.level}, Ar<${a.level}, number, ${asType(inner)}>, ${asType(outer)}>`,
  };
}

/** The widths at which the elements fill a rectangle. */
export const widthsOf = (shape: Shape): number[] =>
  upTo(prod(shape) + 1).filter((width) => prod(shape) % width === 0);

/** The width of the matrix that this shape was most likely made from, or more if that is tall. */
export function naturalWidth(shape: Shape): number {
  if (shape === null) return 1;
  const [extents, axes] = [extentsOf(shape), extentsOf(shapeOf(shape))];
  let across = axes.length > 1 ? axes.at(-1)! : 1;
  while (across < extents.length - 1 && prod(extents.slice(0, -across)) > TALLEST) across++;
  return prod(extents.slice(-across));
}
