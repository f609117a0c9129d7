// Draws the pictures of docs/einops.md, from the photograph that `npm start` pools.

import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { fromFlat, map, toFlat } from 'leveled-arrays';
import { rearrange, reduce, repeat } from 'leveled-arrays/einops';
import { PNG } from 'pngjs';

/** Each picture by its path, as `[height, width, 4]` bytes. */
export function drawPictures() {
  const file = createRequire(import.meta.url).resolve('baboon-image/baboon.png');
  const { height, width, data } = PNG.sync.read(readFileSync(file));
  const photo = reduce(fromFlat([height, width, 4], data), '(h 4) (w 4) c -> h w c', 'mean');
  const pictures = {
    photo,
    tiles: rearrange(photo, '(h p) (w q) c -> (w p) (h q) c', { p: 32, q: 32 }),
    strides: rearrange(photo, '(h p) (w q) c -> (p h) (q w) c', { p: 2, q: 2 }),
    mosaic: repeat(reduce(photo, '(h 8) (w 8) c -> h w c', 'mean'), 'h w c -> (h 8) (w 8) c'),
  };
  return Object.entries(pictures).map(([name, pixels]) => [
    `docs/pictures/einops-${name}.png`,
    map(pixels, Math.round, { dtype: 'uint8' }),
  ]);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, pixels] of drawPictures()) {
    const [height, width] = pixels.shape;
    writeFileSync(path, PNG.sync.write({ width, height, data: toFlat(pixels) }, { colorType: 2 }));
  }
}
