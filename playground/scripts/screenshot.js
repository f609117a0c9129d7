// Takes the README's picture of the built site: a shape error as a sentence, beside a result.

import { fileURLToPath } from 'node:url';
import { openSite } from './site.js';

const CODE = `import { forall, zeros } from 'leveled-arrays';
import { reduce } from 'leveled-arrays/einops';
import { photo } from './photo';

// Checked once, for all m and n.
const halve = forall([['2*m', '2*n', 3]], (_, a) =>
  reduce(a, '(h 2) (w 2) c -> h w c', 'mean'));

console.log(halve(photo), halve(halve(halve(photo))));

const frame = halve(zeros([480, 642, 3]));
const thumbnail = () => halve(frame);`;

const path = fileURLToPath(new URL('../../docs/pictures/playground.png', import.meta.url));
const site = await openSite();
try {
  const page = await site.browser.newPage({ viewport: { width: 980, height: 530 } });
  page.setDefaultTimeout(120_000);
  await page.addInitScript((code) => localStorage.setItem('leveled-arrays:editor', code), CODE);
  await page.goto(`${site.address}#/editor`);
  await page.getByRole('button', { name: 'Run' }).click();
  await page.locator('.status', { hasText: 'Finished' }).waitFor();
  await page.locator('.problems .sentence', { hasText: 'is not 2*n' }).waitFor();
  await page.locator('.view-line').getByText('frame', { exact: true }).first().click();
  await page.locator('.type-line', { hasText: 'const frame' }).waitFor();
  await page.getByRole('main').focus();
  await page.mouse.move(0, 0);
  await page.screenshot({ path });
} finally {
  await site.close();
}
