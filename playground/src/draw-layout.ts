import { grid, h } from './dom';
import type { Layout } from './layout';

export function drawLayout<Leaf>(layout: Layout<Leaf>, draw: (leaf: Leaf) => Node): Node {
  if ('leaf' in layout) return draw(layout.leaf);
  if (layout.items.length === 0) return h('span', { class: 'cell empty' }, 'empty');
  const items = layout.items.map((item) => drawLayout(item, draw));
  return grid(layout.columns, items, 'leaf' in layout.items[0] ? '' : 'of-grids');
}
