// The explorer's controls. The address follows them, so that any picture can be linked to.

import { cuts, type Shape } from 'leveled-arrays';
import { button, h, messageOf } from '../dom';
import type { Page, Route } from '../page';
import { asValue } from '../spelling';
import { addressOf, drawComparison } from './comparison';
import { type AnyCut, naturalWidth, parseShape, widthsOf } from './model';
import { drawResult } from './result';

const EXAMPLES = [
  ['Level 1', '6', '1'],
  ['Level 2', '[2, 3, 4]', '[0, 1]'],
  ['Level 3', '[[2, 2], [3, 2]]', '[1, 1]'],
  ['Level 4', '{ shape: [[1, 2], [2, 1]], extents: [2, 2, 3, 2] }', '[2, 1]'],
];
const LONGEST_TEXT = 2000;

export function explorerPage({ query }: Route): Page {
  const input = h('input', {
    id: 'shape',
    maxlength: `${LONGEST_TEXT}`,
    spellcheck: 'false',
    autocomplete: 'off',
    autocapitalize: 'off',
    'aria-describedby': 'shape-problem',
  });
  const widths = h('select', { id: 'width' });
  const choices = h('div', { class: 'choices' });
  const problem = h('p', { id: 'shape-problem', class: 'notice bad', role: 'alert' });
  const result = h('div', { class: 'cards result' });
  let shape: Shape = null;
  let cut: AnyCut = null;

  function draw(): void {
    const width = Number(widths.value);
    result.replaceChildren(...drawResult(shape, cut, width));
    history.replaceState(null, '', addressOf(shape, cut, width));
  }

  function choice(option: AnyCut): HTMLElement {
    const radio = h('input', { type: 'radio', name: 'cut' });
    radio.checked = option === cut;
    radio.addEventListener('change', () => {
      cut = option;
      draw();
    });
    return h('label', {}, radio, asValue(option));
  }

  /** Takes up a shape, with the cut and the width asked for if it has them. */
  function load(text: string, wantedCut: string, wantedWidth = 0): void {
    if (input.value !== text) input.value = text;
    try {
      shape = parseShape(text);
      const options: AnyCut[] = cuts(shape);
      cut =
        options.find((option) => asValue(option) === wantedCut) ??
        options[options.length >> 1] ??
        null;
      choices.replaceChildren(...options.map(choice));
      const fitting = widthsOf(shape);
      const width = fitting.includes(wantedWidth) ? wantedWidth : naturalWidth(shape);
      widths.replaceChildren(...fitting.map((n) => new Option(`${n}`, `${n}`, false, n === width)));
      draw();
      problem.textContent = '';
    } catch (error) {
      problem.textContent = messageOf(error);
      for (const part of [choices, widths, result]) part.replaceChildren();
    }
    input.ariaInvalid = String(problem.textContent !== '');
  }

  input.addEventListener('input', () => load(input.value, asValue(cut)));
  widths.addEventListener('change', draw);
  const [, firstShape, firstCut] = EXAMPLES[2];
  const asked = (query.get('shape') ?? firstShape).slice(0, LONGEST_TEXT);
  load(asked, query.get('cut') ?? firstCut, Number(query.get('width')));

  const examples = EXAMPLES.map(([name, text, at]) => button(name, () => load(text, at), 'link'));
  const controls = h(
    'div',
    { class: 'card controls' },
    h(
      'div',
      {},
      h('label', { for: 'shape' }, 'Shape'),
      input,
      h('div', { class: 'examples aside' }, 'Try', ...examples),
    ),
    h(
      'fieldset',
      {},
      h('legend', {}, 'Cut'),
      choices,
      h(
        'p',
        { class: 'aside' },
        '[axis, k] sends the first k slices along that axis of the shape outside.',
      ),
    ),
    h('div', {}, h('label', { for: 'width' }, 'Elements to a row'), widths),
  );
  const lead =
    'A cut divides the extents of a shape in two. The outer ones count the cells, and the inner ones span each cell.';
  return {
    title: 'Cut explorer',
    element: h(
      'div',
      { class: 'explorer' },
      h('h1', {}, 'Cut explorer'),
      h('p', { class: 'lead' }, lead),
      controls,
      problem,
      result,
      drawComparison(),
    ),
  };
}
