// PNG files as arrays of RGBA bytes. pngjs brings every colour type and bit depth to that form.

import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { type Ar, dim, fromFlat, toFlat } from 'leveled-arrays';
import { PNG } from 'pngjs';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');

/** Not `PNG.sync.read`, which makes pixels up if the image data ends early. */
function decode(bytes: Buffer): Promise<PNG | undefined> {
  return new Promise((resolve) => {
    const finish = (result?: PNG) => {
      process.off('uncaughtException', fail);
      resolve(result);
    };
    const fail = () => finish();
    // If rows are missing, pngjs raises the error on an inner stream, where no caller can listen.
    process.on('uncaughtException', fail);
    const png: PNG = new PNG().on('error', fail).on('parsed', () => finish(png));
    png.parse(bytes);
  });
}

export async function readPng(path: string) {
  const entry = statSync(path, { throwIfNoEntry: false });
  if (!entry) throw new Error(`${path} does not exist.`);
  if (entry.isDirectory()) throw new Error(`${path} is a folder, not a PNG file.`);
  const bytes = readFileSync(path);
  if (!SIGNATURE.equals(bytes.subarray(0, 8))) throw new Error(`${path} is not a PNG file.`);
  const png = await decode(bytes);
  if (!png) throw new Error(`${path} is truncated or damaged.`);
  return fromFlat([dim('height', png.height), dim('width', png.width), 4], png.data);
}

export function writePng<Height extends number, Width extends number>(
  path: string,
  pixels: Ar<2, number, [Height, Width, 4]>,
): void {
  const [height, width] = pixels.shape;
  const png = new PNG({ width, height });
  png.data.set(toFlat(pixels, 'uint8'));
  writeFileSync(path, PNG.sync.write(png));
}
