// Ten times the elements. A larger array leaves the cache and is given fresh pages, whoever loops
// over it, so a hand-written loop grows beside ours.
import { input } from './inputs.js';
import * as la from './library.js';
import { added, affine, correlate3x3, pool2x2, total, transposed } from './loops.js';
import { allocated } from './memory.js';
import { race } from './race.js';
import { duration, figure, printHead, printRow, verdict } from './report.js';

/** Time may grow as the work does, or as the loop's time does, and by a quarter more for noise. */
const NOISE = 1.25;
const COLUMNS = 1000;

const weights = input([3, 3]);
const thin = input([COLUMNS, 64]);

const growing = (label, ours, byHand) => ({ name: `growth of ${label}`, ours, byHand });

export const growthCases = [
  growing('avgp', la.avgp, pool2x2),
  growing('sum', la.sum, total),
  growing(
    'add',
    (a) => la.add(a, a),
    (data) => added(data, data),
  ),
  growing('transposed copy', (a) => la.toFlat(la.transpose(a)), transposed),
  growing('imap with sel', (a) => la.imapLike(a, (ix) => 2 * la.sel(a, ix) + 1), affine),
  growing(
    'correlate by 3×3',
    (a) => la.correlate(a, weights.array),
    (...given) => correlate3x3(...given, weights.data),
  ),
  growing('matmul by 1000×64', (a) => la.matmul(a, thin.array)),
];

export function reportGrowth(cases) {
  printHead(
    cases,
    'Growth from 1000×1000 to 10000×1000',
    'work',
    'ours, large',
    'time',
    "loop's time",
    'memory',
    'time target',
    'memory target',
  );
  for (const { name, ours, byHand } of cases) {
    const inputs = [1000, 10_000].map((rows) => input([rows, COLUMNS]));
    const runs = inputs.map(
      ({ array }) =>
        () =>
          ours(array),
    );
    const loops = byHand
      ? inputs.map(
          ({ data, shape }) =>
            () =>
              byHand(data, ...shape),
        )
      : [];
    const [small, large, smallLoop, largeLoop] = race([...runs, ...loops]);
    const [fewer, more] = runs.map(allocated);
    printRow(
      `\`${name}\``,
      duration(large),
      figure(large / small),
      byHand ? figure(largeLoop / smallLoop) : '',
      figure(more / fewer),
      verdict(large / small, Math.round(NOISE * Math.max(10, byHand ? largeLoop / smallLoop : 0))),
      verdict(more / fewer, 10.5),
    );
  }
}
