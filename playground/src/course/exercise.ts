import type { Emitted } from '../compiler/protocol';

/** A lesson or a puzzle, made from its Markdown file when the site is built. */
export interface Exercise {
  id: string;
  title: string;
  /** HTML, as are the task, the hints and the solution. A puzzle has no text. */
  text: string;
  task: string;
  hints: string[];
  solution: string;
  /** Library functions that the answer must call. */
  uses: string[];
  /** Names that the answer may not use. */
  without: string[];
  starter: string;
  /** A module of `goal` calls that imports `./answer` and `./marking`. */
  check: string;
  /** A puzzle's solution, which its check imports as `./reference`. */
  reference?: string;
  /** A program that reports what a puzzle's solution is given and what it gives. */
  example?: Emitted;
}
