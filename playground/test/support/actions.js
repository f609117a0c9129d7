// What a reader does at the editor.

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
