import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import '@tensorflow/tfjs-backend-cpu';
import * as tf from '@tensorflow/tfjs-core';
import { astype, equals, fromFlat, slice, toFlat } from 'leveled-arrays';
import { PNG } from 'pngjs';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { network, REACH } from '../../examples/upscale/network.ts';
import { inTiles } from '../../examples/upscale/tiles.ts';
import { defaultModel, readWeights } from '../../examples/upscale/weights.ts';
import { loadModel } from './keras.js';

tf.enableProdMode(); // silences its advice to install the native backend

const { resolve } = createRequire(import.meta.url);
const baboon = fs.readFileSync(resolve('baboon-image/baboon.png'));
const photograph = fromFlat([512, 512, 4], PNG.sync.read(baboon).data);
const crop = (h, w, channels = 3) => slice(photograph, [50, 160, 0], [h, w, channels]);

const weights = readWeights();
const double = (patch) => network(astype(patch, 'float32'), weights);

const reference = loadModel(tf, defaultModel());
const theirs = (patch) => reference(tf.tensor(toFlat(patch, 'float32'), patch.shape)).dataSync();
const distance = (xs, ys) => xs.reduce((most, x, i) => Math.max(most, Math.abs(x - ys[i])), 0);

test.each([
  [23, 18],
  [1, 1],
])('the network is within 0.01 of TensorFlow.js on %i×%i, in float32', (h, w) => {
  const ours = double(crop(h, w));
  expect([ours.shape, ours.dtype]).toEqual([[2 * h, 2 * w, 3], 'float32']);
  expect(distance(toFlat(ours), theirs(crop(h, w)))).toBeLessThan(0.01);
});

test('tiles give the bits of the whole, and need all of their margin', () => {
  // The lowest byte of each float, where any difference would show.
  const lowBytes = (patch) => {
    const large = double(patch);
    return fromFlat(large.shape, new Uint8Array(new Uint32Array(toFlat(large).buffer)));
  };
  const picture = crop(31, 47);
  const whole = lowBytes(picture);
  const matches = (tiling) => equals(inTiles(picture, { double: lowBytes, ...tiling }), whole);
  const shares = [];
  expect(matches({ reach: REACH, side: 16, onProgress: (share) => shares.push(share) })).toBe(true);
  expect(matches({ reach: REACH - 1, side: 31 })).toBe(false);
  expect(new Set(shares).size).toBe(6);
  expect(shares).toEqual(shares.toSorted());
  expect(shares.at(-1)).toBe(1);
});

// The script runs in `root`, and the user is in `home`.
let root, home, output;
beforeEach(() => {
  root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'upscale-')));
  home = join(root, 'my pictures');
  output = join(root, 'upscaled.png');
  fs.mkdirSync(home);
});
afterEach(() => fs.rmSync(root, { recursive: true }));

describe('wrong weights', () => {
  const original = fs.readFileSync(defaultModel(), 'utf8');
  const shard = JSON.parse(original).weightsManifest[0].paths[0];
  const bytes = fs.readFileSync(join(dirname(defaultModel()), shard));

  /** The model with a change to the list of its arrays. */
  function listing(change) {
    const model = JSON.parse(original);
    const [{ weights: list }] = model.weightsManifest;
    change(list, (name) => list.find((entry) => entry.name === name));
    return JSON.stringify(model);
  }

  test.each([
    ['JSON', 'not a model', bytes],
    ['it has no weightsManifest', 'null', bytes],
    [`no such file or directory`, original, undefined],
    ['it lists 888300 bytes, and there are 1000', original, bytes.subarray(0, 1000)],
    ['F_0/kernel holds NaN', original, Buffer.from(bytes).fill(255, 0, 4)],
    [
      'SR/bias is not stored as float32',
      listing((_, at) => (at('SR/bias').dtype = 'int32')),
      bytes,
    ],
    ['it has no UPN2/bias', listing((_, at) => (at('UPN2/bias').name = 'other')), bytes],
    ['up2.kernel', listing((_, at) => (at('UPN2/kernel').shape = [3, 3, 32, 64])), bytes],
    [
      'it has 25 arrays',
      listing((list) => list.push({ name: 'F_3_1/bias', shape: [0], dtype: 'float32' })),
      bytes,
    ],
  ])('are refused with the words "%s"', (words, model, data) => {
    const path = join(home, 'model.json');
    fs.writeFileSync(path, model);
    if (data) fs.writeFileSync(join(home, shard), data);
    expect(() => readWeights(path)).toThrow(`${path} does not give this network's weights: `);
    expect(() => readWeights(path)).toThrow(words);
  });
});

describe('npm run upscale', () => {
  function upscale(...words) {
    const loader = pathToFileURL(resolve('tsx')).href;
    const script = resolve('../../examples/upscale/main.ts');
    return spawnSync(process.execPath, ['--import', loader, script, ...words], {
      cwd: root,
      env: { ...process.env, INIT_CWD: home },
      encoding: 'utf8',
      timeout: 240_000,
    });
  }

  test('doubles the pooled photograph, to something near the original', () => {
    const { status, stdout, stderr } = upscale();
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/@upscalerjs\/default-model[^]*25%[^]*100%/);
    expect(stdout).toContain(`Wrote ${output} (512×512).`);
    const { data } = PNG.sync.read(fs.readFileSync(output));
    const errors = toFlat(photograph, 'float64').map((x, i) => Math.abs(x - data[i]));
    expect(errors.reduce((x, y) => x + y) / errors.length).toBeLessThan(10);
  });

  test("doubles the user's file, and keeps its alpha", () => {
    const data = Buffer.from(toFlat(crop(3, 5, 4)).map((x, i) => (i % 4 === 3 ? i : x)));
    fs.writeFileSync(join(home, 'my.png'), PNG.sync.write({ width: 5, height: 3, data }));
    expect(upscale('my.png').status).toBe(0);
    const written = PNG.sync.read(fs.readFileSync(output));
    expect([written.width, written.height]).toEqual([10, 6]);
    const colours = written.data.filter((_, i) => i % 4 < 3);
    expect(distance(colours, new Uint8ClampedArray(double(crop(3, 5))))).toBe(0);
    const alpha = (pixel) => 4 * (5 * Math.floor(pixel / 20) + ((pixel % 10) >> 1)) + 3;
    expect([...written.data.filter((_, i) => i % 4 === 3)]).toEqual(
      Array.from({ length: 60 }, (_, pixel) => alpha(pixel)),
    );
  });

  test.each([
    ['damaged.png is truncated or damaged', ['damaged.png']],
    ['Give one file at most', ['a.png', 'b.png']],
    ["damaged.png does not give this network's weights", ['--model', 'damaged.png']],
    ['The result would overwrite', ['../upscaled.png']],
  ])('says in one line: %s', (words, given) => {
    fs.writeFileSync(join(home, 'damaged.png'), baboon.subarray(0, 1000));
    fs.writeFileSync(output, baboon);
    const { status, stdout, stderr } = upscale(...given);
    expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(words)]);
    expect([status, stdout]).toEqual([1, '']);
    expect(fs.readFileSync(output).equals(baboon)).toBe(true);
  });
});
