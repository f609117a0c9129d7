import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { array, toNested } from 'leveled-arrays';
import { afterAll, describe, expect, test } from 'vitest';
import { halve } from '../../examples/photograph/halve.js';
import { readPng } from '../../examples/photograph/png.js';
import { encodePng, pack } from './encode-png.js';

const folder = mkdtempSync(join(tmpdir(), 'pixels-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(bytes) {
  writeFileSync(join(folder, 'a.png'), bytes);
  return readPng(join(folder, 'a.png'));
}

const picture = (pixel) =>
  Array.from({ length: 9 }, (_, y) => Array.from({ length: 11 }, (_, x) => pixel(11 * y + x)));

describe('pooling one tile', () => {
  const tile = (a, b, c, d) => [
    ...halve(
      array([
        [a, b],
        [c, d],
      ]),
    ),
  ];

  test('rounds to the nearest byte', () => {
    const [low, high] = [
      [0, 1, 254, 255],
      [1, 0, 255, 255],
    ];
    expect(tile(low, high, high, high)).toEqual([1, 0, 255, 255]);
  });

  test('weights colours by alpha, so transparent ones do not bleed', () => {
    const [red, hidden] = [
      [255, 0, 0, 255],
      [0, 255, 0, 0],
    ];
    expect(tile(red, hidden, hidden, hidden)).toEqual([255, 0, 0, 64]);
    expect(tile(red, [0, 0, 255, 85], hidden, hidden)).toEqual([191, 0, 64, 85]);
    expect(tile(hidden, hidden, hidden, hidden)).toEqual([0, 0, 0, 0]);
  });
});

describe.each([0, 1])('reading with interlace %i', (interlace) => {
  // For each colour type: its depths, and which sample gives red, green, blue and alpha.
  const TYPES = [
    [0, [1, 2, 4, 8, 16], [0, 0, 0]],
    [2, [8, 16], [0, 1, 2]],
    [4, [8, 16], [0, 0, 0, 1]],
    [6, [8, 16], [0, 1, 2, 3]],
  ];
  const cases = TYPES.flatMap(([type, depths, from]) => depths.map((depth) => [type, depth, from]));

  test.each(cases)('colour type %i at depth %i', async (type, depth, from) => {
    const samples = (k) => [...new Set(from)].map((c) => (7919 * k + 12345 * c) % 2 ** depth);
    const bytes = (k) => from.map((c) => Math.round((255 * samples(k)[c]) / (2 ** depth - 1)));
    const rgba = (k) => [...bytes(k), 255].slice(0, 4);
    const options = { type, depth, interlace };
    expect(toNested(await read(encodePng(picture(samples), options)))).toEqual(picture(rgba));
    if (from.length === 4) return;

    // Types without alpha can name one colour as transparent.
    const keyed = encodePng(picture(samples), {
      ...options,
      chunks: { tRNS: pack(samples(1), 16) },
    });
    const masked = (k) => (`${samples(k)}` === `${samples(1)}` ? [0, 0, 0, 0] : rgba(k));
    expect(toNested(await read(keyed))).toEqual(picture(masked));
  });

  test.each([1, 2, 4, 8])('a palette at depth %i, partly transparent', async (depth) => {
    const palette = Array.from({ length: 2 ** depth }, (_, k) => [k, 255 - k, (7 * k) % 256]);
    const chunks = { PLTE: Buffer.from(palette.flat()), tRNS: Buffer.of(100) };
    const entry = (k) => (5 * k) % palette.length;
    const file = encodePng(
      picture((k) => [entry(k)]),
      { type: 3, depth, interlace, chunks },
    );
    const expected = picture((k) => [...palette[entry(k)], entry(k) === 0 ? 100 : 255]);
    expect(toNested(await read(file))).toEqual(expected);
  });
});

describe('damaged files', () => {
  const rows = picture((k) => [k, 2 * k, 255 - k, 255]);
  const whole = encodePng(rows);

  test('a file cut off anywhere is refused', async () => {
    for (let length = 0; length < whole.length - 4; length++) {
      await expect(read(whole.subarray(0, length))).rejects.toThrow(
        length < 8 ? 'is not a PNG file' : 'is truncated or damaged',
      );
    }
  });

  test.each([
    ['a wrong checksum', whole.map((byte, k) => (k === 60 ? ~byte : byte))],
    ['half its compressed data', encodePng(rows, { spoil: (data) => data.subarray(0, 100) })],
    ['data that is not compressed', encodePng(rows, { spoil: (data) => data.fill(7) })],
    [
      'no palette',
      encodePng(
        picture(() => [0]),
        { type: 3 },
      ),
    ],
    [
      'too short a palette',
      encodePng(
        picture(() => [1]),
        { type: 3, chunks: { PLTE: Buffer.alloc(3) } },
      ),
    ],
  ])('a file with %s is refused', async (_, bytes) => {
    await expect(read(bytes)).rejects.toThrow('is truncated or damaged');
  });

  test('bytes after the end of the image are ignored', async () => {
    expect(toNested(await read(Buffer.concat([whole, Buffer.from('trailer')])))).toEqual(rows);
  });
});
