// The elements before and after a cut, coloured by cell.

import { grid, h, scroller } from '../dom';
import { drawLayout } from '../draw-layout';
import { layOut } from '../layout';
import { extentsOf } from '../spelling';
import type { Cutting } from './model';

/** A, B, …, Z, AA: cells are lettered too, so that colour is not the only sign. */
const letter = (cell: number): string =>
  (cell >= 26 ? letter(Math.floor(cell / 26) - 1) : '') + String.fromCharCode(65 + (cell % 26));

function drawElement(value: number, cell: number): HTMLElement {
  const element = h(
    'span',
    {
      class: 'cell tinted',
      'data-cell': letter(cell),
      title: `${value} is in cell ${letter(cell)}`,
    },
    String(value),
  );
  // Steps of the golden angle keep neighbouring cells far apart in hue.
  element.style.setProperty('--hue', String((255 + cell * 137.5) % 360));
  return element;
}

export function drawElements({ cells }: Cutting, width: number): HTMLElement {
  const elements: HTMLElement[] = [];
  cells.forEach((cell, k) =>
    cell.forEach((value) => (elements[value - 1] = drawElement(value, k))),
  );
  const content = elements.length > 0 ? grid(width, elements) : 'There are no elements.';
  return scroller('The elements', content);
}

/** Axes of extent 1 would only add frames. */
const longAxes = (extents: number[]): number[] => extents.filter((extent) => extent !== 1);

export function drawCells({ outer, inner, cells }: Cutting): HTMLElement {
  let next = 0;
  const drawCell = (k: number): Node => {
    const values = cells[k].values();
    const layout = layOut(longAxes(extentsOf(inner)), () => values.next().value!);
    return h(
      'div',
      { class: 'array' },
      drawLayout(layout, (value) => drawElement(value, k)),
    );
  };
  return scroller(
    'The cells',
    drawLayout(
      layOut(longAxes(extentsOf(outer)), () => next++),
      drawCell,
    ),
  );
}
