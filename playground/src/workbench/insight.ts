// The compiler's answers as text under the editor, for those who cannot hover: the type at the
// cursor, and the list of errors.

import { editor, type IDisposable } from 'monaco-editor/editor';
import { connect, typeAt } from '../compiler/client';
import type { Problem } from '../compiler/protocol';
import { h } from '../dom';
import { importButtons } from './completion';
import { drawProblem, type GoTo } from './output';

const MOST_PROBLEMS = 20;
const HINT = 'Put the cursor on a name to see its type.';

export function showTypeAtCursor(code: editor.ICodeEditor, line: HTMLElement): IDisposable {
  let timer: number | undefined;
  line.textContent = HINT;
  const update = async (): Promise<void> => {
    const [model, position] = [code.getModel(), code.getPosition()];
    if (!model || !position) return;
    // The checker may be restarted, or the page left, before the answer comes.
    const type = await typeAt(model.uri, model.getOffsetAt(position)).catch(() => undefined);
    if (position.equals(code.getPosition()!)) line.textContent = type?.slice(0, 1000) ?? HINT;
  };
  const updateSoon = (): void => {
    clearTimeout(timer);
    timer = self.setTimeout(update, 200);
  };
  const parts = [
    code.onDidChangeCursorPosition(updateSoon),
    code.onDidChangeModelContent(updateSoon),
  ];
  return { dispose: () => parts.forEach((part) => part.dispose()) };
}

export function listProblems(code: editor.ICodeEditor, list: HTMLElement, goTo: GoTo): IDisposable {
  let asked = 0;
  return editor.onDidChangeMarkers(async () => {
    const model = code.getModel()!;
    const { uri } = model;
    const turn = ++asked;
    // A marker holds only the sentence, so the rest is asked for.
    const errors = await connect(uri)
      .then((worker) => worker.problems(uri.toString()))
      .catch(() => []);
    if (turn !== asked) return;
    const item = (error: Problem): HTMLElement => {
      const element = h('li', {}, drawProblem(error, goTo));
      importButtons(model, error).then(
        (buttons) => element.append(...buttons),
        () => {},
      );
      return element;
    };
    list.replaceChildren(...errors.slice(0, MOST_PROBLEMS).map(item));
    if (errors.length > MOST_PROBLEMS) list.append(h('li', {}, 'More errors follow.'));
  });
}
