import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The programs that were written against a release. */
export const releasedPrograms = readdirSync('test/released', { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => join('test/released', name))
  .map((path) => ({ path, source: readFileSync(path, 'utf8') }));
