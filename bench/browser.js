// Usage: node bench/browser.js [pattern]. The rows of cases/callbacks.js, in Chromium.
//
// It needs `npm ci` in playground/, and `chromium` on the PATH or its path in CHROMIUM.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../playground/scripts/site.js';

const root = fileURLToPath(new URL('..', import.meta.url));

/** An isolated page has a finer clock. */
const headers = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

const browser = await launchChromium('--js-flags=--expose-gc');
try {
  console.log(`Chromium ${browser.version()}`);
  const page = await browser.newPage();
  page.on('console', (message) => console.log(message.text()));
  // Every request is answered here, from the repository, so there is no server.
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url());
    const content = pathname.endsWith('.js')
      ? { path: join(root, pathname) }
      : { body: '', contentType: 'text/html' };
    return route.fulfill({ headers, ...content });
  });
  await page.goto('http://localhost/');
  await page.evaluate(async (pattern) => {
    const { exercise } = await import('/bench/exercise.js');
    const { compare } = await import('/bench/compare.js');
    const { default: cases } = await import('/bench/cases/callbacks.js');
    // Chromium keeps freed pages in proportion to those in use. Fresh ones would hide the loops.
    globalThis.ballast = Array.from({ length: 1000 }, () => new ArrayBuffer(800_000));
    exercise();
    // These arrays are a tenth of the size, so a callback needs more calls to earn its loop.
    const warmed = (row) => ({
      ...row,
      prepare() {
        const contenders = row.prepare();
        for (let call = 0; call < 200; call++) contenders.ours();
        return contenders;
      },
    });
    compare(cases.filter(({ name }) => new RegExp(pattern).test(name)).map(warmed));
  }, process.argv[2] ?? '');
} finally {
  await browser.close();
}
