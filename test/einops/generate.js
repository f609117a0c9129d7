// Random patterns, and what they mean by a naive definition that shares nothing with the library.
// A side is a list of groups of axes, and an axis is `{ word, size }`. Choices come from a
// `below(n)`, and the axes of an ellipsis have the word '...'.

import { define } from '../support/model.js';
import { positions, times } from '../support/shapes.js';

const NAMES = ['b', 'h', 'w', 'c', 'p1', 'head_dim', 'length', 'constructor', 'Δ'];

export const extentsOf = (side) => side.map((group) => times(group.map(({ size }) => size)));

/** The index of a side at which each axis has its place in `at`. */
const indexOf = (side, at) =>
  side.map((group) => group.reduce((i, axis) => i * axis.size + at.get(axis), 0));

/** Calls `f` with every place of some axes, in row-major order, added to those in `at`. */
const everyPlace = (axes, at, f) =>
  positions(axes.map(({ size }) => size)).map((ix) =>
    f(new Map([...at, ...axes.map((axis, k) => [axis, ix[k]])])),
  );

/** The model whose elements are `f` of the operands' elements, listed over the axes that go. */
export function meaning({ lefts, right }, models, dtype, f) {
  const gone = [...new Set(lefts.flat(2))].filter((axis) => !right.flat().includes(axis));
  const values = everyPlace(right.flat(), [], (kept) =>
    f(
      everyPlace(gone, kept, (at) => lefts.map((side, k) => models[k].get(indexOf(side, at)))),
      gone.map(({ size }) => size),
    ),
  );
  let next = 0;
  return define(extentsOf(right), dtype, () => values[next++]);
}

export function patterns(below) {
  const oneIn = (n) => below(n) === n - 1;
  const shuffled = (items) => {
    const left = [...items];
    return items.map(() => left.splice(below(left.length), 1)[0]);
  };
  const size = () => (oneIn(14) ? 0 : 1 + below(4));
  const named = (words) => words.map((word) => ({ word, size: size() }));
  const ellipsis = () => named(Array(below(3)).fill('...'));
  const anonymous = () => {
    const n = 2 + below(2);
    return oneIn(3) ? [{ word: `${n}`, size: n }] : [];
  };

  /** Groups some axes, among which the list of an ellipsis's axes counts as one. */
  function side(axes, { groupsDots = false, ones = true, groups = true } = {}) {
    const items = [];
    for (const axis of axes) {
      const joins = (x) => groups && (groupsDots || !Array.isArray(x));
      const last = items.at(-1);
      if (last?.every(joins) && joins(axis) && oneIn(2)) last.push(axis);
      else items.push([axis]);
      if (ones && oneIn(8)) items.push([]);
    }
    const isBare = items.map((item) => item.length === 1 && !(groupsDots && oneIn(5)));
    const texts = items.map((item, k) => {
      const words = item.map((axis) => axis.word ?? '...').join(oneIn(6) ? '  ' : ' ');
      return isBare[k] ? words : words === '' && oneIn(2) ? '1' : `(${words})`;
    });
    const text = texts.join(' ');
    return {
      text: oneIn(4) ? text.replaceAll(') (', ')(') : text,
      groups: items.flatMap((item, k) => (isBare[k] ? item.flat().map((x) => [x]) : [item.flat()])),
    };
  }

  const arrow = () => ['->', ' -> ', '  ->'][below(3)];

  function twoSided(op) {
    const [fresh, ...words] = shuffled(NAMES).slice(0, 1 + below(6));
    const axes = [...named(words), ...(oneIn(3) ? [ellipsis()] : [])];
    const added = op === 'repeat' ? named(oneIn(4) ? [] : [fresh]) : [];
    const kept = axes.filter(() => op !== 'reduce' || !oneIn(3));
    const left = side(shuffled([...axes, ...(op === 'reduce' ? anonymous() : [])]));
    const right = side(shuffled([...kept, ...added, ...(op === 'repeat' ? anonymous() : [])]), {
      groupsDots: true,
    });
    const given = left.groups.flatMap((group) => {
      // A zero leaves the other sizes of its group open.
      const free = group.find(({ size }) => size === 0) ?? group[below(group.length || 1)];
      const isOpen = group.filter(({ size }) => size === 0).length > 1 || oneIn(6);
      return group.filter((axis) => (isOpen || axis !== free) && NAMES.includes(axis.word));
    });
    return {
      op,
      pattern: left.text + arrow() + right.text,
      sizes: Object.fromEntries([...given, ...added].map(({ word, size }) => [word, size])),
      lefts: [left.groups],
      right: right.groups,
    };
  }

  function einsum() {
    const inLetters = oneIn(3);
    const axes = named(shuffled(inLetters ? [...'ijkAB'] : NAMES).slice(0, 1 + below(5)));
    const dots = oneIn(4) ? ellipsis().slice(0, 7 - axes.length) : undefined;
    const options = { ones: false, groups: false };
    const terms = Array.from({ length: oneIn(8) ? 6 + below(2) : 1 + below(4) }, (_, k) => {
      const own = Array.from({ length: below(4) }, () => axes[below(axes.length)]);
      return shuffled([
        ...own,
        ...(dots && (k === 0 || oneIn(2)) ? [dots.slice(k && below(2))] : []),
      ]);
    });
    const used = [...new Set(terms.flat().filter(({ word }) => word))];
    const lefts = terms.map((term) => side(term, options));
    const fixed = used.find(({ size }) => size > 0);
    if (!inLetters && fixed && oneIn(3)) {
      const group = shuffled([fixed, ...named(['rest'])]);
      const text = `(${group.map(({ word }) => word).join(' ')})`;
      lefts.splice(below(lefts.length), 0, { text, groups: [group] });
      used.push(...group.filter((axis) => axis !== fixed));
    }
    const right = side(shuffled([...used.filter(() => oneIn(2)), ...(dots ? [dots] : [])]), {
      ones: false,
      groupsDots: true,
    });
    const pattern = lefts.map(({ text }) => text).join(', ') + arrow() + right.text;
    return {
      op: 'einsum',
      pattern: inLetters ? pattern.replaceAll(' ', '') : pattern,
      lefts: lefts.map(({ groups }) => groups),
      right: right.groups,
    };
  }

  return (op) => (op === 'einsum' ? einsum() : twoSided(op));
}
