export interface Lesson {
  id: string;
  title: string;
  /** HTML, made from the lesson's own Markdown when the site is built. */
  text: string;
  /** HTML too. */
  task: string;
  /** Library functions that the answer must call. */
  uses: string[];
  /** Names that the answer may not use. */
  without: string[];
  starter: string;
  solution: string;
  /** A module of `goal` calls that imports `./answer` and `./marking`. */
  check: string;
}
