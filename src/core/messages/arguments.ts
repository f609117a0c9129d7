/** Refuses a callback that is no function, even where an empty array would never call it. */
export function checkCallback(operation: string, f: unknown): void {
  if (typeof f !== 'function') {
    throw new TypeError(`${operation} needs a function, not ${f === null ? f : typeof f}`);
  }
}
