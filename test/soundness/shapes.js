// A model of shapes: `extents` are model sizes, and `lower` lists the extents of the shape of the
// shape, of its shape, and so on down. So the level is `lower.length + 1`.

export const levelOf = ({ lower }) => lower.length + 1;
export const count = (numbers) => numbers.reduce((x, y) => x * y, 1);
export const flat = (extents) => ({ lower: [[extents.length]], extents });
export const list = (items) => `[${items.join(', ')}]`;

const isNested = (lower) => lower.length === 2 && lower[0].length > 1 && count(lower[0]) > 0;

function fold(items, [length, ...rest]) {
  if (rest.length === 0) return list(items);
  return list(
    Array.from({ length }, (_, i) =>
      fold(items.slice(i * count(rest), (i + 1) * count(rest)), rest),
    ),
  );
}

/** One text for each extent, spelled like an index. */
export const spellIndex = ({ lower }, items) =>
  lower.length === 0 ? `${items[0]}` : isNested(lower) ? fold(items, lower[0]) : list(items);

function spell(lower, items, general) {
  const index = spellIndex({ lower }, items);
  return lower.length < 2 || isNested(lower)
    ? index
    : general(spell(lower.slice(1), lower[0], general), index);
}

export const spellValue = ({ lower }, items) =>
  spell(lower, items, (s, e) => `{ "shape": ${s}, "extents": ${e} }`);
export const spellType = ({ lower }, items) => spell(lower, items, (s, e) => `Shaped<${s}, ${e}>`);

/** A shape of a random level with these extents. */
export function arrange(extents, random, level = random.pick([1, 2, 2, 2, 2, 3, 3, 4, 5])) {
  if (level === 1 && extents.length === 1) return { lower: [], extents };
  const lower = [];
  for (let size = extents.length; lower.length < level - 2; size = lower.at(-1).length) {
    const factor = random.pick([1, 2, 3].filter((k) => size % k === 0));
    lower.push(random.oneIn(4) ? [size] : random.shuffle([factor, size / factor]));
  }
  return { lower: [...lower, [(lower.at(-1) ?? extents).length]], extents };
}
