import lessons from 'virtual:lessons';
import { button, h, withCode } from '../dom';
import type { Page, Route } from '../page';
import type { GoalResult } from '../runner/protocol';
import { openInEditor } from '../share';
import { recall, remember } from '../storage';
import { drawEntry } from '../workbench/output';
import { type Job, Workbench } from '../workbench/workbench';
import type { Lesson } from './lesson';
import { mark } from './mark';

const hrefOf = ({ id }: Lesson): string => `#/lessons/${id}`;

/** The only markup that the site inserts is the lessons' own, made when it is built. */
function prose(html: string): HTMLElement {
  const element = h('div', { class: 'prose' });
  element.innerHTML = html;
  for (const example of element.querySelectorAll('.example')) {
    const code = `${example.textContent}\n`;
    example.append(button('Open in the editor', () => openInEditor(code), 'link'));
  }
  return element;
}

const drawSteps = (current: Lesson): HTMLElement[] =>
  lessons.map((lesson, k) => {
    const passed = recall(`passed:${lesson.id}`) !== undefined;
    const label = `${k + 1}. ${lesson.title}${passed ? ' (passed)' : ''}`;
    const link = h('a', { href: hrefOf(lesson), title: label, 'aria-label': label }, `${k + 1}`);
    link.classList.toggle('passed', passed);
    link.ariaCurrent = lesson === current ? 'step' : null;
    return link;
  });

const drawGoal = ({ title, failure }: GoalResult): HTMLElement =>
  h(
    'li',
    { class: failure ? 'missed' : 'met' },
    h(
      'span',
      { class: 'mark', role: 'img', 'aria-label': failure ? 'Missed' : 'Met' },
      failure ? '✗' : '✓',
    ),
    h('div', {}, ...withCode(title), failure && h('pre', {}, failure.replaceAll('`', ''))),
  );

export function lessonPage({ path }: Route): Page {
  const wanted = path[1] ?? recall('lesson');
  const position = Math.max(
    lessons.findIndex(({ id }) => id === wanted),
    0,
  );
  const lesson = lessons[position];
  const next = lessons.at(position + 1);
  remember('lesson', lesson.id);

  const steps = h('nav', { class: 'steps', 'aria-label': 'Lessons' }, ...drawSteps(lesson));
  const onward = (): HTMLElement =>
    h(
      'a',
      { class: 'onward', href: next ? hrefOf(next) : '#/cuts' },
      `Next: ${next?.title ?? 'the cut explorer'} →`,
    );

  const check: Job = async (code, output, signal) => {
    const goals = await mark(lesson, code, (entry) => output.append(drawEntry(entry)), signal);
    const passed = goals.every(({ failure }) => !failure);
    output.prepend(h('ul', { class: 'goals' }, ...goals.map(drawGoal)), passed ? onward() : '');
    if (!passed) return 'Not yet.';
    remember(`passed:${lesson.id}`, 'yes');
    steps.replaceChildren(...drawSteps(lesson));
    return 'Passed.';
  };

  const draft = `draft:${lesson.id}`;
  const bench: Workbench = new Workbench(
    { code: recall(draft) ?? lesson.starter, draft, check },
    button('Reset', () => bench.replace(lesson.starter), 'quiet'),
    button('Solution', () => bench.replace(lesson.solution), 'quiet'),
  );
  const without = `Do it without ${lesson.without.map((name) => `\`${name}\``).join(' or ')}.`;
  const task = h(
    'section',
    { class: 'task' },
    h('h2', {}, 'Exercise'),
    prose(lesson.task),
    lesson.without.length > 0 && h('p', { class: 'aside' }, ...withCode(without)),
  );
  const article = h('article', {}, steps, h('h1', {}, lesson.title), prose(lesson.text), onward());
  return {
    title: lesson.title,
    element: h(
      'div',
      { class: 'lesson' },
      article,
      h('div', { class: 'exercise' }, task, bench.element),
    ),
    mount: () => bench.mount(),
  };
}
