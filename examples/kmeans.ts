// `npx tsx examples/kmeans.ts [k] [my.png]`: a photograph's colours, reduced to k by k-means.

import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { along, argmax, argmin, broadcast, concat, dimMul, div, dot } from 'leveled-arrays';
import { equals, fill, forall, gather, gt, imap, matmul, mean, minimum } from 'leveled-arrays';
import { param, pick, pow, reshape, round, scatterAdd, slice, sub, sum } from 'leveled-arrays';
import { transpose, unsqueeze, where } from 'leveled-arrays';
import { readPng, writePng } from './photograph/png.ts';

const ROUNDS = 30;

/** The squared distance of each point from one centre. */
// prettier-ignore
const distancesFrom = forall([['n', 'd'], ['d']], (_, points, centre) =>
  along(pow(sub(...broadcast(points, centre)), 2), 1, sum));

/**
 * For each point, the proved index of its nearest centre. Of |p - c|² = |p|² - 2 p·c + |c|², only the
 * last two terms depend on the centre. Measuring from the middle keeps them from cancelling.
 */
// prettier-ignore
export const nearest = forall([['n', 'd'], ['k', 'd']], (_, points, centres) => {
  const middle = along(centres, 0, mean);
  const [p, c] = [sub(...broadcast(points, middle)), sub(...broadcast(centres, middle))];
  const halves = along(c, 1, (centre) => dot(centre, centre) / 2);
  const scores = sub(...broadcast(halves, matmul(p, transpose(c)))); // [n, k]
  return along(scores, 1, (row) => argmin(row)[0]);
});

/** Moves each centre to the mean of the points that are nearest to it. One with none stays. */
// prettier-ignore
export const step = forall([['n', 'd'], ['k', 'd']], ({ k }, points, centres) => {
  const labels = nearest(points, centres);
  const sizes = unsqueeze(scatterAdd(k, labels, 1), 1);
  const [totals, counts] = broadcast(scatterAdd(k, labels, points), sizes);
  return where(gt(counts, 0), div(totals, counts), centres);
});

/** k of the points to start from: the first, and then always the one furthest from all so far. */
export const spread = forall([['n', 'd'], param.size('k')], ({ n, k }, points) => {
  let distances = fill([n], Infinity);
  const chosen = imap([k], () => {
    const [furthest] = argmax(distances);
    distances = minimum(distances, distancesFrom(points, pick(points, 0, furthest)));
    return furthest;
  });
  return gather(points, 0, chosen);
});

/** The centres of k clusters, once they have stopped moving or the rounds are over. */
export const kMeans = forall([['n', 'd'], param.size('k')], ({ k }, points) => {
  let centres = spread(points, k);
  for (let left = ROUNDS; left > 0; left--) {
    const moved = step(points, centres);
    if (equals(moved, centres)) break;
    centres = moved;
  }
  return centres;
});

/** Gives each RGBA pixel the nearest of k colours. Alpha stays as it is. */
export const posterise = forall([['h', 'w', 4], param.size('k')], ({ h, w, k }, picture) => {
  const colours = reshape(slice(picture, [0, 0, 0], [h, w, 3]), [dimMul(h, w), 3]);
  const palette = round(kMeans(colours, k));
  const painted = reshape(gather(palette, 0, nearest(colours, palette)), [h, w, 3]);
  return { palette, picture: concat(painted, slice(picture, [0, 0, 3], [h, w, 1]), 2) };
});

async function main([count = '8', file, ...rest]: string[]): Promise<void> {
  const k = Number(count);
  if (!Number.isInteger(k) || k < 1 || k > 256 || rest.length > 0)
    throw new Error('Give from 1 to 256 colours: npx tsx examples/kmeans.ts [k] [my.png]');
  const input = file ?? createRequire(import.meta.url).resolve('baboon-image/baboon.png');
  const output = resolve('posterised.png');
  const loaded = await readPng(input);
  if (existsSync(output) && realpathSync(input) === realpathSync(output))
    throw new Error(`The result would overwrite ${input}. Copy it to another name first.`);

  const { palette, picture } = posterise(loaded, k);
  writePng(output, picture);
  const codes = along(palette, 1, (colour) => `#${Buffer.from([...colour]).toString('hex')}`);
  console.log(`Wrote ${output} in ${[...new Set(codes)].join(' ')}.`);
}

// Only when run, since the benchmark imports `step`.
if (
  existsSync(process.argv[1]) &&
  realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)
) {
  await main(process.argv.slice(2)).catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
}
