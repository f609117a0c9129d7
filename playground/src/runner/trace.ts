// From an error's stack back to a line of the reader's own code.

import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';

let own: { address: string; map: string } | undefined;

export function traceTo(address: string, map: string): void {
  own = { address, map };
  // The library's frames lie above the reader's.
  Object.assign(Error, { stackTraceLimit: 100 });
}

export function lineOf(error: unknown): number | undefined {
  if (!own || !(error instanceof Error)) return undefined;
  const frame = String(error.stack).split(own.address).at(1);
  const [, line, column] = /^:(\d+):(\d+)/.exec(frame ?? '') ?? [];
  if (!line) return undefined;
  const place = { line: Number(line), column: Number(column) - 1 };
  return originalPositionFor(new TraceMap(own.map), place).line ?? undefined;
}
