// Runs one program, reports to the page through a private port, and is then thrown away.

import { ECHO } from '../compiler/protocol';
import { results } from '../marking/goals';
import { describe } from './describe';
import { link } from './link';
import { printer } from './printer';
import type { Program, Report } from './protocol';
import { watchTimers } from './timers';
import { lineOf } from './trace';

async function start({ data, ports: [port] }: MessageEvent<Program>): Promise<void> {
  const report: (report: Report) => void = port.postMessage.bind(port);
  const print = printer((entry) => report({ entry }));
  const finish = (threw: boolean): void => report({ outcome: { threw, goals: results } });
  const fail = (error: unknown): void => {
    // It ends the run, so it is shown even when the output is full.
    report({ entry: { kind: 'error', values: [describe(error)], line: lineOf(error) } });
    finish(true);
  };

  // The browser's own console, and messages, would let a program flood the page.
  const loggers = Object.keys(console).map((name) => {
    const kind = name === 'warn' || name === 'error' ? name : 'log';
    return [name, (...values: unknown[]) => print(kind, values)];
  });
  Object.assign(globalThis, {
    console: {
      ...Object.fromEntries(loggers),
      assert: (holds: unknown, ...values: unknown[]) =>
        void (holds || print('error', ['Assertion failed', ...values])),
    },
    postMessage: undefined,
    close: () => finish(false),
    [ECHO]: (value: unknown, source: string) =>
      value === undefined || print('log', [value], source),
  });
  addEventListener('error', (event) => {
    event.preventDefault();
    fail(event.error);
  });
  addEventListener('unhandledrejection', (event) => fail(event.reason));

  const timersDone = watchTimers();
  try {
    await import(/* @vite-ignore */ link(data));
    await timersDone();
    finish(false);
  } catch (error) {
    fail(error);
  }
}

addEventListener('message', start, { once: true });
