export interface Source {
  /** Other sources import this one as `./name`. */
  name: string;
  text: string;
}

export interface Problem {
  /** Counted from 1. */
  line: number;
  message: string;
}

/** JavaScript, with the places where it names another module. */
export interface Emitted {
  name: string;
  code: string;
  imports: { specifier: string; start: number }[];
}

export interface Compiled {
  emitted: Emitted;
  errors: Problem[];
  /** False after a syntax error, when the emitted code means nothing. */
  parses: boolean;
  /** The places where the code goes round the checker, or uses a name that it was not to. */
  loopholes: Problem[];
  /** The library functions that it calls. */
  calls: string[];
}

export interface Compiler {
  compile(sources: Source[], forbidden: string[]): Promise<Compiled[]>;
}

/** The global function that is given the value of each top-level expression. */
export const ECHO = '__echo';
