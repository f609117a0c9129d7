import type { Emitted } from '../compiler/protocol';
import type { Layout } from '../layout';

export interface Program {
  /** The last is run, and may import the ones before it. */
  modules: Emitted[];
  /** The pixels behind `./photo`, if it is imported. */
  photo?: ImageData;
  /** The library functions whose calls are kept for the check. */
  watched: string[];
}

export interface Grid {
  caption: string;
  layout: Layout<Shown>;
}

export interface Picture {
  kind: 'image' | 'heat map' | 'differences';
  caption: string;
  width: number;
  /** Red, green, blue and alpha, row by row. */
  pixels: Uint8ClampedArray<ArrayBuffer>;
  /** The values at the two ends of a heat map's colours. */
  scale?: [low: string, high: string];
  numbers?: Grid;
}

/** A value as plain data that is small enough to draw. */
export type Shown = string | Grid | Picture | { marked: Shown };

export interface Entry {
  kind: 'log' | 'warn' | 'error';
  /** The expression whose value this is, if it was not logged. */
  source?: string;
  /** Where it was thrown, if it was. */
  line?: number;
  values: Shown[];
}

export interface Figure {
  label: string;
  value: Shown;
}

export interface GoalResult {
  title: string;
  failure?: string;
  /** All that the compiler said. */
  detail?: string;
  line?: number;
  /** In rows: what a function was given, then what was expected beside what it gave. */
  figures?: Figure[][];
}

export interface Outcome {
  threw: boolean;
  goals: GoalResult[];
}

export type Report = { entry: Entry } | { outcome: Outcome };
