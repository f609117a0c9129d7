// An editor with its toolbar and its output. One job runs at a time, and Stop ends it.

import { editor, KeyCode, KeyMod, Uri } from 'monaco-editor/editor';
import { compile } from '../compiler/client';
import { button, h, messageOf } from '../dom';
import { run } from '../runner/run';
import { linkTo } from '../share';
import { remember } from '../storage';
import { listProblems, showTypeAtCursor } from './insight';
import { createEditor } from './monaco';
import { drawEntry } from './output';

/** Works on the code, adds to the output, and gives the words for the status line. */
export type Job = (code: string, output: HTMLElement, signal: AbortSignal) => Promise<string>;

const runProgram: Job = async (text, output, signal) => {
  const [{ emitted, errors, parses }] = await compile([{ name: 'main', text }], [], signal);
  if (!parses) return `Not run: line ${errors[0].line} has a syntax error.`;
  const { threw } = await run([emitted], (entry) => output.append(drawEntry(entry)), signal);
  const despite = errors.length > 0 ? ' It was run in spite of its type errors.' : '';
  const silent = output.hasChildNodes()
    ? ''
    : ' To see a value, log it or write it on a line of its own.';
  return (threw ? 'The program threw an error.' : `Finished.${silent}`) + despite;
};

interface Settings {
  code: string;
  /** Where edits are stored, if they are. */
  draft?: string;
  /** Marks the code. It takes the place of Run as the main action. */
  check?: Job;
}

let files = 0;

export class Workbench {
  readonly element: HTMLElement;
  readonly #host = h('div', { class: 'editor' });
  readonly #type = h('div', { class: 'type-line' });
  readonly #problems = h('ul', { class: 'problems', 'aria-label': 'Compile errors' });
  readonly #status = h('p', { class: 'status', role: 'status' });
  readonly #output = h('div', {
    class: 'output',
    tabindex: '0',
    role: 'group',
    'aria-label': 'Output',
  });
  readonly #stop = button('Stop', () => this.#running?.abort());
  readonly #settings: Settings;
  #model?: editor.ITextModel;
  #running?: AbortController;

  constructor(settings: Settings, ...tools: HTMLElement[]) {
    const { check } = (this.#settings = settings);
    this.#stop.ariaDisabled = 'true';
    this.#status.textContent = `Ctrl+Enter or ⌘+Enter ${check ? 'checks your answer' : 'runs the code'}.`;
    const toolbar = h(
      'div',
      { class: 'toolbar' },
      check && button('Check', () => this.#start(check), 'primary'),
      button('Run', () => this.#start(runProgram), check ? '' : 'primary'),
      this.#stop,
      h(
        'div',
        { class: 'tools' },
        ...tools,
        button('Share', () => this.#share(), 'quiet'),
      ),
    );
    this.element = h(
      'section',
      { class: 'workbench', 'aria-label': 'Code' },
      h('div', { class: 'pane code' }, toolbar, this.#host, this.#type, this.#problems),
      h('div', { class: 'pane results' }, this.#status, this.#output),
    );
  }

  /** Starts the editor, and returns what ends it. */
  mount(): () => void {
    const { code, draft, check } = this.#settings;
    const model = editor.createModel(code, 'typescript', Uri.parse(`file:///main${++files}.ts`));
    this.#model = model;
    const view = createEditor(this.#host, model);
    const parts = [
      showTypeAtCursor(view, this.#type),
      listProblems(view, this.#problems),
      model.onDidChangeContent(() => draft && remember(draft, model.getValue())),
      view.addAction({
        id: 'start',
        label: check ? 'Check' : 'Run',
        keybindings: [KeyMod.CtrlCmd | KeyCode.Enter],
        run: () => void this.#start(check ?? runProgram),
      }),
      view,
      model,
    ];
    return () => {
      this.#running?.abort();
      for (const part of parts) part.dispose();
    };
  }

  /** Replaces the code as one edit, which can be undone. */
  replace(text: string): void {
    const model = this.#model!;
    model.pushStackElement();
    model.pushEditOperations([], [{ range: model.getFullModelRange(), text }], () => null);
    model.pushStackElement();
  }

  async #start(job: Job): Promise<void> {
    this.#running?.abort();
    const running = (this.#running = new AbortController());
    this.#stop.ariaDisabled = 'false';
    this.#output.replaceChildren();
    this.#status.textContent = 'Running…';
    const words = await job(this.#model!.getValue(), this.#output, running.signal).catch(
      (error: unknown) => (running.signal.aborted ? 'Stopped.' : messageOf(error)),
    );
    if (this.#running !== running) return;
    this.#running = undefined;
    this.#stop.ariaDisabled = 'true';
    this.#status.textContent = words;
    this.#status.scrollIntoView({ block: 'nearest' });
  }

  async #share(): Promise<void> {
    try {
      const { href } = new URL(await linkTo(this.#model!.getValue()), location.href);
      const field = h('input', { readonly: '', value: href, 'aria-label': 'Link to this code' });
      this.#status.replaceChildren('Copy this link:', field);
      field.focus();
      field.select();
      // The clipboard is missing on plain HTTP, and may be refused; the field serves then.
      await navigator.clipboard?.writeText(href).then(
        () => field.previousSibling?.replaceWith('Link copied:'),
        () => {},
      );
    } catch (error) {
      this.#status.textContent = messageOf(error);
    }
  }
}
