// Timing functions against one another.
import { collectAll, collectYoung } from './collect.js';

const ROUNDS = 21;
const WARM_UP_MS = 200;
/** A sample repeats a function that takes under QUICK_MS, for long enough to include its garbage. */
const QUICK_MS = 0.05;
const SAMPLE_MS = 20;
/** A function slower than this over all rounds sits some of them out. */
const BUDGET_MS = 1000;

export const median = (values) => values.toSorted((x, y) => x - y)[values.length >> 1];

/** Results land here, so that the engine cannot leave out the work. */
export let kept;

/** Milliseconds a call. Nobody pays for the garbage of the one before. */
function sample(run, calls) {
  kept = undefined;
  collectYoung();
  const start = performance.now();
  for (let call = 0; call < calls; call++) kept = run();
  return (performance.now() - start) / calls;
}

function warmUp(run) {
  let best = Infinity;
  let calls = 1;
  const end = performance.now() + WARM_UP_MS;
  for (let turn = 0; turn < 3 || performance.now() < end; turn++) {
    best = Math.min(best, sample(run, calls));
    calls = best < QUICK_MS ? Math.ceil(SAMPLE_MS / best) : 1;
  }
  return { run, calls, every: Math.min(7, Math.ceil((best * ROUNDS) / BUDGET_MS)), times: [] };
}

/** Runs the functions in turn, round after round, and gives the median milliseconds of each. */
export function race(runs) {
  collectAll();
  const entrants = runs.map(warmUp);
  for (let round = 0; round < ROUNDS; round++) {
    for (const { run, calls, every, times } of entrants) {
      if (round % every !== 0) continue;
      // An untimed call first: each starts with its own operands in the cache, not its rival's.
      sample(run, 1);
      // Two samples, or a full collection that comes every fourth call could fall on every other.
      times.push(sample(run, calls), sample(run, calls));
    }
  }
  return entrants.map(({ times }) => median(times));
}
