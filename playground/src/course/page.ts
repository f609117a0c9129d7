// A lesson or a puzzle: what to read on one side, and the workbench on the other.

import { h, withCode } from '../dom';
import type { Page, Route } from '../page';
import { recall, remember } from '../storage';
import { openDraft } from '../workbench/draft';
import type { Job } from '../workbench/job';
import { drawEntry } from '../workbench/output';
import { Workbench } from '../workbench/workbench';
import { drawContents } from './contents';
import { drawCall, withExamples } from './examples';
import type { Exercise } from './exercise';
import { drawGoals } from './goals';
import { drawHelp } from './help';
import { mark } from './mark';
import { hrefOf, keyOf, type Track, TRACKS } from './tracks';

function drawTask(track: Track, exercise: Exercise): HTMLElement {
  const names = exercise.without.map((name) => `\`${name}\``);
  const without = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(names);
  return h(
    'section',
    { class: 'task' },
    h('h2', {}, exercise.text ? 'Exercise' : 'Task'),
    withExamples(exercise.task),
    without && h('p', { class: 'aside' }, ...withCode(`Do it without ${without}.`)),
    drawHelp(exercise, keyOf('hints', track, exercise)),
  );
}

function drawOnward(track: Track, exercise: Exercise): HTMLElement {
  const next = track.exercises.at(track.exercises.indexOf(exercise) + 1);
  const { href, title } = next ? { href: hrefOf(track, next), title: next.title } : track.after;
  return h('a', { class: 'onward', href }, `Next: ${title} →`);
}

export async function coursePage(name: Track['name'], route: Route): Promise<Page> {
  const track = TRACKS[name];
  const wanted = route.path[1] ?? recall(track.noun);
  const exercise = track.exercises.find(({ id }) => id === wanted) ?? track.exercises[0];
  const { title, text, example, starter } = exercise;
  remember(track.noun, exercise.id);

  let contents = drawContents(track, exercise);
  const check: Job = async (editor, output, signal) => {
    const { goTo } = editor;
    const goals = await mark(exercise, editor, (e) => output.append(drawEntry(e, goTo)), signal);
    const passed = goals.every(({ failure }) => !failure);
    output.prepend(drawGoals(goals, goTo), passed ? drawOnward(track, exercise) : '');
    if (!passed) return 'Not yet.';
    remember(keyOf('passed', track, exercise), 'yes');
    contents.replaceWith((contents = drawContents(track, exercise)));
    return 'Passed.';
  };

  const own = { page: hrefOf(track, exercise), key: keyOf('draft', track, exercise) };
  const draft = await openDraft({ ...own, original: starter }, route);
  const { element, mount, focusEditor } = new Workbench(draft, check);
  // A lesson's task stands over the editor. A puzzle has no text, so its task takes that place.
  const task = drawTask(track, exercise);
  const article = h(
    'article',
    {},
    contents,
    h('h1', {}, title),
    text ? withExamples(text) : task,
    example && drawCall(example),
    drawOnward(track, exercise),
  );
  const side = h('div', { class: 'exercise' }, text ? task : undefined, draft.notice, element);
  return { title, element: h('div', { class: 'lesson' }, article, side), mount, focusEditor };
}
