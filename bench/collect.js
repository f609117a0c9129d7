// Putting memory into the same state for everyone.

/** Dead buffers are freed on another thread, which only the next collection waits for. */
export function collectYoung() {
  globalThis.gc({ type: 'minor' });
  globalThis.gc({ type: 'minor' });
}

/** This also discards compiled code, so it never comes between a warm-up and a timing. */
export function collectAll() {
  globalThis.gc();
  collectYoung();
}

/** Touches the pages that results will later be given. */
export function touchPages(megabytes) {
  Array.from({ length: megabytes }, () => new Uint8Array(2 ** 20).fill(1));
  collectAll();
}
