// Arrays as pixels: a large matrix is a heat map, and [h, w, 3] or [h, w, 4] is an image.

import { interpolateViridis } from 'd3-scale-chromatic';
import { type AnyAr, at } from 'leveled-arrays';
import { extentsOf } from '../spelling';
import type { Picture } from './protocol';

const LONGEST_SIDE = 512;
/** With fewer pixels than this, the numbers say more than the colours. */
const SMALLEST_IMAGE = 64;
const NOT_FINITE = [255, 0, 170, 255];

export const rounded = (x: number): string => String(Number(x.toPrecision(6)));

/** The rows and columns that get a pixel: all of them, or an even spread. */
function sample([height, width]: number[]): { places: number[][]; width: number; caption: string } {
  const step = Math.ceil(Math.min(height, width) / LONGEST_SIDE);
  const [rows, columns] = [height, width].map((extent) => {
    const count = Math.min(Math.ceil(extent / step), LONGEST_SIDE);
    return Array.from({ length: count }, (_, k) => Math.floor((k * extent) / count));
  });
  const isWhole = rows.length === height && columns.length === width;
  return {
    places: rows.flatMap((i) => columns.map((j) => [i, j])),
    width: columns.length,
    caption: isWhole ? '' : `sampled at ${rows.length} × ${columns.length}`,
  };
}

function rangeOf(values: number[]): [low: number, high: number] {
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) return [0, 0];
  return [finite.reduce((x, y) => Math.min(x, y)), finite.reduce((x, y) => Math.max(x, y))];
}

function pixelsOf(count: number, colour: (k: number) => number[]): Picture['pixels'] {
  const pixels = new Uint8ClampedArray(4 * count);
  for (let k = 0; k < count; k++) pixels.set(colour(k), 4 * k);
  return pixels;
}

const isNumeric = (value: unknown): boolean =>
  ['number', 'bigint', 'boolean'].includes(typeof value);

function heatMap(a: AnyAr<unknown>, extents: number[]): Picture | undefined {
  const { places, width, caption } = sample(extents);
  const elements = places.map((ix) => at(a, ix));
  if (!elements.every(isNumeric)) return undefined;
  const values = elements.map(Number);
  const [low, high] = rangeOf(values);
  const pixels = pixelsOf(values.length, (k) => {
    if (!Number.isFinite(values[k])) return NOT_FINITE;
    const hex = parseInt(interpolateViridis((values[k] - low) / (high - low || 1)).slice(1), 16);
    return [hex >> 16, (hex >> 8) & 255, hex & 255, 255];
  });
  const odd = values.every(Number.isFinite) ? '' : 'pink is NaN or infinite';
  const notes = [caption, odd].filter(Boolean).join(' · ');
  return { kind: 'heat map', caption: notes, width, pixels, scale: [rounded(low), rounded(high)] };
}

function image(a: AnyAr<unknown>, extents: number[]): Picture | undefined {
  const { places, width, caption } = sample(extents);
  const channels = [0, 1, 2, 3].slice(0, extents[2]);
  const elements = places.flatMap(([i, j]) => channels.map((c) => at(a, [i, j, c])));
  if (!elements.every(isNumeric)) return undefined;
  const values = elements.map(Number);
  // Levels run from 0 to 1 or from 0 to 255, but for rounding. Any others are stretched to fit.
  let [low, high] = rangeOf(values);
  const top = (a.dtype.includes('int') ? [255] : [1, 255]).find((top) => high <= top * 1.0001);
  if (top && low >= -top / 1e4) [low, high] = [0, top];
  const pixels = pixelsOf(places.length, (k) => {
    const levels = channels.map((c) => (values[k * channels.length + c] - low) / (high - low || 1));
    if (!levels.every(Number.isFinite)) return NOT_FINITE;
    return [...levels, 1].slice(0, 4).map((level) => 255 * level);
  });
  const levels = low === 0 && high === 255 ? '' : `levels ${rounded(low)} to ${rounded(high)}`;
  return { kind: 'image', caption: [caption, levels].filter(Boolean).join(' · '), width, pixels };
}

/** `fits` says whether a grid can show every element. */
export function paint(a: AnyAr<unknown>, fits: boolean): Picture | undefined {
  if (a.level !== 2 || a.size === 0) return undefined;
  const extents = extentsOf(a.shape);
  if (extents.length === 2) return fits ? undefined : heatMap(a, extents);
  const [height, width, channels] = extents;
  const isImage = extents.length === 3 && (channels === 3 || channels === 4);
  return isImage && (!fits || height * width >= SMALLEST_IMAGE) ? image(a, extents) : undefined;
}

/** A pixel for each row and column of `extents`, red where `differs` holds. */
export function paintDifferences(extents: number[], differs: (ix: number[]) => boolean): Picture {
  const { places, width, caption } = sample(extents);
  const channels = extents.length === 2 ? [[]] : Array.from({ length: extents[2] }, (_, c) => [c]);
  const pixels = pixelsOf(places.length, (k) =>
    channels.some((c) => differs([...places[k], ...c])) ? [224, 49, 49, 255] : [128, 128, 128, 40],
  );
  return { kind: 'differences', caption: caption || 'red where they differ', width, pixels };
}
