import { vi } from 'vitest';

/** Runs an example, and gives its exports and, as `printed`, what it wrote. */
export async function run(name) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    const exports = await import(`../../examples/${name}.ts`);
    return { ...exports, printed: log.mock.calls.map((words) => words.join(' ')).join('\n') };
  } finally {
    log.mockRestore();
  }
}
