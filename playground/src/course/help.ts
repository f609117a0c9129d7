// Hints, one at a time, and the solution. Neither touches the reader's code.

import { button, h, prose } from '../dom';
import { recall, remember } from '../storage';
import { withExamples } from './examples';
import type { Exercise } from './exercise';

/** `key` is where the number of hints taken is stored. */
export function drawHelp({ hints, solution }: Exercise, key: string): HTMLElement {
  const taken = h('ol', { class: 'hints', 'aria-live': 'polite' });
  const hint = button('', () => {
    showHints(taken.childElementCount + 1);
    remember(key, `${taken.childElementCount}`);
  });
  function showHints(count: number): void {
    taken.append(
      ...hints.slice(taken.childElementCount, count).map((html) => h('li', {}, prose(html))),
    );
    const isLast = count >= hints.length;
    hint.textContent = isLast ? 'No more hints' : `Hint ${count + 1} of ${hints.length}`;
    hint.ariaDisabled = String(isLast);
  }
  showHints(Number(recall(key)) || 0);

  const answer = h('div', { class: 'solution' });
  const reveal = button('Solution', () => {
    const show = !answer.hasChildNodes();
    answer.replaceChildren(...(show ? [withExamples(solution)] : []));
    reveal.ariaExpanded = String(show);
  });
  reveal.ariaExpanded = 'false';
  const buttons = h('div', { class: 'buttons' }, hints.length > 0 && hint, reveal);
  return h('div', { class: 'help' }, taken, buttons, answer);
}
