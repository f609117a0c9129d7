// Shows the page that the address names.

import { h, messageOf } from './dom';
import type { Page, Route } from './page';
import { followTheme, toggleTheme } from './theme';

const pages = new Map<string, (route: Route) => Promise<Page>>([
  ['lessons', async (route) => (await import('./lessons/page')).lessonPage(route)],
  ['cuts', async (route) => (await import('./explorer/page')).explorerPage(route)],
  ['editor', async (route) => (await import('./workbench/page')).editorPage(route)],
]);

const main = document.querySelector('main')!;
let unmount: (() => void) | undefined;
let visits = 0;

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
  main.replaceChildren(h('p', { class: 'loading' }, 'Loading…'));

  const page = await pages.get(name)!(route).catch((error: unknown): Page => ({
    title: 'Error',
    element: h('p', { class: 'notice bad', role: 'alert' }, messageOf(error)),
  }));
  if (visit !== visits) return;
  document.title = `${page.title} · leveled-arrays`;
  main.replaceChildren(page.element);
  unmount = page.mount?.();
  if (visit > 1) main.focus();
  scrollTo(0, 0);
}

const themeButton = document.getElementById('theme')!;
themeButton.addEventListener('click', toggleTheme);
followTheme((dark) => {
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  themeButton.ariaPressed = String(dark);
});

addEventListener('hashchange', navigate);
void navigate();
