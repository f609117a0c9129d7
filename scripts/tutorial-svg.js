// Boxes that stack into an SVG picture. A box is { width, height, draw(x, y) }.

const CELL = 34;
const GAP = 3;
const PADDING = 18;
const TINTS = [
  ['#bcd6ff', '#2b5394'],
  ['#ffd3a3', '#86490f'],
  ['#b5e8c3', '#1f633a'],
  ['#e6c8f7', '#683a8a'],
  ['#f7e999', '#6a5c0c'],
  ['#ffc4cb', '#8d3343'],
  ['#a8e6ea', '#17656c'],
  ['#d5cfc4', '#57524a'],
];

const colours = (scheme, [paper, line, ink, muted, plain, good, bad]) =>
  `.paper{fill:${paper};stroke:${line}}text{fill:${ink}}.muted{fill:${muted}}.plain{fill:${plain}}` +
  `.good{fill:${good}}.bad{fill:${bad}}.arrow{stroke:${muted}}.cut{stroke:${ink}}` +
  TINTS.map((tint, k) => `.tint${k}{fill:${tint[scheme]}}`).join('');

// A picture brings its own paper, so it can be read even where the page has the other scheme.
const STYLE = `
text{font:14px system-ui,'Segoe UI',Helvetica,Arial,sans-serif;text-anchor:middle}
.code{font-family:ui-monospace,Menlo,Consolas,'Liberation Mono',monospace}
.good,.bad{font-weight:600}.muted{font-size:13px}
.arrow,.cut{fill:none;stroke-width:1.5;stroke-linecap:round}.cut{stroke-width:2;stroke-dasharray:4 4}
${colours(0, ['#ffffff', '#d9dde5', '#1c2230', '#5d6678', '#e9ecf2', '#17723b', '#b4232c'])}
@media (prefers-color-scheme:dark){${colours(1, ['#191d27', '#333b4c', '#f0f2f7', '#9ba5b8', '#2c3343', '#74d69a', '#ff9a9f'])}}
`;

const escaped = (value) => String(value).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const textAt = (x, y, value, kind) =>
  `<text x="${x}" y="${y + 5}" class="${kind}">${escaped(value)}</text>`;

/** Its width is an estimate, since the reader's system picks the font. */
export function label(words, kind = 'muted') {
  const width = Math.ceil(words.length * (kind.includes('code') ? 8.2 : 6.8));
  return { width, height: 18, draw: (x, y) => textAt(x + width / 2, y + 9, words, kind) };
}

export const code = (words) => label(words, 'code muted');

/** Values in rows of `columns`. `tintOf` gives the number of a colour for a position, if it has one. */
export function grid(values, columns, tintOf = () => undefined) {
  const cell = Math.max(CELL, ...values.map((value) => 9 * String(value).length + 8));
  const drawCell = (value, k, x, y) => {
    const left = x + (k % columns) * (cell + GAP);
    const top = y + Math.floor(k / columns) * (CELL + GAP);
    const fill = tintOf(k) === undefined ? 'plain' : `tint${tintOf(k) % TINTS.length}`;
    const box = `<rect x="${left}" y="${top}" width="${cell}" height="${CELL}" rx="5" class="${fill}"/>`;
    return box + textAt(left + cell / 2, top + CELL / 2, value, 'code');
  };
  return {
    width: columns * (cell + GAP) - GAP,
    height: Math.ceil(values.length / columns) * (CELL + GAP) - GAP,
    draw: (x, y) => values.map((value, k) => drawCell(value, k, x, y)).join('\n'),
  };
}

/** Like `grid`, for more elements than there is room to write: each is a small coloured square. */
export function swatches(tints, columns, side = 13) {
  const square = (tint, k, x, y) =>
    `<rect x="${x + (k % columns) * (side + 1)}" y="${y + Math.floor(k / columns) * (side + 1)}" width="${side}" height="${side}" class="tint${tint % TINTS.length}"/>`;
  return {
    width: columns * (side + 1) - 1,
    height: Math.ceil(tints.length / columns) * (side + 1) - 1,
    draw: (x, y) => tints.map((tint, k) => square(tint, k, x, y)).join(''),
  };
}

/** A binary tree with a node at each of these paths, such as '' and 'LR'. */
export function branches(paths) {
  const across = (path) =>
    [...path].reduce((x, step, depth) => x + (step === 'L' ? -1 : 1) * (44 - 14 * depth), 0);
  const left = Math.min(...paths.map(across));
  const nodes = paths.map((path, k) => grid([`'${path}'`], 1, () => k));
  const margin = Math.max(...nodes.map(({ width }) => width)) / 2;
  const centre = (path, x, y) => [
    x + margin + across(path) - left,
    y + 54 * path.length + CELL / 2,
  ];
  const edge = (path, x, y) =>
    `<path d="M${centre(path.slice(0, -1), x, y)}L${centre(path, x, y)}" class="arrow"/>`;
  const node = (path, k, x, y) => {
    const [cx, cy] = centre(path, x, y);
    return nodes[k].draw(cx - nodes[k].width / 2, cy - CELL / 2);
  };
  return {
    width: Math.max(...paths.map(across)) - left + 2 * margin,
    height: 54 * Math.max(...paths.map((path) => path.length)) + CELL,
    draw: (x, y) =>
      [
        ...paths.filter(Boolean).map((path) => edge(path, x, y)),
        ...paths.map((path, k) => node(path, k, x, y)),
      ].join('\n'),
  };
}

export const arrow = {
  width: 24,
  height: 10,
  draw: (x, y) => `<path d="M${x} ${y + 5}h24m-6 -5l6 5l-6 5" class="arrow"/>`,
};

export const cutLine = (height) => ({
  width: 2,
  height,
  draw: (x, y) => `<path d="M${x + 1} ${y}v${height}" class="cut"/>`,
});

/** Rows of boxes, each centred in its place. A place may be left `null`. */
export function table(rows, across, down) {
  const widths = rows[0].map((_, j) => Math.max(...rows.map((boxes) => boxes[j]?.width ?? 0)));
  const heights = rows.map((boxes) => Math.max(...boxes.map((box) => box?.height ?? 0)));
  const before = (sizes, count, gap) =>
    sizes.slice(0, count).reduce((total, size) => total + size + gap, 0);
  const place = (box, i, j, x, y) =>
    box.draw(
      x + before(widths, j, across) + (widths[j] - box.width) / 2,
      y + before(heights, i, down) + (heights[i] - box.height) / 2,
    );
  return {
    width: before(widths, widths.length, across) - across,
    height: before(heights, heights.length, down) - down,
    draw: (x, y) =>
      rows
        .flatMap((boxes, i) => boxes.flatMap((box, j) => (box ? place(box, i, j, x, y) : [])))
        .join('\n'),
  };
}

export const row = (gap, ...boxes) => table([boxes], gap, 0);

export const column = (gap, ...boxes) =>
  table(
    boxes.map((box) => [box]),
    0,
    gap,
  );

export function picture(title, box) {
  const [width, height] = [box.width + 2 * PADDING, box.height + 2 * PADDING];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
<title>${escaped(title)}</title>
<style>${STYLE}</style>
<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="10" class="paper"/>
${box.draw(PADDING, PADDING)}
</svg>
`;
}
