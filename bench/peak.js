// The most memory that one call holds at once. Each is measured in a process of its own, which is
// this file, with the allocator and the collector as a user has them.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { input } from './inputs.js';
import { along, mean, ranked, sub } from './library.js';
import { figure, printHead, printRow, verdict } from './report.js';

const centre = (row) => sub(row, mean(row));

export const peakCases = [
  [156_250, 64],
  [2_500_000, 4],
].flatMap((shape) =>
  Object.entries({ along: (a) => along(a, [1], centre), ranked: (a) => ranked(a, 1, centre) }).map(
    ([label, f]) => ({
      name: `peak of ${label} by r => sub(r, mean(r)), ${shape.join('×')}`,
      shape,
      f,
    }),
  ),
);

const script = fileURLToPath(import.meta.url);

export function reportPeaks(cases) {
  printHead(cases, 'Growth of the resident set', 'work', 'result', 'peak over result', 'target');
  for (const { name } of cases) {
    const { bytes, grown } = JSON.parse(
      execFileSync(process.execPath, [script, name], { env: {} }),
    );
    const ratio = grown / bytes;
    printRow(`\`${name}\``, `${figure(bytes / 1e6)} MB`, figure(ratio), verdict(ratio, 2));
  }
}

if (process.argv[1] === script) {
  const { shape, f } = peakCases.find(({ name }) => name === process.argv[2]);
  const { array } = input(shape);
  const before = process.memoryUsage.rss();
  const bytes = 8 * f(array).size;
  console.log(JSON.stringify({ bytes, grown: 1024 * process.resourceUsage().maxRSS - before }));
}
