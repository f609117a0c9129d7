// The script behind `npm start`, run as npm runs it.

import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { encodePng } from './encode-png.js';

const { resolve } = createRequire(import.meta.url);
const baboon = fs.readFileSync(resolve('baboon-image/baboon.png'));
const script = resolve('../../examples/photograph/main.ts');

// The script runs in `root`, and the user is in `home`.
let root, home, output;
beforeEach(() => {
  root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'photograph-')));
  home = join(root, 'my pictures');
  output = join(root, 'pooled.png');
  fs.mkdirSync(home);
});
afterEach(() => fs.rmSync(root, { recursive: true }));

function start(...files) {
  const loader = pathToFileURL(resolve('tsx')).href;
  return spawnSync(process.execPath, ['--import', loader, script, ...files], {
    cwd: root,
    env: { ...process.env, INIT_CWD: home },
    encoding: 'utf8',
    timeout: 120_000,
  });
}

const grey = (rows, header) => encodePng(rows, { type: 0, ...header });

function expectRefusal({ status, stdout, stderr }, words) {
  expect(stderr).toContain(words);
  expect(stderr.trim().split('\n')).toHaveLength(1);
  expect([status, stdout]).toEqual([1, '']);
}

test('gives the tour and halves the photograph', () => {
  const { status, stdout, stderr } = start();
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toContain('[[2.5, 6.5]]');
  expect(stdout).toMatch(/error TS\d+: .*index 4 is out of bounds for axis 1 of size 4/);
  expect(stdout.match(/error TS/g)).toHaveLength(1);
  expect(stdout).toContain('baboon-image package');
  expect(stdout).toContain(`Wrote ${output} (256×256).`);
  expect(stdout).not.toContain('cropped');

  const { data } = PNG.sync.read(baboon);
  const expected = Buffer.alloc(256 * 256 * 4).map((_, k) => {
    const at = 4096 * (k >> 10) + 8 * ((k >> 2) & 255) + (k & 3);
    return Math.round((data[at] + data[at + 4] + data[at + 2048] + data[at + 2052]) / 4);
  });
  expect(PNG.sync.read(fs.readFileSync(output)).data.equals(expected)).toBe(true);
});

test("finds the user's file from their own folder, and crops odd sizes with a note", () => {
  // prettier-ignore
  const rows = [[10, 20, 50, 60, 255], [30, 40, 70, 80, 255], [255, 255, 255, 255, 255]];
  fs.writeFileSync(join(home, 'my.png'), grey(rows));
  fs.writeFileSync(output, 'an earlier result');
  const { status, stdout } = start('my.png');
  expect(status).toBe(0);
  expect(stdout).toContain('Note: cropped to 4×2');
  expect(stdout).not.toContain('baboon');
  const { width, height, data } = PNG.sync.read(fs.readFileSync(output));
  expect([width, height, ...data]).toEqual([2, 1, 25, 25, 25, 255, 65, 65, 65, 255]);
});

test.each([
  ['does not exist', () => {}],
  ['is a folder', (path) => fs.mkdirSync(path)],
  ['is not a PNG file', (path) => fs.writeFileSync(path, 'GIF89a, as it happens')],
  ['is truncated or damaged', (path) => fs.writeFileSync(path, baboon.subarray(0, 300_000))],
  ['is truncated', (path) => fs.writeFileSync(path, grey([[1, 2]], { height: 2 }))],
  [
    'is truncated',
    (path) => fs.writeFileSync(path, grey([[1, 2]], { width: 2 ** 31 - 1, height: 2 ** 31 - 1 })),
  ],
  ['is 3×1, and pooling needs at least 2×2', (path) => fs.writeFileSync(path, grey([[1, 2, 3]]))],
  ['is 1×2, and pooling needs at least 2×2', (path) => fs.writeFileSync(path, grey([[1], [2]]))],
])('says in one line that my.png %s', (words, make) => {
  make(join(home, 'my.png'));
  expectRefusal(start('my.png'), `my.png ${words}`);
  expect(fs.existsSync(output)).toBe(false);
});

test('refuses more than one file', () => {
  expectRefusal(start('a.png', 'b.png'), 'Give one file at most');
});

test.each(['../pooled.png', 'linked.png'])('does not overwrite its input, given as %s', (name) => {
  fs.writeFileSync(output, baboon);
  fs.linkSync(output, join(home, 'linked.png'));
  expectRefusal(start(name), 'The result would overwrite');
  expect(fs.readFileSync(output).equals(baboon)).toBe(true);
});
