// Serves the built site on this machine, and opens it in Chromium.

import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { openSite } from '../../scripts/site.js';
import { visit } from './actions.js';

/**
 * Gives `open(hash, options)`, which loads the site in a fresh profile. Beside Playwright's options,
 * `stored` is what local storage holds at first, and `before(page)` is called ahead of the load.
 * `open.shared(hash)` goes to an address in one page that lasts for the file, and so loads the
 * compiler once. A test fails if its page throws, or asks for anything from another server.
 */
export function useSite() {
  let site, shared;
  let faults = [];
  beforeAll(async () => {
    site = await openSite();
  });
  afterEach(async () => {
    const found = faults;
    const contexts = site.browser.contexts().filter((context) => context !== shared?.context());
    await Promise.all(contexts.map((context) => context.close()));
    faults = [];
    expect(found).toEqual([]);
  });
  afterAll(() => site?.close());

  async function open(hash, { stored = {}, before, ...options } = {}) {
    const { origin } = new URL(site.address);
    const localStorage = Object.entries(stored).map(([name, value]) => ({ name, value }));
    const context = await site.browser.newContext({
      permissions: ['clipboard-read', 'clipboard-write'],
      storageState: localStorage.length
        ? { cookies: [], origins: [{ origin, localStorage }] }
        : undefined,
      ...options,
    });
    const page = await context.newPage();
    page.setDefaultTimeout(90_000);
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('request', (request) => {
      const url = new URL(request.url());
      if (url.protocol !== 'data:' && url.origin !== origin) faults.push(request.url());
    });
    await before?.(page);
    await page.goto(site.address + hash);
    return page;
  }
  open.shared = async (hash) => (shared ? visit(shared, hash) : (shared = await open(hash)));
  return open;
}
