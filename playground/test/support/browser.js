// Serves the built site on this machine, and opens it in Chromium.

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { preview } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const path = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!path) throw new Error('Chromium is not on PATH: install it, or set CHROMIUM to its path.');
  return path;
}

/**
 * Gives `open(hash, options)`, which loads the site in a fresh profile. A test fails if its page
 * throws, or asks for anything from another server.
 */
export function useSite() {
  let server, browser;
  let faults = [];
  beforeAll(async () => {
    // Served from a subfolder, as it would be on most hosts.
    server = await preview({ base: '/site/', preview: { host: '127.0.0.1', port: 0 } });
    browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] });
  });
  afterEach(async () => {
    const found = faults;
    await Promise.all(browser.contexts().map((context) => context.close()));
    faults = [];
    expect(found).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });
  return async (hash, options = {}) => {
    const [site] = server.resolvedUrls.local;
    const permissions = ['clipboard-read', 'clipboard-write'];
    const page = await (await browser.newContext({ permissions, ...options })).newPage();
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('request', (request) => {
      const { origin, protocol } = new URL(request.url());
      if (protocol !== 'data:' && origin !== new URL(site).origin) faults.push(request.url());
    });
    await page.goto(site + hash);
    return page;
  };
}
