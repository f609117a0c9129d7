// An editor with its toolbar and its output. One job runs at a time, and Stop ends it.

import { button, h, messageOf } from '../dom';
import { PhotoPicker } from '../photo/picker';
import { linkTo } from '../share';
import { remember } from '../storage';
import type { CodeEditor } from './code-editor';
import { codeOf, type Draft } from './draft';
import { type Job, runProgram } from './job';

export class Workbench {
  readonly element: HTMLElement;
  readonly #host = h('div', { class: 'editor' });
  readonly #typeLine = h('div', { class: 'type-line' }, 'Loading the editor…');
  readonly #problems = h('ul', { class: 'problems', 'aria-label': 'Compile errors' });
  readonly #status = h('p', { class: 'status', role: 'status' });
  readonly #output = h('div', {
    class: 'output',
    tabindex: '0',
    role: 'group',
    'aria-label': 'Output',
  });
  readonly #results = h('div', { class: 'pane results' }, this.#status, this.#output);
  readonly #stop = button('Stop', () => this.#running?.abort());
  readonly #photo = new PhotoPicker((words) => this.#say(words));
  readonly #draft: Draft;
  readonly #check?: Job;
  /** Set on mounting. What is pressed while the editor loads waits for it. */
  #editor!: Promise<CodeEditor>;
  #running?: AbortController;

  /** `check` marks the code. It takes the place of Run as the main action. */
  constructor(draft: Draft, check?: Job) {
    [this.#draft, this.#check] = [draft, check];
    this.#stop.ariaDisabled = 'true';
    this.#say(`Ctrl+Enter or ⌘+Enter ${check ? 'checks your answer' : 'runs the code'}.`);
    this.#host.append(h('pre', { class: 'waiting' }, codeOf(draft)));
    this.#photo.follow(codeOf(draft));
    const toolbar = h(
      'div',
      { class: 'toolbar' },
      check && button('Check', () => this.#start(check), 'primary'),
      button('Run', () => this.#start(runProgram), check ? '' : 'primary'),
      this.#stop,
      h(
        'div',
        { class: 'tools' },
        button('Reset', () => this.#reset(), 'quiet'),
        button('Share', () => this.#share(), 'quiet'),
      ),
    );
    const parts = [toolbar, this.#host, this.#typeLine, this.#problems, this.#photo.element];
    this.element = h(
      'section',
      { class: 'workbench', 'aria-label': 'Code' },
      h('div', { class: 'pane code' }, ...parts),
      this.#results,
    );
  }

  /** Starts to load the editor, and returns what ends it. */
  readonly mount = (): (() => void) => {
    const mounted = new AbortController();
    this.#photo.listen(mounted.signal);
    this.#editor = this.#load(mounted.signal);
    this.#editor.catch((error: unknown) => {
      this.#typeLine.textContent = `The editor could not be loaded: ${messageOf(error)}`;
    });
    return () => {
      this.#running?.abort();
      mounted.abort();
    };
  };

  readonly focusEditor = async (): Promise<void> => {
    (await this.#editor).focus();
    this.#host.scrollIntoView({ block: 'nearest' });
  };

  async #load(signal: AbortSignal): Promise<CodeEditor> {
    const { startEditor } = await import('./code-editor');
    // The page has been left, and nothing that waits for its editor is to go on.
    if (signal.aborted) return new Promise(() => {});
    const editor = startEditor({
      code: codeOf(this.#draft),
      host: this.#host,
      typeLine: this.#typeLine,
      problems: this.#problems,
      onEdit: (code) => {
        remember(this.#draft.key, code);
        this.#photo.follow(code);
      },
      action: {
        label: this.#check ? 'Check' : 'Run',
        run: () => void this.#start(this.#check ?? runProgram),
      },
    });
    signal.addEventListener('abort', editor.dispose);
    return editor;
  }

  #say(...words: (string | Node)[]): void {
    this.#status.replaceChildren(...words);
  }

  async #start(job: Job): Promise<void> {
    this.#running?.abort();
    const running = (this.#running = new AbortController());
    this.#stop.ariaDisabled = 'false';
    this.#output.replaceChildren();
    this.#say('Running…');
    const words = await this.#editor
      .then((editor) => {
        running.signal.throwIfAborted();
        return job(editor, this.#output, running.signal);
      })
      .catch((error: unknown) => (running.signal.aborted ? 'Stopped.' : messageOf(error)));
    if (this.#running !== running) return;
    this.#running = undefined;
    this.#stop.ariaDisabled = 'true';
    this.#say(words);
    const news = this.#output.querySelector('.missed, .onward') ?? this.#results;
    news.scrollIntoView({ block: 'nearest' });
  }

  async #reset(): Promise<void> {
    const editor = await this.#editor;
    const attempt = editor.text();
    if (attempt === this.#draft.original) return;
    editor.replace(this.#draft.original);
    const undo = (): void => {
      editor.replace(attempt);
      this.#say('Your code is back.');
      editor.focus();
    };
    this.#output.replaceChildren();
    this.#say('The code is as it began.', button('Undo', undo, 'link'));
  }

  async #share(): Promise<void> {
    try {
      const { href } = new URL(await linkTo(codeOf(this.#draft), this.#draft.page), location.href);
      const field = h('input', { readonly: '', value: href, 'aria-label': 'Link to this code' });
      this.#say('Copy this link:', field);
      field.focus();
      field.select();
      // The clipboard is missing on plain HTTP, and may be refused; the field serves then.
      await navigator.clipboard?.writeText(href).then(
        () => field.previousSibling?.replaceWith('Link copied:'),
        () => {},
      );
    } catch (error) {
      this.#say(messageOf(error));
    }
  }
}
