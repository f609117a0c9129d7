// Writes docs/api.md from the TSDoc in the source.

import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { documented, readApi } from './api.js';

export const PAGE = 'docs/api.md';

const slug = ({ name, isValue }) => `${isValue ? '' : 'type-'}${name}`.toLowerCase();

/** A heading that repeats an earlier one is numbered, as GitHub does it. */
function anchor(item, api) {
  const place = api.filter((other) => slug(other) === slug(item)).indexOf(item);
  return place === 0 ? slug(item) : `${slug(item)}-${place}`;
}

const describe = (item) => [
  `### ${item.isValue ? '' : 'type '}${item.name}`,
  item.headings.map((heading) => `\`${heading}\``).join(', '),
  item.summary,
  ...item.throws.map((text) => `Throws ${text}`),
  ...item.examples,
];

export async function renderReference(api) {
  const sections = [...new Set(api.map(({ section }) => section))].map((title) => ({
    title,
    items: api.filter(({ section }) => section === title),
  }));
  const contents = sections.map(
    ({ title, items }) =>
      `| ${title} | ${items.map((item) => `[\`${item.name}\`](#${anchor(item, api)})`).join(', ')} |`,
  );
  const text = [
    '# API reference',
    'Made from the TSDoc in the source by `npm run docs`. The tests compile and run every example, ' +
      'with the imports left out here. In them `=>` gives a value, `type:` a hover, `error:` a ' +
      'compile error and `throws:` a run-time error.',
    ['| Topic | Exports |', '| --- | --- |', ...contents].join('\n'),
    ...sections.flatMap(({ title, items }) => [
      `## ${title}`,
      `From \`${items[0].entry}\`.`,
      ...items.flatMap(describe),
    ]),
  ].join('\n\n');
  return format(text, { ...(await resolveConfig(PAGE)), filepath: PAGE });
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(PAGE, await renderReference(documented(readApi())));
