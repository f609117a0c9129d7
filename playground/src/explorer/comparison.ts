// Why there is a level 3: the same four extents, cut at level 2 and at level 3.

import type { Shape } from 'leveled-arrays';
import { h, withCode } from '../dom';
import { asValue } from '../spelling';
import { drawElements } from './figures';
import { type AnyCut, cutUp } from './model';

const WIDTH = 6;

// prettier-ignore
const ATTEMPTS: { shape: Shape; cut: AnyCut; right: boolean; title: string; why: string }[] = [
  {
    shape: [2, 3, 2, 2], cut: [0, 2], right: false, title: 'Level 2, tile sizes last',
    why: 'The cells are 2 × 2, but `reshape` keeps the order, so each holds four elements in a run.',
  },
  {
    shape: [2, 2, 3, 2], cut: [0, 2], right: false, title: 'Level 2, extents in order',
    why: 'Now the second and fourth extents span a tile, but no cut of a list takes just those two.',
  },
  {
    shape: [[2, 2], [3, 2]], cut: [1, 1], right: true, title: 'Level 3',
    why: 'The same extents as a matrix. The two that span a tile form a column, and a cut takes it.',
  },
];

export const addressOf = (shape: Shape, cut: AnyCut, width: number): string =>
  `#/cuts?${new URLSearchParams({ shape: asValue(shape), cut: asValue(cut), width: `${width}` })}`;

export const drawComparison = (): HTMLElement =>
  h(
    'section',
    { class: 'comparison' },
    h('h2', {}, 'Why level 3? Cutting a 4 × 6 matrix into 2 × 2 tiles'),
    h(
      'div',
      { class: 'cards' },
      ...ATTEMPTS.map(({ shape, cut, right, title, why }) =>
        h(
          'div',
          { class: `card ${right ? 'met' : 'missed'}` },
          h('h3', {}, h('span', { class: 'mark' }, right ? '✓' : '✗'), title),
          h(
            'a',
            { href: addressOf(shape, cut, WIDTH) },
            `${asValue(shape)} cut at ${asValue(cut)}`,
          ),
          drawElements(cutUp(shape, cut), WIDTH),
          h('p', {}, ...withCode(why)),
        ),
      ),
    ),
  );
