// Monaco with TypeScript as its one language, and the page's colours.

import { editor } from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/register.all';
import 'monaco-editor/languages/definitions/typescript/register';
import { configureCompiler } from '../compiler/client';
import CompilerWorker from '../compiler/worker?worker';
import { followTheme } from '../theme';
import { offerImports } from './completion';

self.MonacoEnvironment = {
  getWorker: (_, label) => (label === 'typescript' ? new CompilerWorker() : new EditorWorker()),
};
configureCompiler();
offerImports();

followTheme((dark) => {
  const style = getComputedStyle(document.documentElement);
  const colour = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  // The build may shorten #ffffff to #fff, which Monaco refuses.
  const hex = (name: string): string => colour(name).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  editor.defineTheme('page', {
    base: dark ? 'vs-dark' : 'vs',
    inherit: true,
    rules: ['keyword', 'string', 'number', 'comment', 'type'].map((token) => ({
      token,
      foreground: hex(token),
    })),
    colors: { 'editor.background': hex('surface'), 'editorLineNumber.foreground': hex('muted') },
  });
  editor.setTheme('page');
});

export function createEditor(
  host: HTMLElement,
  model: editor.ITextModel,
): editor.IStandaloneCodeEditor {
  const narrow = host.clientWidth < 500;
  return editor.create(host, {
    model,
    ariaLabel: 'TypeScript code',
    automaticLayout: true,
    fixedOverflowWidgets: true,
    fontFamily: getComputedStyle(host).getPropertyValue('--mono'),
    fontSize: narrow ? 13 : 14,
    lineNumbersMinChars: narrow ? 2 : 3,
    lineDecorationsWidth: 12,
    padding: { top: 12, bottom: 12 },
    wordWrap: 'on',
    wrappingIndent: 'indent',
    tabSize: 2,
    // Tab leaves the editor, which would otherwise trap the keyboard.
    tabFocusMode: true,
    folding: false,
    links: false,
    dropIntoEditor: { enabled: false },
    minimap: { enabled: false },
    stickyScroll: { enabled: false },
    hideCursorInOverviewRuler: true,
    renderLineHighlight: 'none',
    overviewRulerBorder: false,
    scrollBeyondLastLine: false,
    scrollbar: { alwaysConsumeMouseWheel: false, useShadows: false },
  });
}
