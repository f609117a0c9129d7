// Garbage collection on demand, with no flag on the command line.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

/** Dead buffers are freed on another thread, which only the next collection waits for. */
export function collectYoung() {
  gc({ type: 'minor' });
  gc({ type: 'minor' });
}

export function collectAll() {
  gc();
  gc();
}
