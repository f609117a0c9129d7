import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { array, fromFlat, imap, toFlat, toNested, zeros } from 'leveled-arrays';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { kMeans, nearest, posterise, spread, step } from '../../examples/kmeans.ts';
import { uniform } from '../../examples/random.ts';

const { resolve } = createRequire(import.meta.url);
const distance = (p, q) => p.reduce((total, x, k) => total + (x - q[k]) ** 2, 0);

test('a step moves each centre to the mean of its points, and leaves one that has none', () => {
  const random = uniform(1, 1);
  const points = toNested(imap([200, 5], random));
  const centres = [...toNested(imap([6, 5], random)), [9, 9, 9, 9, 9]];
  const labels = points.map((p) => {
    const distances = centres.map((c) => distance(p, c));
    return distances.indexOf(Math.min(...distances));
  });
  expect(toNested(nearest(array(points), array(centres)))).toEqual(labels);

  const expected = centres.flatMap((centre, label) => {
    const own = points.filter((_, i) => labels[i] === label);
    const meanOf = (k) => own.reduce((total, p) => total + p[k], 0) / own.length;
    return centre.map((x, k) => expect.closeTo(own.length ? meanOf(k) : x, 12));
  });
  expect([...step(array(points), array(centres))]).toEqual(expected);
});

test('it starts from points that lie far apart, and finds separate clusters', () => {
  const points = array([[0], [1], [2], [50], [52], [100], [104]]);
  expect([...spread(points, 3)]).toEqual([0, 104, 52]);
  expect([...kMeans(points, 3)]).toEqual([1, 102, 51]);
});

test('clusters far from the origin are told apart', () => {
  const far = (...offsets) => array(offsets.map((x) => [1e12 + x]));
  expect([...nearest(far(0, 1, 2, 3), far(0, 3))]).toEqual([0, 0, 1, 1]);
});

test('points and centres must have the same dimension', () =>
  expect(() => step(zeros([9, 3]), zeros([2, 4]))).toThrow('argument 2'));

test('a picture with fewer colours than k stays as it is, alpha too', () => {
  const bytes = Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 7, 255, 0, 0, 0);
  expect(toFlat(posterise(fromFlat([1, 3, 4], bytes), 5).picture, 'uint8')).toEqual(bytes);
});

test('the program reduces the photograph, and refuses bad input', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'kmeans-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const program = ['--import', pathToFileURL(resolve('tsx')), resolve('../../examples/kmeans.ts')];
  const run = (...given) =>
    spawnSync(process.execPath, [...program, ...given], { cwd, encoding: 'utf8' });

  const { stdout } = run('4');
  const [before, after] = [resolve('baboon-image/baboon.png'), join(cwd, 'posterised.png')].map(
    (path) => PNG.sync.read(readFileSync(path)).data,
  );
  const colours = new Set(after.toString('hex').match(/.{8}/g));
  const printed = stdout.match(/(?<=#)\w{6}/g).map((code) => `${code}ff`);
  expect([...colours].sort()).toEqual(printed.sort());
  expect(colours.size).toBe(4);
  const error = before.reduce((total, x, k) => total + Math.abs(x - after[k]), 0) / before.length;
  expect(error).toBeLessThan(20);

  for (const [given, words] of [
    [['0'], 'from 1 to 256 colours'],
    [['4', 'missing.png'], 'does not exist'],
    [['4', 'posterised.png'], 'would overwrite'],
  ])
    expect(run(...given)).toMatchObject({ status: 1, stderr: expect.stringContaining(words) });
});
