// The tutorial's pictures. Every element, colour and verdict in them is computed by the library.

import {
  array,
  avgp,
  blocks,
  cuts,
  finAdd,
  finMul,
  imap,
  iota,
  isFin,
  map,
  nest,
  rankedCut,
  reshape,
  sel,
  vector,
} from 'leveled-arrays';
import { diamond, list, positions, tree } from 'leveled-arrays/containers';
import { rearrange } from 'leveled-arrays/einops';
import {
  arrow,
  branches,
  code,
  column,
  cutLine,
  grid,
  label,
  picture,
  row,
  swatches,
  table,
} from './tutorial-svg.js';

const written = (value) => JSON.stringify(value).replaceAll(',', ', ');
const matrix = (a, tintOf) => grid([...a], a.shape.at(-1), tintOf);
const counting = (shape) => imap(shape, ([i, j]) => i * shape[1] + j + 1);

/** The number of the cell that holds each element of `a`, whose elements all differ. */
function cellsOf(a, nested) {
  const cells = Array.from(nested, (cell) => [...cell]);
  return Array.from(a, (element) => cells.findIndex((cell) => cell.includes(element)));
}

const byCell = (a, nested) => matrix(a, (k) => cellsOf(a, nested)[k]);

/** A shape of level 2 or 3, with a line where the cut falls between its columns. */
function cutShape(shape, cut) {
  const [outer, inner] = rankedCut(shape, cut).map((part) =>
    part.length > 0 ? matrix(array(part)) : null,
  );
  return row(5, outer, cutLine((outer ?? inner).height + 14), inner);
}

function fin() {
  const v = vector([10, 20, 30]);
  const tried = [0, 1, 2, 3];
  const element = (i) => (isFin(v.shape, i) ? grid([sel(v, i)], 1, () => 0) : label('✗', 'bad'));
  const verdict = (i) => (isFin(v.shape, i) ? code(`Fin<${v.shape}>`) : label('rejected', 'bad'));
  const rows = [
    [label('index'), ...tried.map((i) => label(`${i}`, 'code'))],
    [label('element'), ...tried.map(element)],
    [null, ...tried.map(verdict)],
  ];
  return picture('The indices of a vector', table(rows, 14, 6));
}

function tabulated() {
  const a = imap([2, 3], ([i, j]) => 10 * i + j);
  const rows = [
    [label(`the indices of ${written(a.shape)}`), code('10 * i + j'), label('the array')],
    [matrix(map(iota(a.shape), written)), arrow, matrix(a, () => 0)],
  ];
  return picture('From indices to elements', table(rows, 12, 8));
}

function tower() {
  const a = reshape(counting([4, 6]), [
    [2, 2],
    [3, 2],
  ]);
  const shape = array(a.shape);
  const below = vector(shape.shape);
  const describe = (array, itself) =>
    label(`the shape of a level-${array} array, itself a level-${itself} array`);
  const rows = [
    [grid([...a], 6), label(`a level-${a.level} array of ${a.size} elements`)],
    [matrix(shape, () => 0), describe(a.level, shape.level)],
    [grid([...below], below.size, () => 1), describe(shape.level, below.level)],
    [grid([below.shape], 1, () => 2), describe(below.level, 0)],
    [code('null'), label('the shape of a level-0 array')],
  ];
  return picture('A tower of shapes', table(rows, 16, 16));
}

function everyCut() {
  const a = counting([2, 3]);
  const all = cuts(a.shape);
  const count = ({ size }) => `${size} ${size === 1 ? 'cell' : 'cells'}`;
  const rows = [
    all.map(([, k]) => label(`nest(a, ${k})`, 'code')),
    all.map((cut) => cutShape(a.shape, cut)),
    all.map((cut) => byCell(a, nest(a, cut))),
    all.map((cut) =>
      label(`${count(nest(a, cut))} of shape ${written(rankedCut(a.shape, cut)[1])}`),
    ),
  ];
  return picture('Every cut of a matrix', table(rows, 26, 10));
}

