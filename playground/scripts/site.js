// Serves the built site on this machine, and starts Chromium.

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { preview } from 'vite';

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const path = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!path) throw new Error('Chromium is not on PATH: install it, or set CHROMIUM to its path.');
  return path;
}

export const launchChromium = (...args) =>
  chromium.launch({ executablePath: findChromium(), args });

export async function openSite() {
  const browser = await launchChromium('--disable-quic');
  // Served from a subfolder, as it would be on most hosts.
  const server = await preview({ base: '/site/', preview: { host: '127.0.0.1', port: 0 } });
  return {
    browser,
    address: server.resolvedUrls.local[0],
    close: () => browser.close().then(() => server.close()),
  };
}
