// A project in a temporary folder that installs the package as a user would.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, output: stdout + stderr };
}

export function mustRun(...args) {
  const { status, stdout, output } = run(...args);
  if (status !== 0) throw new Error(`${args.slice(1).join(' ')} failed:\n${output}`);
  return stdout;
}

export function createConsumer() {
  const folder = mkdtempSync(join(tmpdir(), 'leveled-arrays-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const write = (name, text) => writeFileSync(join(folder, name), text);
  write('package.json', '{ "private": true }');
  return {
    folder,
    write,
    install: (source) => mustRun(folder, 'npm', 'install', '--no-audit', '--no-fund', source),
    /** Packs the present build into the folder. */
    pack() {
      const name = mustRun(
        '.',
        'npm',
        'pack',
        '--ignore-scripts',
        '--silent',
        '--pack-destination',
        folder,
      );
      return join(folder, name.trim().split('\n').at(-1));
    },
  };
}
