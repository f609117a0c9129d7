// What a reader does at the editor.

import { deflateSync } from 'node:zlib';

/** Pastes, since typing would close brackets and indent. */
export async function enter(page, code) {
  await page.getByRole('textbox', { name: 'TypeScript code' }).focus();
  await page.evaluate((text) => navigator.clipboard.writeText(text), code);
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press(code === '' ? 'Delete' : 'ControlOrMeta+V');
}

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

/** The status line, once the job is over. */
export const verdict = (page) => page.locator('.status', { hasNotText: 'Running…' }).textContent();

export async function submit(page, action, code) {
  if (code !== undefined) await enter(page, code);
  await press(page, action);
  return verdict(page);
}

export const texts = (page, selector) => page.locator(selector).allTextContents();

/** Goes to another page of the site, or afresh to the same one, without loading the site again. */
export async function visit(page, hash) {
  const shown = page.locator('main > :not(.loading, .skip)');
  await shown.evaluate((element, to) => {
    element.classList.add('loading');
    if (location.hash === to) dispatchEvent(new Event('hashchange'));
    else location.hash = to;
  }, hash);
  await shown.waitFor();
  return page;
}

/** The code in the editor. Monaco draws only the lines in sight, so it is copied out. */
export async function codeIn(page) {
  await page.getByRole('textbox', { name: 'TypeScript code' }).focus();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('ControlOrMeta+C');
  return page.evaluate(() => navigator.clipboard.readText());
}

export const linkTo = (code, page = '#/editor') =>
  `${page}?code=${deflateSync(code).toString('base64url')}`;

/** The size of each picture in `scope`, and its pixels at these [row, column]s. */
export const pictures = (scope, ...places) =>
  scope.locator('.picture canvas').evaluateAll(
    (all, places) =>
      all.map((canvas) => ({
        kind: canvas.ariaLabel,
        size: [canvas.height, canvas.width],
        pixels: places.map(([i, j]) => [...canvas.getContext('2d').getImageData(j, i, 1, 1).data]),
      })),
    places,
  );
