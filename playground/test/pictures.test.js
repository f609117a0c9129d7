import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { readCourse } from '../build/course.js';
import { pictures, press, submit, texts } from './support/actions.js';
import { useSite } from './support/browser.js';

const open = useSite();
const lesson = (wanted) => readCourse().lessons.find(({ id }) => id === wanted);

const [LOW, HIGH, PINK] = [
  [68, 1, 84, 255],
  [253, 231, 37, 255],
  [255, 0, 170, 255],
];

async function show(code) {
  const page = await open.shared('#/editor');
  const imports = `import { array, broadcastTo, imap, transpose, zeros } from 'leveled-arrays';\n`;
  expect(await submit(page, 'Run', imports + code)).toBe('Finished.');
  return page.locator('.output');
}

test('a large matrix is a heat map, with its scale, and its numbers folded under it', async () => {
  const output = await show(
    'transpose(imap([40, 30], ([j, i]) => (i + j === 1 ? NaN : 100 * i + j)));',
  );
  expect(await pictures(output, [0, 0], [0, 1], [29, 39])).toEqual([
    { kind: 'heat map', size: [30, 40], pixels: [LOW, PINK, HIGH] },
  ]);
  expect(await texts(output, '.scale')).toEqual(['02939']);
  await output.getByText('Numbers').click();
  await output.getByText('first 16 × 16').waitFor();
  expect((await texts(output, '.cell')).slice(15, 18)).toEqual(['15', 'NaN', '101']);
});

test('a huge matrix is sampled, a mask is drawn too, and words stay a grid', async () => {
  const output = await show(`broadcastTo(array([0, 1]), [5e7, 2]);
    imap([20, 20], ([i, j]) => i < j);
    imap([20, 20], () => 'word');
    zeros([20, 0]);`);
  expect(await pictures(output, [0, 0], [0, 1])).toEqual([
    { kind: 'heat map', size: [512, 2], pixels: [LOW, HIGH] },
    { kind: 'heat map', size: [20, 20], pixels: [LOW, HIGH] },
  ]);
  expect((await texts(output, 'figcaption'))[0]).toContain('sampled at 512 × 2');
});

test('[h, w, 3] and [h, w, 4] are images, with levels to 255 or to 1', async () => {
  const output = await show(`imap([8, 9, 3], ([i, j, c]) => [10 * i, 20 * j, 200][c]);
    imap([8, 9, 4], ([, , c]) => [1, 0, 0, 0.2][c]);
    imap([8, 9, 3], ([, , c]) => [-1000, 1000, -600][c]);
    zeros([2, 2, 3]);`);
  expect(await pictures(output, [2, 5])).toEqual([
    { kind: 'image', size: [8, 9], pixels: [[20, 100, 200, 255]] },
    { kind: 'image', size: [8, 9], pixels: [[255, 0, 0, 51]] },
    { kind: 'image', size: [8, 9], pixels: [[0, 255, 51, 255]] },
  ]);
  expect(await output.locator('.cell').count()).toBe(12);
});

test('a failed check draws expected beside got, and marks what differs', async () => {
  const page = await open.shared('#/lessons/tiles');
  await submit(page, 'Check', lesson('tiles').solution.replace('[1, 1]', '[0, 1]'));
  const [expected, got] = ['Expected', 'Got'].map((name) => page.getByRole('group', { name }));
  expect(await texts(expected, '.cell')).toEqual(['12', '15', '32', '35']);
  expect(await texts(got, '.cell')).toEqual(['5', '15', '25', '35']);
  expect(await texts(expected, '.differs')).toEqual(['12', '32']);
  expect(await texts(got, '.differs')).toEqual(['5', '25']);
  const [left, right] = [await expected.boundingBox(), await got.boundingBox()];
  expect([right.y - left.y, right.x > left.x]).toEqual([0, true]);
});

test('where the arrays are pictures, a third shows the pixels that differ', async () => {
  const page = await open.shared('#/lessons/einops');
  await submit(page, 'Check', lesson('einops').solution.replace('(p h) (q w)', '(q h) (p w)'));
  expect(await texts(page, '.missed .figures b')).toEqual(['Expected', 'Got', 'Differences']);
  // The two copies on the diagonal are right, and the other two have changed places.
  const [expected, got, marks] = await pictures(page.locator('.missed'), [0, 0], [0, 6], [4, 0]);
  expect(got.pixels).toEqual([0, 2, 1].map((k) => expected.pixels[k]));
  expect(marks.pixels.map(([red]) => red > 200)).toEqual([false, true, true]);
});

/** Upright stripes of red and blue, a pixel wide, which pool to purple. */
function stripes(height, width) {
  const png = new PNG({ height, width });
  for (let k = 0; k < height * width; k++) {
    png.data.set((k % width) % 2 ? [0, 0, 200, 255] : [200, 0, 0, 255], 4 * k);
  }
  return PNG.sync.write(png);
}

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...bytes]],
  );
  await page.locator('.editor').dispatchEvent('drop', { dataTransfer });
  return page.locator('.status', { hasText: name }).textContent();
}

test("lesson 7 pools a photograph, and then the reader's own", async () => {
  const page = await open.shared('#/lessons/avgp');
  const sizes = async () => (await pictures(page)).map(({ size }) => size.join(' × '));
  await submit(page, 'Run', lesson('avgp').solution);
  expect(await sizes()).toEqual(['256 × 256', '128 × 128']);
  const [[red, green]] = (await pictures(page, [80, 64]))[1].pixels;
  expect(red - green, "the mandrill's nose").toBeGreaterThan(100);

  expect(await drop(page, 'notes.txt', Buffer.from('words'))).toContain('is not a picture');
  expect(await drop(page, 'stripes.png', stripes(21, 35))).toContain('is now the photograph');
  await page.reload();
  await submit(page, 'Run');
  expect(await pictures(page, [0, 0])).toEqual([
    { kind: 'image', size: [16, 32], pixels: [[200, 0, 0, 255]] },
    { kind: 'image', size: [8, 16], pixels: [[100, 0, 100, 255]] },
  ]);

  const chooser = page.waitForEvent('filechooser');
  await press(page, 'Choose a file');
  const wide = { name: 'wide.png', mimeType: 'image/png', buffer: stripes(300, 1024) };
  await (await chooser).setFiles(wide);
  await page.locator('.status', { hasText: 'wide.png' }).waitFor();
  await submit(page, 'Run');
  expect(await sizes()).toEqual(['72 × 256', '36 × 128']);

  await press(page, 'Use the mandrill');
  await submit(page, 'Run');
  expect(await sizes()).toEqual(['256 × 256', '128 × 128']);
});
