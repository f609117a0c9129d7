// Shows the page that the address names.

import { button, h, messageOf } from './dom';
import type { Page, Route } from './page';
import { followTheme, toggleTheme } from './theme';

const pages = new Map<string, (route: Route) => Promise<Page>>([
  ['lessons', async (route) => (await import('./course/page')).coursePage('lessons', route)],
  ['puzzles', async (route) => (await import('./course/page')).coursePage('puzzles', route)],
  ['cuts', async (route) => (await import('./explorer/page')).explorerPage(route)],
  ['editor', async (route) => (await import('./workbench/page')).editorPage(route)],
  ['api', async (route) => (await import('./reference/page')).referencePage(route)],
]);

const main = document.querySelector('main')!;
let unmount: (() => void) | undefined;
let visits = 0;

/** Tab starts from the top of the document at first, and from `main` later, so each has one. */
function addSkipButtons({ focusEditor }: Page): void {
  if (!focusEditor) return;
  for (const start of [document.body, main]) {
    start.prepend(button('Skip to the editor', focusEditor, 'skip'));
  }
}

async function navigate(): Promise<void> {
  const visit = ++visits;
  const [path, query] = location.hash.replace(/^#\/?/, '').split('?');
  const route = { path: path.split('/'), query: new URLSearchParams(query) };
  const name = pages.has(route.path[0]) ? route.path[0] : 'lessons';
  for (const link of document.querySelectorAll<HTMLAnchorElement>('.masthead nav a')) {
    link.ariaCurrent = link.hash === `#/${name}` ? 'page' : null;
  }
  unmount?.();
  unmount = undefined;
  document.querySelector('body > .skip')?.remove();
  main.replaceChildren(h('p', { class: 'loading' }, 'Loading…'));

  const page = await pages.get(name)!(route).catch((error: unknown): Page => ({
    title: 'Error',
    element: h('p', { class: 'notice bad', role: 'alert' }, messageOf(error)),
  }));
  if (visit !== visits) return;
  document.title = `${page.title} · leveled-arrays`;
  main.replaceChildren(page.element);
  addSkipButtons(page);
  if (visit > 1) main.focus();
  scrollTo(0, 0);
  unmount = page.mount?.();
}

const themeButton = document.getElementById('theme')!;
themeButton.addEventListener('click', toggleTheme);
followTheme((dark) => {
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  themeButton.ariaPressed = String(dark);
});

addEventListener('hashchange', navigate);
void navigate();
