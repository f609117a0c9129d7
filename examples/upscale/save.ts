// Writing a PNG file a row at a time. pngjs would hold several copies of the large picture.

import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { crc32, createDeflate } from 'node:zlib';
import { concat, forall, param, pick, range, toFlat } from 'leveled-arrays';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
/** Eight bits a channel, RGBA, and the defaults for compression, filtering and interlacing. */
const FORMAT = Buffer.of(8, 6, 0, 0, 0);
/** Marks a row that is stored as its difference from the row above, which compresses better. */
const UP = Buffer.of(2);

const bigEndian = (n: number) => Buffer.of(n >>> 24, n >>> 16, n >>> 8, n);

function chunk(type: string, ...data: Buffer[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...data]);
  return Buffer.concat([bigEndian(body.length - 4), body, bigEndian(crc32(body))]);
}

/** Writes the bytes of a picture's colours and of its alpha. */
export const savePng = forall(
  [param.value<string>(), ['h', 'w', 3], ['h', 'w', 1]],
  ({ h, w }, path, colours, alpha) => {
    function* rows() {
      let above: Uint8Array = new Uint8Array(4 * w);
      for (const y of range(h)) {
        const row = toFlat(concat(pick(colours, 0, y), pick(alpha, 0, y), 1), 'uint8');
        yield Buffer.concat([UP, row.map((byte, i) => byte - above[i])]);
        above = row;
      }
    }
    async function* chunks(compressed: AsyncIterable<Buffer>) {
      yield Buffer.concat([SIGNATURE, chunk('IHDR', bigEndian(w), bigEndian(h), FORMAT)]);
      for await (const part of compressed) yield chunk('IDAT', part);
      yield chunk('IEND');
    }
    return pipeline(rows, createDeflate(), chunks, createWriteStream(path));
  },
);
