import { h } from '../dom';
import type { Page, Route } from '../page';
import { openDraft } from './draft';
import { Workbench } from './workbench';

const WELCOME = `import { array, map, mean, nest, reshape, sel } from 'leveled-arrays';
import { photo } from './photo';

// Run shows the value of each bare expression, and whatever you log.
const a = array([[1, 2, 5, 6], [3, 4, 7, 8]]);
a;

// Hover over a name to see the shape that the compiler has worked out.
const tiles = nest(reshape(a, [[1, 2], [2, 2]]), [1, 1]);
tiles;
map(tiles, mean);

// An array of shape [h, w, 3] is drawn as an image.
photo;

// Change the 3 to a 4.
sel(a, [1, 3]);
`;

export async function editorPage(route: Route): Promise<Page> {
  const draft = await openDraft({ page: '#/editor', key: 'editor', original: WELCOME }, route);
  const { element, mount, focusEditor } = new Workbench(draft);
  const heading = h('h1', { class: 'unseen' }, 'Editor');
  return {
    title: 'Editor',
    element: h('div', { class: 'editor-page' }, heading, draft.notice, element),
    mount,
    focusEditor,
  };
}
