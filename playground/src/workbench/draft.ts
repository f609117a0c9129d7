// Which code an editor opens with, and where its edits are kept.

import { h, messageOf } from '../dom';
import type { Route } from '../page';
import { codeFrom } from '../share';
import { recall } from '../storage';

export interface Draft {
  /** The address of the page, without any code. */
  page: string;
  /** Where edits are stored. */
  key: string;
  /** What Reset goes back to. */
  original: string;
  notice?: HTMLElement;
}

export const codeOf = ({ key, original }: Draft): string => recall(key) ?? original;

/** The reader's own draft, or the code in the address, whose edits are kept apart from it. */
export async function openDraft(own: Draft, { query }: Route): Promise<Draft> {
  const packed = query.get('code');
  if (packed === null) return own;
  try {
    const draft = { ...own, key: `link:${own.key}:${packed}`, original: await codeFrom(packed) };
    const edited = codeOf(draft) === draft.original ? '' : ', and has your edits';
    const words = `This code came from a link${edited}. It runs only when you say so. `;
    const back = h('a', { href: own.page }, 'Back to your own code');
    return { ...draft, notice: h('p', { class: 'notice' }, words, back) };
  } catch (error) {
    return { ...own, notice: h('p', { class: 'notice bad', role: 'alert' }, messageOf(error)) };
  }
}
