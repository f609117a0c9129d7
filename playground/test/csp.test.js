// The built library, unbundled, on a page that allows its own scripts and nothing more.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useSite } from './support/browser.js';

const open = useSite();
const PAGE = '<!doctype html><script type="module" src="./probe.js"></script><output></output>';

async function probeUnder(policy) {
  const page = await open('#/cuts');
  await page.route('**/strict/**', (route) => {
    const name = route.request().url().split('/').at(-1);
    const headers = { 'content-security-policy': policy };
    if (name === '') return route.fulfill({ headers, contentType: 'text/html', body: PAGE });
    const path = name === 'probe.js' ? './support/probe.js' : `../../dist/${name}`;
    const body = readFileSync(new URL(path, import.meta.url));
    return route.fulfill({ contentType: 'text/javascript', body });
  });
  await page.goto(new URL('strict/', page.url()).href);
  return JSON.parse(await page.locator('output:not(:empty)').textContent());
}

const RESULTS = { pooled: [[2.5, 6.5]], productIsRight: true, positions: 6 };

test('the library works where eval and WebAssembly are forbidden', async () => {
  expect(await probeUnder("default-src 'none'; script-src 'self'")).toEqual({
    ...RESULTS,
    canEval: false,
    canCompileWasm: false,
  });
});

test('it gives the same results where WebAssembly is allowed', async () => {
  expect(await probeUnder("default-src 'none'; script-src 'self' 'wasm-unsafe-eval'")).toEqual({
    ...RESULTS,
    canEval: false,
    canCompileWasm: true,
  });
});
