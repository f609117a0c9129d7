// The table of contents, with a tick by each exercise that is passed.

import { h } from '../dom';
import { recall, remember } from '../storage';
import type { Exercise } from './exercise';
import { hrefOf, isPassed, type Track } from './tracks';

/** On a narrow screen it would push the text out of sight. */
const hasRoom = (): boolean => matchMedia('(min-width: 60rem)').matches;

export function drawContents(track: Track, current: Exercise): HTMLElement {
  const { noun, exercises } = track;
  const items = exercises.map((exercise, k) => {
    const passed = isPassed(track, exercise);
    const link = h(
      'a',
      { href: hrefOf(track, exercise), class: passed ? 'passed' : '' },
      h('span', { class: 'number' }, `${k + 1}`),
      h('span', { class: 'title' }, exercise.title),
      passed && h('span', { role: 'img', 'aria-label': 'passed' }, '✓'),
    );
    link.ariaCurrent = exercise === current ? 'step' : null;
    return h('li', {}, link);
  });
  const passed = exercises.filter((exercise) => isPassed(track, exercise)).length;
  const place = `${noun} ${exercises.indexOf(current) + 1} of ${exercises.length}, ${passed} passed`;
  const summary = h('summary', {}, 'Contents ', h('span', { class: 'aside' }, place));
  const details = h('details', {}, summary, h('ol', {}, ...items));
  details.open = hasRoom() && recall('contents') !== 'closed';
  summary.addEventListener('click', () => remember('contents', details.open ? 'closed' : 'open'));
  return h('nav', { class: 'contents', 'aria-label': 'Contents' }, details);
}
