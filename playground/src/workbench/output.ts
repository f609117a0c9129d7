import { h } from '../dom';
import { drawLayout } from '../draw-layout';
import type { Entry, Shown } from '../runner/protocol';

function drawValue(value: Shown, textClass: string): Node {
  if (typeof value === 'string') return h('span', { class: textClass }, value);
  return h(
    'figure',
    { class: 'array' },
    value.caption !== '' && h('figcaption', {}, value.caption),
    drawLayout(value.layout, (leaf) => drawValue(leaf, 'cell')),
  );
}

export const drawEntry = ({ kind, source, values }: Entry): HTMLElement =>
  h(
    'div',
    { class: `entry ${kind}` },
    source !== undefined && h('div', { class: 'source' }, source),
    ...values.map((value) => drawValue(value, 'text')),
  );
