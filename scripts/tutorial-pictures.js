// The tutorial's pictures. Every element, colour and verdict in them is computed by the library.

import {
  array,
  avgp,
  blocks,
  cuts,
  equals,
  imap,
  iota,
  isFin,
  map,
  mean,
  nest,
  rankedCut,
  reshape,
  sel,
  vector,
} from 'leveled-arrays';
import { diamond, list, positions } from 'leveled-arrays/containers';
import { arrow, code, column, cutLine, grid, label, picture, row, table } from './tutorial-svg.js';

const written = (value) => JSON.stringify(value).replaceAll(',', ', ');
const matrix = (a, tintOf) => grid([...a], a.shape.at(-1), tintOf);
const counting = (shape) => imap(shape, ([i, j]) => i * shape[1] + j + 1);

/** The matrix `a`, whose elements all differ, coloured by the cell that holds each one. */
function byCell(a, nested) {
  const cells = Array.from(nested, (cell) => [...cell]);
  return matrix(a, (k) => cells.findIndex((cell) => cell.includes([...a][k])));
}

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
  const rows = [
    [
      label(`level ${a.level}`),
      null,
      label(`level ${shape.level}`),
      null,
      label(`level ${below.level}`),
      null,
      label('level 0'),
    ],
    [
      grid([...a], 6),
      arrow,
      matrix(shape, () => 0),
      arrow,
      grid([...below], below.size, () => 1),
      arrow,
      grid([below.shape], 1, () => 2),
    ],
    [
      label(`an array of ${a.size} elements`),
      null,
      label('its shape'),
      null,
      label('its shape'),
      null,
      label('its shape'),
    ],
  ];
  return picture('A tower of shapes', table(rows, 10, 8));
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
  const a = array([
    [1, 2, 5, 6],
    [3, 4, 7, 8],
  ]);
  const attempt = (shape, cut) => {
    const cells = nest(reshape(a, shape), cut);
    const means = reshape(map(cells, mean), [1, 2]);
    const right = equals(means, avgp(a));
    return [
      column(
        6,
        label(`${right ? '✓' : '✗'} level ${cells.level}`, right ? 'good' : 'bad'),
        cutShape(shape, cut),
        code(written(shape)),
      ),
      byCell(a, cells),
      arrow,
      row(14, ...Array.from(cells, (cell, k) => grid([...cell], 2, () => k))),
      arrow,
      matrix(means, (k) => k),
    ];
  };
  const rows = [
    [
      label('the shape, and its cut'),
      label('the matrix'),
      null,
      label('the cells'),
      null,
      label('their means'),
    ],
    attempt([1, 2, 2, 2], 2),
    attempt(
      [
        [1, 2],
        [2, 2],
      ],
      [1, 1],
    ),
  ];
  return picture('Tiling a matrix wrongly at level 2 and rightly at level 3', table(rows, 22, 24));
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

export const drawPictures = () => ({
  'fin.svg': fin(),
  'imap.svg': tabulated(),
  'tower.svg': tower(),
  'cuts.svg': everyCut(),
  'pooling-cut.svg': poolingCut(),
  'avgp.svg': pooling(),
  'diamond.svg': listOfLists(),
});
