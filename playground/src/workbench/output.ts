// What the runner and the compiler report, as elements.

import type { Problem } from '../compiler/protocol';
import { button, folded, h } from '../dom';
import { drawLayout } from '../draw-layout';
import type { Entry, Figure, Shown } from '../runner/protocol';
import { drawPicture } from './picture';

/** Puts the editor's cursor at a place. */
export type GoTo = (line: number, column?: number) => void;

function drawValue(value: Shown, textClass: string): HTMLElement {
  if (typeof value === 'string') return h('span', { class: textClass }, value);
  if ('marked' in value) {
    const element = drawValue(value.marked, textClass);
    element.classList.add('differs');
    element.title = 'differs';
    return element;
  }
  const caption = value.caption !== '' && h('figcaption', {}, value.caption);
  if ('layout' in value) {
    const cells = drawLayout(value.layout, (leaf) => drawValue(leaf, 'cell'));
    return h('figure', { class: 'array' }, caption, cells);
  }
  const { numbers } = value;
  return h(
    'figure',
    { class: 'array picture' },
    caption,
    ...drawPicture(value),
    numbers && folded('Numbers', () => drawValue(numbers, 'cell')),
  );
}

export const drawProblem = (
  { line, column, message, detail }: Partial<Problem> & { message: string },
  goTo: GoTo,
): HTMLElement =>
  h(
    'div',
    { class: 'problem' },
    line !== undefined && button(`Line ${line}`, () => goTo(line, column), 'link'),
    h(
      'div',
      {},
      h('span', { class: 'sentence' }, message.slice(0, 1000)),
      detail && folded("The compiler's words", () => h('pre', {}, detail.slice(0, 5000))),
    ),
  );

export const drawEntry = ({ kind, source, line, values }: Entry, goTo: GoTo): HTMLElement =>
  h(
    'div',
    { class: `entry ${kind}` },
    source !== undefined && h('div', { class: 'source' }, source),
    line !== undefined && button(`Line ${line}`, () => goTo(line), 'link'),
    ...values.map((value) => drawValue(value, 'text')),
  );

/** Labelled values, side by side. */
export const drawFigures = (figures: Figure[]): HTMLElement =>
  h(
    'div',
    { class: 'figures' },
    ...figures.map(({ label, value }) =>
      h('div', { role: 'group', 'aria-label': label }, h('b', {}, label), drawValue(value, 'cell')),
    ),
  );
