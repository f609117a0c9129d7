// `npm start`, or `npm start -- my.png`: a short tour that ends by halving a photograph.

import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { array, avgp, take } from 'leveled-arrays';
import { halve } from './halve.ts';
import { readPng, writePng } from './png.ts';

const BAD_INDEX = `import { array, sel } from 'leveled-arrays';
const a = array([[1, 2, 5, 6], [3, 4, 7, 8]]);
sel(a, [1, 4]);`;

async function tour(): Promise<void> {
  // prettier-ignore
  const a = array([[1, 2, 5, 6], [3, 4, 7, 8]]);
  console.log(`1. The paper's example: avgp takes the mean of each 2×2 tile.\n`);
  console.log(`${a}\n\nbecomes\n\n${avgp(a)}\n`);
  const { diagnose } = await import('./diagnose.ts'); // late, since the compiler is slow to load
  console.log('2. An index out of bounds does not compile. TypeScript is given\n');
  console.log(`${BAD_INDEX}\n\nand answers\n\n${diagnose(BAD_INDEX)}`);
}

/** Sees through links, and through other spellings of a path. */
function isSameFile(path: string, other: string): boolean {
  const [a, b] = [path, other].map((p) => statSync(p, { bigint: true, throwIfNoEntry: false }));
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

async function main(files: string[]): Promise<void> {
  if (files.length > 1) throw new Error('Give one file at most: npm start -- my.png');
  // npm runs scripts in the package's folder, and puts the user's own in INIT_CWD.
  const input = files.length
    ? resolve(process.env.INIT_CWD ?? '.', files[0])
    : createRequire(import.meta.url).resolve('baboon-image/baboon.png');
  const output = resolve('pooled.png');

  const loaded = await readPng(input);
  const [height, width] = loaded.shape;
  if (height < 2 || width < 2) {
    throw new Error(`${input} is ${width}×${height}, and pooling needs at least 2×2 pixels.`);
  }
  if (isSameFile(input, output)) {
    throw new Error(`The result would overwrite ${input}. Copy it to another name first.`);
  }

  await tour();
  console.log('3. A photograph, pooled by the level-3 cut of [[m, 2], [n, 2]].\n');
  console.log(`Read ${input} (${width}×${height}).`);
  if (!files.length) {
    console.log("It is the public-domain mandrill from Mikola Lysenko's baboon-image package.");
  }
  const even = take(loaded, [height - (height % 2), width - (width % 2), 4]);
  if (even.size < loaded.size) {
    console.log(`Note: cropped to ${even.shape[1]}×${even.shape[0]}, as tiles need even sizes.`);
  }
  const pooled = halve(even);
  writePng(output, pooled);
  console.log(`Wrote ${output} (${pooled.shape[1]}×${pooled.shape[0]}).`);
}

await main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
