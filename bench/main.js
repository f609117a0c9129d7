// Usage: node bench/main.js [pattern]. A regular expression chooses the rows to run.
//
// The first touch of a page can cost far more than the arithmetic on it, and whether a result lands
// on fresh pages is the allocator's whim. So the benchmark runs in a process that keeps its pages.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { peakCases, reportPeaks } from './peak.js';

const GLIBC_KEEPS_PAGES = { MALLOC_MMAP_MAX_: '0', MALLOC_TRIM_THRESHOLD_: '4000000000' };
// Collecting between samples would otherwise shrink the young generation from its usual 16 MB.
const FLAGS = ['--expose-gc', '--min-semi-space-size=16'];

const script = fileURLToPath(new URL('run.js', import.meta.url));
const { status } = spawnSync(process.execPath, [...FLAGS, script, ...process.argv.slice(2)], {
  env: { ...process.env, ...GLIBC_KEEPS_PAGES },
  stdio: 'inherit',
});
// From here, since a process starts with the peak of its parent.
reportPeaks(peakCases.filter(({ name }) => new RegExp(process.argv[2] ?? '').test(name)));
process.exitCode = status ?? 1;
