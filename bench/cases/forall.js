import { forall, param, reshape, zeros } from '../library.js';
import { plain } from '../peers.js';

const x = zeros([8, 16, 32]);
const weights = { w: zeros([32, 64]), bias: zeros([64]) };
const y = zeros([128, 64]);
const layer = { w: ['d', 'e'], bias: ['e'] };

/** The body does no work, so all the time is what `forall` adds to a call with shapes met before. */
const overhead = (label, f, ...values) => ({
  name: `forall, a repeated call: ${label}`,
  target: ['reshape', 3],
  prepare: () => ({
    ours: () => f(...values).size,
    peers: [plain('reshape', () => reshape(y, [64, 128]).size)],
  }),
});

export default [
  overhead(
    'halve',
    forall([['2*m', '2*n']], () => y),
    y,
  ),
  overhead(
    'three arrays and a size',
    forall([['b', 't', 'h*k'], { w: ['h*k', 'e'], bias: ['e'] }, param.size('h')], () => y),
    x,
    weights,
    4,
  ),
  overhead(
    "linear, with '...b' and a result",
    forall([['...b', 'd'], layer], ['...b', 'e'], () => y),
    x,
    weights,
  ),
];
