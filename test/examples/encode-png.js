// Makes test files of the kinds that pngjs reads but cannot write: palettes, low depths, interlace.

import { deflateSync } from 'node:zlib';
import Crc from 'pngjs/lib/crc.js';

// Each pass of an interlaced image: first column, first row, column step, row step.
// prettier-ignore
const ADAM7 = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];

/** Big-endian samples of `depth` bits, padded to a whole byte. */
export function pack(samples, depth) {
  const bits = samples.map((sample) => sample.toString(2).padStart(depth, '0')).join('');
  return Buffer.from(bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2)));
}

function chunk(name, data) {
  const body = Buffer.concat([Buffer.from(name), data]);
  return [pack([data.length], 32), body, pack([Crc.crc32(body) >>> 0], 32)];
}

/** `rows[y][x]` lists a pixel's samples. `chunks` go before the data, and `spoil` changes it. */
export function encodePng(rows, options = {}) {
  const { type = 6, depth = 8, interlace = 0, chunks = {}, spoil = (data) => data } = options;
  const { height = rows.length, width = rows[0].length } = options;
  const lines = (interlace ? ADAM7 : [[0, 0, 1, 1]]).flatMap(([left, top, dx, dy]) =>
    rows
      .filter((_, y) => y % dy === top)
      .map((row) => row.filter((_, x) => x % dx === left).flat())
      .filter((samples) => samples.length > 0)
      .flatMap((samples) => [Buffer.of(0), pack(samples, depth)]),
  );
  const header = [pack([width, height], 32), Buffer.of(depth, type, 0, 0, interlace)];
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    ...chunk('IHDR', Buffer.concat(header)),
    ...Object.entries(chunks).flatMap(([name, data]) => chunk(name, data)),
    ...chunk('IDAT', spoil(deflateSync(Buffer.concat(lines)))),
    ...chunk('IEND', Buffer.of()),
  ]);
}
