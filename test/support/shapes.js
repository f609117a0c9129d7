// Shapes and indices, worked out from their spelling alone. Nothing here calls the library.

const isGeneral = (shape) => shape !== null && typeof shape === 'object' && !Array.isArray(shape);

const lengths = (list) => (Array.isArray(list) ? [list.length, ...lengths(list[0])] : []);

export const times = (numbers) => numbers.reduce((x, y) => x * y, 1);

export const upTo = (n) => [...Array(n).keys()];

/** The extents of a shape, or the components of an index, as one flat list. */
export function extentsOf(shape) {
  if (shape === null || typeof shape === 'number') return shape === null ? [] : [shape];
  if (isGeneral(shape)) return shape.extents;
  return Array.isArray(shape[0]) ? shape.flat(Infinity) : shape;
}

export const sizeOf = (shape) => times(extentsOf(shape));

/** The shape of a shape of level 1 or above. */
export function shapeOf(shape) {
  if (typeof shape === 'number') return null;
  if (isGeneral(shape)) return shape.shape;
  return Array.isArray(shape[0]) ? lengths(shape) : shape.length;
}

export const levelOf = (shape) => (shape === null ? 0 : 1 + levelOf(shapeOf(shape)));

/** Flat values as nested lists, one depth for each extent. */
export function fold(extents, values) {
  if (extents.length === 0) return values[0];
  const run = times(extents.slice(1));
  return upTo(extents[0]).map((i) => fold(extents.slice(1), values.slice(i * run, (i + 1) * run)));
}

/** The one spelling of the shape whose own shape is `below`. */
export function spell(below, extents) {
  const level = levelOf(below) + 1;
  if (level < 3) return level === 1 ? extents[0] : extents;
  const nested = level === 3 && below.length > 1 && extents.length > 0;
  return nested ? fold(below, extents) : { shape: below, extents };
}

/** The shape laid out like `shape`, with other extents. */
export const respell = (shape, extents) => (shape === null ? null : spell(shapeOf(shape), extents));

/** Flat components, spelled as an index into `shape`. */
export const spellIndex = (shape, flat) => (isGeneral(shape) ? flat : respell(shape, flat));

/** Every flat index, in row-major order. */
export function positions(extents) {
  const all = [];
  const ix = [];
  const visit = (axis) => {
    if (axis === extents.length) all.push(ix.slice());
    else for (ix[axis] = 0; ix[axis] < extents[axis]; ix[axis]++) visit(axis + 1);
  };
  visit(0);
  return all;
}

export function indicesOf(shape) {
  const flat = positions(extentsOf(shape));
  return isGeneral(shape) || levelOf(shape) === 2 ? flat : flat.map((ix) => spellIndex(shape, ix));
}

/** Every cut of a shape, in its long form. */
export function cutsOf(shape) {
  if (levelOf(shape) < 2) return shape === null ? [null] : [0, 1];
  return extentsOf(shapeOf(shape)).flatMap((n, axis) => upTo(n + 1).map((k) => [axis, k]));
}

/** The two shapes of a cut, and how an index into each joins into an index into the whole. */
export function cutOf(shape, cut) {
  if (shape === null) return { outer: null, inner: null, join: () => [] };
  if (typeof shape === 'number') {
    return cut === 0
      ? { outer: 1, inner: shape, join: (_, j) => j }
      : { outer: shape, inner: 1, join: (i) => i };
  }
  const [axis, k] = cut;
  const axes = extentsOf(shapeOf(shape));
  const outside = positions(axes).map((position) => position[axis] < k);
  const part = (side, slices) =>
    spell(
      respell(shapeOf(shape), axes.with(axis, slices)),
      extentsOf(shape).filter((_, n) => outside[n] === side),
    );
  const join = (i, j) => {
    let [nextI, nextJ] = [0, 0];
    return outside.map((side) => (side ? i[nextI++] : j[nextJ++]));
  };
  return { outer: part(true, k), inner: part(false, axes[axis] - k), join };
}
