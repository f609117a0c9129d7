// `npm run upscale`, or `npm run upscale -- my.png`: doubles a picture with a trained network.

import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { expectShape, slice } from 'leveled-arrays';
import { halve } from '../photograph/halve.ts';
import { readPng } from '../photograph/png.ts';
import { enlarge } from './network.ts';
import { savePng } from './save.ts';
import { upscale } from './upscale.ts';
import { readWeights } from './weights.ts';

const USAGE = 'npm run upscale -- [my.png] [--model model.json]';

/** npm runs scripts in the package's folder, and puts the user's own in INIT_CWD. */
const usersFile = (path: string) => resolve(process.env.INIT_CWD ?? '.', path);

/** The file itself, which is the same through links and other spellings of its path. */
function identify(path: string): string | undefined {
  const entry = statSync(path, { bigint: true, throwIfNoEntry: false });
  return entry && `${entry.dev}:${entry.ino}`;
}

async function pooledPhotograph() {
  const path = createRequire(import.meta.url).resolve('baboon-image/baboon.png');
  return halve(expectShape(await readPng(path), ['2*m', '2*n', 4]));
}

/** A bar that redraws itself in a terminal, and elsewhere a line for each tenth. */
function progressBar(): (share: number) => void {
  let shown = 0;
  return (share) => {
    const tenths = Math.floor(10 * share);
    const bar = `[${'#'.repeat(40 * share).padEnd(40)}] ${Math.floor(100 * share)}%`;
    if (process.stdout.isTTY) process.stdout.write(`\r${bar}${share === 1 ? '\n' : ''}`);
    else if (tenths > shown) console.log(bar);
    shown = tenths;
  };
}

async function main(): Promise<void> {
  const { positionals, values } = parseArgs({
    options: { model: { type: 'string' }, help: { type: 'boolean' } },
    allowPositionals: true,
  });
  if (values.help) return console.log(USAGE);
  if (positionals.length > 1) throw new Error(`Give one file at most: ${USAGE}`);
  const input = positionals.length > 0 ? usersFile(positionals[0]) : undefined;
  const output = resolve('upscaled.png');
  const loaded = input ? await readPng(input) : await pooledPhotograph();
  const picture = expectShape(loaded, ['h', 'w', 4]);
  if (input && identify(input) === identify(output))
    throw new Error(`The result would overwrite ${input}. Copy it to another name first.`);
  const weights = readWeights(values.model && usersFile(values.model));

  const [height, width] = picture.shape;
  console.log(`Doubling ${input ?? 'the pooled photograph'} (${width}×${height}).`);
  if (!values.model) console.log("The network is Kevin Scott's @upscalerjs/default-model (MIT).");
  const large = upscale(slice(picture, [0, 0, 0], [height, width, 3]), weights, progressBar());
  // The network knows nothing of alpha, which is only enlarged.
  await savePng(output, large, enlarge(slice(picture, [0, 0, 3], [height, width, 1])));
  console.log(`Wrote ${output} (${large.shape[1]}×${large.shape[0]}).`);
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
