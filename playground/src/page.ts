/** What follows the # in the address: `#/lessons/fin` has the path `['lessons', 'fin']`. */
export interface Route {
  path: string[];
  query: URLSearchParams;
}

export interface Page {
  title: string;
  element: HTMLElement;
  /** Called once the element is in the document. It returns what to call when it leaves. */
  mount?(): (() => void) | undefined;
  /** Puts the cursor in the page's editor, if it has one. */
  focusEditor?(): void;
}
