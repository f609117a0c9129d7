// All of the workbench that needs Monaco. It is loaded after the page is shown.

import { editor, KeyCode, KeyMod, Uri } from 'monaco-editor/editor';
import { compile } from '../compiler/client';
import { listProblems, showTypeAtCursor } from './insight';
import { createEditor } from './monaco';
import type { GoTo } from './output';

export interface CodeEditor {
  text(): string;
  /** Replaces the code as one edit, which can be undone. */
  replace(text: string): void;
  goTo: GoTo;
  focus(): void;
  compile: typeof compile;
  dispose(): void;
}

interface Settings {
  code: string;
  host: HTMLElement;
  typeLine: HTMLElement;
  problems: HTMLElement;
  onEdit(code: string): void;
  /** What Ctrl+Enter does. */
  action: { label: string; run(): void };
}

let files = 0;

export function startEditor({
  code,
  host,
  typeLine,
  problems,
  onEdit,
  action,
}: Settings): CodeEditor {
  const model = editor.createModel(code, 'typescript', Uri.parse(`file:///main${++files}.ts`));
  host.replaceChildren();
  const view = createEditor(host, model);
  const goTo: GoTo = (lineNumber, column = 1) => {
    view.setPosition({ lineNumber, column });
    view.revealLineInCenter(lineNumber);
    host.scrollIntoView({ block: 'nearest' });
    view.focus();
  };
  const fit = (): void => host.style.setProperty('--content', `${view.getContentHeight()}px`);
  fit();
  const parts = [
    showTypeAtCursor(view, typeLine),
    listProblems(view, problems, goTo),
    model.onDidChangeContent(() => onEdit(model.getValue())),
    view.onDidContentSizeChange(fit),
    view.addAction({ id: 'start', keybindings: [KeyMod.CtrlCmd | KeyCode.Enter], ...action }),
    view,
    model,
  ];
  return {
    text: () => model.getValue(),
    replace(text) {
      model.pushStackElement();
      model.pushEditOperations([], [{ range: model.getFullModelRange(), text }], () => null);
      model.pushStackElement();
    },
    goTo,
    focus: () => view.focus(),
    compile,
    dispose: () => parts.forEach((part) => part.dispose()),
  };
}
