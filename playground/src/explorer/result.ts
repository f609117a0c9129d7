// All that follows from one shape and one cut.

import { prod, type Shape } from 'leveled-arrays';
import { button, type Child, h } from '../dom';
import { openInEditor } from '../share';
import { asValue } from '../spelling';
import { drawCells, drawElements } from './figures';
import { type AnyCut, cutUp } from './model';
import { drawTower } from './tower';

const program = (shape: Shape, cut: AnyCut): string =>
  `import { imap, nest, reshape } from 'leveled-arrays';

const a = reshape(imap(${prod(shape)}, (i) => i + 1), ${asValue(shape)});
const cells = nest(a, ${asValue(cut)});
cells;
`;

const card = (title: string, ...children: Child[]): HTMLElement =>
  h('section', { class: 'card' }, h('h2', {}, title), ...children);

export function drawResult(shape: Shape, cut: AnyCut, width: number): HTMLElement[] {
  const cutting = cutUp(shape, cut);
  const side = (name: 'outer' | 'inner'): HTMLElement =>
    h('span', { class: `cell ${name}` }, `${name} ${asValue(cutting[name])}`);
  return [
    card(
      'The tower of shapes',
      h('p', { class: 'sides' }, side('outer'), side('inner')),
      drawTower(shape, cutting),
    ),
    card('The elements, coloured by cell', drawElements(cutting, width)),
    card(
      `nest(a, ${asValue(cut)})`,
      h('code', { class: 'result-type' }, cutting.type),
      drawCells(cutting),
      button('Open in the editor', () => openInEditor(program(shape, cut)), 'link'),
    ),
  ];
}
