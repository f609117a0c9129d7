// The compiler's answers as text under the editor, for those who cannot hover: the type at the
// cursor, and the list of errors.

import { editor, type IDisposable, MarkerSeverity } from 'monaco-editor/editor';
import { typeAt } from '../compiler/client';
import { button, h } from '../dom';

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
  return code.onDidChangeCursorPosition(() => {
    clearTimeout(timer);
    timer = self.setTimeout(update, 200);
  });
}

export function listProblems(code: editor.ICodeEditor, list: HTMLElement): IDisposable {
  const item = ({ startLineNumber, startColumn, message }: editor.IMarker): HTMLElement => {
    const goThere = (): void => {
      code.setPosition({ lineNumber: startLineNumber, column: startColumn });
      code.revealLineInCenter(startLineNumber);
      code.focus();
    };
    const text = h('span', {}, message.slice(0, 1000));
    return h('li', {}, button(`Line ${startLineNumber}`, goThere, 'link'), text);
  };
  return editor.onDidChangeMarkers(() => {
    const errors = editor
      .getModelMarkers({ resource: code.getModel()?.uri })
      .filter(({ severity }) => severity === MarkerSeverity.Error);
    list.replaceChildren(...errors.slice(0, MOST_PROBLEMS).map(item));
    if (errors.length > MOST_PROBLEMS) list.append(h('li', {}, 'More errors follow.'));
  });
}
