export type Child = Node | string | false | undefined;

/** Makes an element. Strings become text nodes, so nothing passed here is read as markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

export function button(label: string, onClick: () => void, kind = ''): HTMLButtonElement {
  const element = h('button', { type: 'button', class: kind }, label);
  element.addEventListener('click', onClick);
  return element;
}

/** Items in rows of `columns`. */
export function grid(columns: number, items: Child[], kind = ''): HTMLElement {
  const element = h('div', { class: `grid ${kind}` }, ...items);
  element.style.setProperty('--columns', String(Math.max(columns, 1)));
  return element;
}

/** A box that scrolls when its content is too wide, by keyboard too. */
export const scroller = (label: string, ...children: Child[]): HTMLElement =>
  h('div', { class: 'scroller', tabindex: '0', role: 'group', 'aria-label': label }, ...children);

/** Content that opens under a summary. It is made when it is first opened. */
export function folded(summary: string, content: () => Node): HTMLElement {
  const element = h('details', { class: 'folded' }, h('summary', {}, summary));
  element.addEventListener('toggle', () => element.append(content()), { once: true });
  return element;
}

/** The only markup that the site inserts is its own Markdown, rendered when it is built. */
export function prose(html: string): HTMLElement {
  const element = h('div', { class: 'prose' });
  element.innerHTML = html;
  return element;
}

/** Text in which `backticks` mark code. */
export const withCode = (text: string): Child[] =>
  text.split('`').map((part, k) => (k % 2 ? h('code', {}, part) : part));

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
