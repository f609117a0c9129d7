import html from 'virtual:reference';
import { h, prose } from '../dom';
import type { Page, Route } from '../page';

export const referencePage = ({ path }: Route): Page => ({
  title: 'API reference',
  element: h('article', { class: 'reference' }, prose(html)),
  mount: () => void document.getElementById(`api-${path[1]}`)?.scrollIntoView(),
});
