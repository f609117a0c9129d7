import type { CompletionEntryData } from 'typescript';

export interface Source {
  /** Other sources import this one as `./name`. */
  name: string;
  text: string;
}

export interface Problem {
  /** Counted from 1. */
  line: number;
  column: number;
  /** The library's sentence, or else the first line of what the compiler says. */
  message: string;
  /** All that the compiler says, if that is more. */
  detail?: string;
}

/** A name that can be imported. */
export interface Importable {
  name: string;
  from: string;
  isType: boolean;
  /** By which the compiler finds it again. */
  data?: CompletionEntryData;
}

export interface Import {
  signature: string;
  /** Markdown. */
  documentation: string;
  edits: { start: number; end: number; text: string }[];
}

/** JavaScript, with the places where it names another module. */
export interface Emitted {
  name: string;
  code: string;
  imports: { specifier: string; start: number }[];
  /** A source map, as JSON. */
  map?: string;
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
  problems(file: string): Promise<Problem[]>;
  importables(file: string, offset: number): Promise<Importable[]>;
  importOf(file: string, offset: number, wanted: Importable): Promise<Import | undefined>;
}

/** The global function that is given the value of each top-level expression. */
export const ECHO = '__echo';
