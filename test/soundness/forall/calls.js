// Random signatures, each with random calls. Signatures and callers use the same few names.

import { ShapeError } from 'leveled-arrays';
import { expect } from 'vitest';
import { arrange, count, list, spellValue } from '../shapes.js';
import {
  codeOf,
  isLiteral,
  literal,
  minus,
  named,
  plus,
  times,
  typeOf,
  valueOf,
} from '../sizes.js';
import { evaluate, namesOf, search, solve, substitute } from './model.js';

const NAMES = ['a', 'b', 'n'];
const ONE = literal(1);

const textOf = (x) => (isLiteral(x) ? typeOf(x) : typeOf(x).slice(4, -1));
const shownAs = (x) => (!x || (isLiteral(x) && valueOf(x) < 0) ? 'number' : typeOf(x));

/** One signature's cases: `calls` of them, or one if it cannot be solved. */
export function someCalls(random, calls) {
  const { below, oneIn, pick, shuffle } = random;
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make);

  function extent() {
    const [x, y] = shuffle(NAMES).map(named);
    const scaled = times(x, literal(2 + below(2)));
    return pick([
      x,
      x,
      x,
      x,
      x,
      scaled,
      plus(x, ONE),
      minus(x, ONE),
      plus(scaled, ONE),
      times(x, y),
      plus(times(scaled, y), x),
      literal(below(3)),
    ]);
  }

  /** `write` spells the description or the argument from a text for each extent. */
  function parameter() {
    const extents = some(1, 3, extent);
    const shape = arrange(extents, random, pick([1, 2, 2, 2, 3, 4]));
    const pattern = (texts) => spellValue(shape, texts);
    const array = (codes) => `zeros(${pattern(codes)})`;
    return pick([
      { extents, describe: pattern, give: array },
      { extents, describe: pattern, give: array },
      { extents: [extents[0]], describe: ([x]) => `param.size(${x})`, give: ([x]) => x },
      {
        extents,
        describe: (texts) => `{ inner: { w: ${pattern(texts)} } }`,
        give: (codes) => `{ more: 0, inner: { w: ${array(codes)} } }`,
      },
      {
        extents: [...extents, ...extents],
        describe: (texts) => `param.list(${pattern(texts.slice(extents.length))})`,
        give: (codes) =>
          list([codes.slice(0, extents.length), codes.slice(extents.length)].map(array)),
      },
      {
        extents,
        spreads: true,
        describe: (texts) => list(texts.toSpliced(extents.length >> 1, 0, "'...s'")),
        give: (codes, axes) => `zeros(${list(codes.toSpliced(extents.length >> 1, 0, ...axes))})`,
      },
    ]);
  }

  const parameters = some(1, 3, parameter);
  const patterns = parameters.flatMap(({ extents }) => extents);
  const names = NAMES.filter((name) => patterns.flatMap(namesOf).includes(name));
  const described = list(parameters.map(({ extents, describe }) => describe(extents.map(textOf))));
  const atOne = Object.fromEntries(names.map((name) => [name, ONE]));
  if (
    Object.keys(solve(patterns.map((x) => [x, substitute(x, atOne)])).found).length < names.length
  )
    return [
      {
        kind: 'unsolvable',
        code: `forall(${described}, () => 0)`,
        rejected: true,
        sameWords: true,
      },
    ];

  const own = () => (names.length > 0 ? named(pick(names)) : ONE);
  const results = some(1, 2, () =>
    pick([own(), own(), times(own(), own()), plus(own(), own()), plus(own(), ONE)]),
  );
  const unfolds = parameters.some(({ spreads }) => spreads);
  const result =
    unfolds || oneIn(2)
      ? `${list([...(unfolds ? ["'...s'"] : []), ...results.map(textOf)])}, `
      : '';
  const inside = [...(unfolds ? ['s'] : []), ...results.map((x) => codeOf(x, random))];
  const setup = `const f = forall(${described}, ${result}({ ${unfolds ? ['s', ...names] : names} }) => zeros(${list(inside)}));`;

  function call() {
    const onlyLiterals = oneIn(3);
    const size = () =>
      onlyLiterals || oneIn(3)
        ? literal(below(5))
        : pick([
            named(pick(NAMES)),
            named(pick(NAMES)),
            plus(named('a'), ONE),
            times(named('a'), named('b')),
          ]);
    const meant = Object.fromEntries(names.map((name) => [name, size()]));
    const nearly = (x) =>
      oneIn(2 * patterns.length + 2) ? pick([plus(x, ONE), size(), literal(valueOf(x))]) : x;
    const argument = (x) => ({ size: x, isUnknown: !onlyLiterals && oneIn(8) });
    const axes = some(0, 2, size);
    const given = parameters.map(({ extents, spreads }) => ({
      extents: extents.map((x) => argument(nearly(substitute(x, meant)))),
      axes: spreads ? (oneIn(12) ? axes.slice(1) : axes).map(argument) : [],
    }));
    const valuesOf = (items) => items.map(({ size }) => valueOf(size));
    const all = given.map(({ extents, axes }) => valuesOf([...extents, ...axes]));
    if (all.some((values) => values.some((n) => n < 0 || n > 40) || count(values) > 5000))
      return call();

    const codes = (items) =>
      items.map(({ size, isUnknown }) =>
        isUnknown ? `unknown(${valueOf(size)})` : codeOf(size, random),
      );
    const code = `f(${parameters.map(({ give }, k) => give(codes(given[k].extents), codes(given[k].axes))).join(', ')})`;
    const extents = given.flatMap(({ extents }) => extents);
    const spreads = given.filter((_, k) => parameters[k].spreads).map(({ axes }) => axes);
    const typed = solve(
      patterns.map((x, k) => [x, extents[k].isUnknown ? undefined : extents[k].size]),
    );
    if (typed.misfit || typed.free || spreads.some(({ length }) => length !== spreads[0].length))
      return {
        kind: typed.free ? 'free' : 'misfit',
        setup,
        code,
        rejected: true,
        sameWords: onlyLiterals,
      };

    const leading = (spreads[0] ?? []).map(
      (_, k) => spreads.find((axes) => !axes[k].isUnknown)?.[k].size,
    );
    const type = `Ar<2, number, ${list([...leading, ...results.map((x) => substitute(x, typed.found))].map(shownAs))}>`;
    const numbers = valuesOf(extents);
    const running = solve(patterns.map((x, k) => [x, literal(numbers[k])]));
    const solutions = search(
      patterns.map((x, k) => [x, numbers[k]]),
      names,
    );
    const fails = running.misfit || running.free;
    if (!running.free) expect(solutions.length, setup + code).toBe(fails ? 0 : 1);
    const shape = fails
      ? []
      : [...valuesOf(spreads[0] ?? []), ...results.map((x) => evaluate(x, solutions[0]))];
    if (count(shape) > 20_000) return call();
    return {
      kind: fails
        ? 'fails'
        : type.includes('Dim')
          ? 'named'
          : /\[.*number/.test(type)
            ? 'unknown'
            : shape.includes(0)
              ? 'zero'
              : 'literal',
      setup,
      code,
      type,
      verify: (run) =>
        fails ? expect(run).toThrow(ShapeError) : expect(run().shape).toEqual(shape),
    };
  }

  return Array.from({ length: calls }, call);
}
