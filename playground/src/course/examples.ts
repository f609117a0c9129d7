// The examples beside an exercise: code in its text, and a puzzle's call as a picture.

import type { Emitted } from '../compiler/protocol';
import { button, h, messageOf, prose } from '../dom';
import { run } from '../runner/run';
import { openInEditor } from '../share';
import { drawFigures } from '../workbench/output';

/** Text in which each block of code can be opened in the editor. */
export function withExamples(html: string): HTMLElement {
  const element = prose(html);
  for (const example of element.querySelectorAll('.example')) {
    const code = `${example.textContent}\n`;
    example.append(button('Open in the editor', () => openInEditor(code), 'link'));
  }
  return element;
}

export function drawCall(example: Emitted): HTMLElement {
  const element = h('section', { class: 'call', 'aria-label': 'Example' }, h('h2', {}, 'Example'));
  let thrown = '';
  run([example], ({ values }) => (thrown = values.join(' ')), new AbortController().signal)
    .then(({ goals }) => {
      if (goals.length === 0) throw new Error(thrown);
      element.append(...goals.flatMap(({ figures = [] }) => figures.map(drawFigures)));
    })
    .catch((error: unknown) => element.append(h('p', { class: 'notice bad' }, messageOf(error))));
  return element;
}
