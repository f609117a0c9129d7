// Drafts, progress and the theme. Where the browser refuses to store them, they last for the visit.

const PREFIX = 'leveled-arrays:';
const visit = new Map<string, string>();

export function recall(key: string): string | undefined {
  try {
    return visit.get(key) ?? localStorage.getItem(PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: string): void {
  visit.set(key, value);
  try {
    localStorage.setItem(PREFIX + key, value);
  } catch {
    // Storage is full or switched off.
  }
}

export function forget(key: string): void {
  visit.delete(key);
  try {
    localStorage.removeItem(PREFIX + key);
  } catch {
    // Storage is switched off.
  }
}