function poolingCut() {
  const a = counting([6, 20]);
  const attempt = (shape, cut) => {
    const cells = nest(reshape(a, shape), cut);
    const right = String(cellsOf(a, cells)) === String(cellsOf(a, blocks(a, [3, 5])));
    return [
      label(`${right ? '✓' : '✗'} level ${cells.level}`, right ? 'good' : 'bad'),
      column(6, cutShape(shape, cut), code(written(shape))),
      swatches(cellsOf(a, cells), a.shape[1]),
    ];
  };
  const rows = [
    [null, label('the shape, and its cut'), label('the matrix, coloured by cell')],
    attempt([2, 4, 3, 5], 2),
    attempt(
      [
        [2, 3],
        [4, 5],
      ],
      [1, 1],
    ),
  ];
  return picture('Tiling a matrix wrongly at level 2 and rightly at level 3', table(rows, 22, 18));
}

function pooling() {
  const a = counting([4, 6]);
  const rows = [
    [code('[2*m, 2*n]'), null, code('[m, n]')],
    [byCell(a, blocks(a, [2, 2])), arrow, matrix(avgp(a), (k) => k)],
  ];
  return picture('Average pooling', table(rows, 16, 8));
}

function listOfLists() {
  const extents = [2, 3];
  const all = [...positions(diamond(list, list), { shape: extents.length, extents })];
  const choices = extents.map((n, k) => grid([...positions(list, n)], n, () => k));
  const rows = [
    [
      label('a list of lengths'),
      null,
      label('pick one in each'),
      null,
      label(`${all.length} positions`),
    ],
    [
      grid(extents, 1, (k) => k),
      arrow,
      column(3, ...choices),
      arrow,
      grid(all.map(written), extents.at(-1)),
    ],
  ];
  return picture('The positions of list ⋄ list', table(rows, 10, 8));
}

function trees() {
  const leaf = [null, null];
  const shapes = [leaf, [null, leaf], [[null, leaf], leaf]];
  const spelled = (shape) => written(shape).replaceAll(written(leaf), 'leaf');
  const rows = [
    shapes.map((shape) => branches([...positions(tree, shape)])),
    shapes.map((shape) => code(shape === leaf ? `leaf = ${written(leaf)}` : spelled(shape))),
  ];
  return picture('Trees, and their positions', table(rows, 36, 10));
}

function below() {
  const tiles = imap([3, 2], ([i, p]) => finAdd(finMul(i, 2), p));
  const step = (words, a, kind) => [
    code(words),
    matrix(a, (k) => Math.floor(k / a.shape[1])),
    label(kind, 'code'),
  ];
  const bound = (a) => `Below<${Math.max(...a) + 1}>`;
  const doubled = imap([3, 1], ([i]) => finMul(i, 2));
  const steps = [
    step(
      'i',
      imap([3, 1], ([i]) => i),
      'Fin<3>',
    ),
    [null, arrow, null],
    step('finMul(i, 2)', doubled, bound(doubled)),
    [null, arrow, null],
    step('finAdd(…, p)', tiles, bound(tiles)),
  ];
  const rows = [0, 1, 2].map((k) => steps.map((boxes) => boxes[k]));
  return picture('The bounds of a product and of a sum', table(rows, 18, 8));
}

function rearranged() {
  const house = [
    '110000550000',
    '110005555000',
    '000055555500',
    '000555555550',
    '000044444400',
    '000043344400',
    '000043344400',
    '222222222222',
  ];
  const a = array(house.map((line) => [...line].map(Number)));
  const patterns = [
    ['h w -> h w', undefined],
    ['h w -> w h', undefined],
    ['h (k w) -> (k h) w', { k: 2 }],
    ['h (w k) -> h (k w)', { k: 2 }],
  ];
  const results = patterns.map(([pattern, sizes]) => rearrange(a, pattern, sizes));
  const rows = [
    results.map((result) => swatches([...result], result.shape[1])),
    patterns.map(([pattern]) => label(pattern.split(' ->')[0], 'code')),
    patterns.map(([pattern]) => label(pattern.slice(pattern.indexOf('->')), 'code')),
    results.map(({ shape }) => code(written(shape))),
  ];
  return picture('Rearranging a picture, with k = 2', table(rows, 26, 4));
}

export const drawPictures = () => ({
  'fin.svg': fin(),
  'imap.svg': tabulated(),
  'tower.svg': tower(),
  'cuts.svg': everyCut(),
  'pooling-cut.svg': poolingCut(),
  'avgp.svg': pooling(),
  'trees.svg': trees(),
  'diamond.svg': listOfLists(),
  'below.svg': below(),
  'rearrange.svg': rearranged(),
});
