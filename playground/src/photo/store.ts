// The photograph that programs import: the reader's own, which never leaves the browser, or else
// the mandrill.

import mandrill from 'baboon-image/baboon.png';
import { forget, recall, remember } from '../storage';

const LONGEST_SIDE = 256;
/** So that it can be halved three times. */
const MULTIPLE = 8;

/** Scales a picture down, and trims its edges to a multiple. */
function fitted(source: ImageBitmap | HTMLImageElement): CanvasRenderingContext2D {
  const scale = Math.min(1, LONGEST_SIDE / Math.max(source.width, source.height));
  const sides = [source.width, source.height].map((side) =>
    Math.max(Math.round(side * scale), MULTIPLE),
  );
  const [width, height] = sides.map((side) => side - (side % MULTIPLE));
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext(
    '2d',
  )!;
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(source, 0, 0, sides[0], sides[1]);
  return context;
}

export const hasOwnPhoto = (): boolean => recall('photo') !== undefined;

export const photoAddress = (): string => recall('photo') ?? mandrill;

export async function loadPhoto(): Promise<ImageData> {
  const image = new Image();
  image.src = photoAddress();
  await image.decode();
  const context = fitted(image);
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
}

export async function choosePhoto(file: File): Promise<void> {
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new Error(
      `${file.name} is not a picture that this browser can read. Try a JPEG or a PNG.`,
    );
  });
  remember('photo', fitted(bitmap).canvas.toDataURL());
  bitmap.close();
}

export const forgetPhoto = (): void => forget('photo');
