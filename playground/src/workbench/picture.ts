import { interpolateViridis } from 'd3-scale-chromatic';
import { h } from '../dom';
import type { Picture } from '../runner/protocol';

/** A smaller picture is magnified by a whole number, so that its pixels stay square. */
const SMALLEST = 128;
/** The thinnest strip that a long, narrow matrix is drawn as. */
const THINNEST = 24;

function drawScale([low, high]: [string, string]): HTMLElement {
  const colours = Array.from({ length: 9 }, (_, k) => interpolateViridis(k / 8));
  const bar = h('span', { role: 'img', 'aria-label': 'to' });
  bar.style.background = `linear-gradient(to right, ${colours.join()})`;
  return h('div', { class: 'scale' }, low, bar, high);
}

export function drawPicture({ kind, width, pixels, scale }: Picture): HTMLElement[] {
  const image = new ImageData(pixels, width);
  const { height } = image;
  const canvas = h('canvas', { role: 'img', 'aria-label': kind });
  Object.assign(canvas, { width, height }).getContext('2d')!.putImageData(image, 0, 0);
  const zoom = Math.ceil(SMALLEST / Math.max(width, height));
  const [across, down] = [width, height].map((side) => Math.max(side * zoom, THINNEST));
  Object.assign(canvas.style, { width: `${across}px`, aspectRatio: `${across} / ${down}` });
  return scale ? [canvas, drawScale(scale)] : [canvas];
}
