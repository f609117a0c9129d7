// A shape, above its own shape, and so on down to level 0.

import type { Shape } from 'leveled-arrays';
import { h, scroller } from '../dom';
import { drawLayout } from '../draw-layout';
import { layOut } from '../layout';
import { asValue, extentsOf, shapeOf } from '../spelling';
import type { Cutting } from './model';

function drawExtents(shape: Shape, outside?: boolean[]): Node {
  if (shape === null) return h('span', { class: 'cell empty' }, 'no extents');
  const extents = extentsOf(shape);
  let next = 0;
  const layout = layOut(extents.length > 0 ? extentsOf(shapeOf(shape)) : [0], () => next++);
  return drawLayout(layout, (k) => {
    const side = outside && (outside[k] ? 'outer' : 'inner');
    return h(
      'span',
      side ? { class: `cell ${side}`, title: side } : { class: 'cell' },
      `${extents[k]}`,
    );
  });
}

export function drawTower(shape: Shape, { level, outside }: Cutting): HTMLElement {
  const tower = h('ol', { class: 'tower' });
  for (let storey = shape, l = level; l >= 0; l--) {
    const name = `The shape of a level-${l} array${l > 0 ? `, itself a level-${l - 1} array` : ''}`;
    tower.append(
      h(
        'li',
        {},
        h('div', {}, h('span', { class: 'aside' }, name), h('code', {}, asValue(storey))),
        h('div', {}, drawExtents(storey, l === level ? outside : undefined)),
      ),
    );
    if (storey !== null) storey = shapeOf(storey);
  }
  return scroller('The tower of shapes', tower);
}
