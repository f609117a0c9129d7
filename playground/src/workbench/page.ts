import { button, h, messageOf } from '../dom';
import type { Page, Route } from '../page';
import { codeFrom } from '../share';
import { recall } from '../storage';
import { Workbench } from './workbench';

const WELCOME = `import { array, map, mean, nest, reshape, sel } from 'leveled-arrays';

// Run shows the value of each bare expression, and whatever you log.
const a = array([[1, 2, 5, 6], [3, 4, 7, 8]]);
a;

// Hover over a name to see the shape that the compiler has worked out.
const tiles = nest(reshape(a, [[1, 2], [2, 2]]), [1, 1]);
tiles;
map(tiles, mean);

// Change the 3 to a 4.
sel(a, [1, 3]);
`;

export async function editorPage({ query }: Route): Promise<Page> {
  const packed = query.get('code');
  let settings: { code: string; draft?: string } = {
    code: recall('editor') ?? WELCOME,
    draft: 'editor',
  };
  let notice: HTMLElement | undefined;
  if (packed !== null) {
    try {
      // Code from a link is kept apart from the reader's own draft.
      settings = { code: await codeFrom(packed) };
      notice = h(
        'p',
        { class: 'notice' },
        'This code came from a link. It runs only when you press Run.',
      );
    } catch (error) {
      notice = h('p', { class: 'notice bad', role: 'alert' }, messageOf(error));
    }
  }
  const original = settings.draft ? WELCOME : settings.code;
  const bench: Workbench = new Workbench(
    settings,
    button('Reset', () => bench.replace(original), 'quiet'),
  );
  const heading = h('h1', { class: 'unseen' }, 'Editor');
  return {
    title: 'Editor',
    element: h('div', { class: 'editor-page' }, heading, notice, bench.element),
    mount: () => bench.mount(),
  };
}
