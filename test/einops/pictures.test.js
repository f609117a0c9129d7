import { readFileSync } from 'node:fs';
import { toFlat } from 'leveled-arrays';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { drawPictures } from '../../scripts/einops-pictures.js';

test.each(drawPictures())('%s shows what the library computes now', (path, pixels) => {
  const { data } = PNG.sync.read(readFileSync(path));
  expect(data.equals(toFlat(pixels)), 'stale: run `node scripts/einops-pictures.js`').toBe(true);
});
