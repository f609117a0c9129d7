// The strip that shows the photograph, and takes another by a drop or from a dialogue.

import { button, h, messageOf } from '../dom';
import { choosePhoto, forgetPhoto, hasOwnPhoto, photoAddress } from './store';

const USAGE = "Write import { photo } from './photo' to use it.";

export class PhotoPicker {
  readonly element = h('div', { class: 'photo', hidden: '' });
  readonly #say: (words: string) => void;

  constructor(say: (words: string) => void) {
    this.#say = say;
  }

  /** Shows the strip while the code imports the photograph. */
  follow(code: string): void {
    const hidden = !/['"]\.\/photo['"]/.test(code);
    if (this.element.hidden && !hidden) this.#draw();
    this.element.hidden = hidden;
  }

  /** Takes a file that is dropped anywhere on the page, until `signal` ends that. */
  listen(signal: AbortSignal): void {
    const onFiles = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') void this.#take(event.dataTransfer.files[0]);
    };
    addEventListener('dragover', onFiles, { signal, capture: true });
    addEventListener('drop', onFiles, { signal, capture: true });
  }

  async #take(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      await choosePhoto(file);
      this.#draw();
      this.#say(
        `${file.name} is now the photograph. ${this.element.hidden ? USAGE : 'Press Run.'}`,
      );
    } catch (error) {
      this.#say(messageOf(error));
    }
  }

  #draw(): void {
    const input = h('input', { type: 'file', accept: 'image/*', hidden: '' });
    input.addEventListener('change', () => this.#take(input.files?.[0]));
    const restore = (): void => {
      forgetPhoto();
      this.#draw();
      this.#say('The mandrill is the photograph again. Press Run.');
    };
    this.element.replaceChildren(
      h('img', { src: photoAddress(), alt: hasOwnPhoto() ? 'Your photograph' : 'A mandrill' }),
      h('span', {}, 'Drop a photograph of your own here. It stays in your browser.'),
      input,
      button('Choose a file', () => input.click(), 'link'),
      hasOwnPhoto() ? button('Use the mandrill', restore, 'link') : '',
    );
  }
}
