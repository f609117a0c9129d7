import type { Layout } from '../layout';

/** A value as plain data that is small enough to draw. */
export type Shown = string | { caption: string; layout: Layout<Shown> };

export interface Entry {
  kind: 'log' | 'warn' | 'error';
  /** The expression whose value this is, if it was not logged. */
  source?: string;
  values: Shown[];
}

export interface GoalResult {
  title: string;
  failure?: string;
}

export interface Outcome {
  threw: boolean;
  goals: GoalResult[];
}

export type Report = { entry: Entry } | { outcome: Outcome };
