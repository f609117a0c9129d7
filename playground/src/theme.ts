// Light or dark: the system's choice, until the reader makes one.

import { recall, remember } from './storage';

const system = matchMedia('(prefers-color-scheme: dark)');
const listeners: ((dark: boolean) => void)[] = [];

function isDark(): boolean {
  const chosen = recall('theme');
  return chosen ? chosen === 'dark' : system.matches;
}

const announce = (): void => listeners.forEach((listener) => listener(isDark()));
system.addEventListener('change', announce);

/** Calls `listener` now and at every change. */
export function followTheme(listener: (dark: boolean) => void): void {
  listeners.push(listener);
  listener(isDark());
}

export function toggleTheme(): void {
  remember('theme', isDark() ? 'light' : 'dark');
  announce();
}
