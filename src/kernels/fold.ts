// The loop of `reduce` and `scan` for as long as their callback gives numbers, which the engine can
// then keep in a register.

import type { Data } from './dtype';
import { specialise } from './specialise';

/**
 * Folds in `count` elements of `data`, `step` apart from `i` on. The results go to `out`, `toStep`
 * apart from `to` on, and each is made from the one that lies `back` before it. A result that is no
 * number goes to `misfits` and ends the loop. Gives the number of elements that have been folded in.
 */
export const foldLoop = /* @__PURE__ */ specialise(
  (
    f: (accumulated: unknown, x: unknown) => unknown,
    out: Data<number>,
    to: number,
    toStep: number,
    back: number,
    data: Data,
    i: number,
    step: number,
    count: number,
    misfits: unknown[],
  ): number => {
    let last = +out[to - back];
    let done = 0;
    let misfit;
    to |= 0;
    i |= 0;
    for (
      count |= 0, back |= 0, step |= 0, toStep |= 0;
      done < count;
      done++, to = (to + toStep) | 0, i = (i + step) | 0
    ) {
      const above = out[to - back];
      const y = f(back > 1 ? above : last, data[i]);
      if (typeof y !== 'number') {
        misfit = y;
        break;
      }
      out[to] = last = y;
    }
    return done < count ? done + misfits.push(misfit) : done;
  },
);
