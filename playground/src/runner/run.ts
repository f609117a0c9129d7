import type { Emitted } from '../compiler/protocol';
import { loadPhoto } from '../photo/store';
import type { Entry, Outcome, Program, Report } from './protocol';
import workerPath from './worker?worker&url';

// Only a worker made from a blob inherits the page's Content-Security-Policy.
const launcher = URL.createObjectURL(
  new Blob([`import ${JSON.stringify(new URL(workerPath, location.href))};`], {
    type: 'text/javascript',
  }),
);

/** Runs the last module in a worker of its own. It may import the ones before it. */
export async function run(
  modules: Emitted[],
  print: (entry: Entry) => void,
  signal: AbortSignal,
  watched: string[] = [],
): Promise<Outcome> {
  const imported = modules.flatMap(({ imports }) => imports.map(({ specifier }) => specifier));
  const photo = imported.includes('./photo') ? await loadPhoto() : undefined;
  const program: Program = { modules, photo, watched };
  signal.throwIfAborted();
  const worker = new Worker(launcher, { type: 'module' });
  const { port1, port2 } = new MessageChannel();
  return new Promise<Outcome>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = () => reject(new Error('The program could not be started.'));
    port1.onmessage = ({ data }: MessageEvent<Report>) =>
      'entry' in data ? print(data.entry) : resolve(data.outcome);
    worker.postMessage(program, [port2]);
  }).finally(() => {
    port1.close();
    worker.terminate();
  });
}
