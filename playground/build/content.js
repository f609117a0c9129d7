// A Vite plugin that offers the site's Markdown, already HTML, as `virtual:course` and
// `virtual:reference`.

import { readFileSync } from 'node:fs';
import highlighter from 'highlight.js';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import { LESSONS } from '../../scripts/tutorial-lessons.js';
import { readCourse } from './course.js';

function example(code) {
  const { value } = highlighter.highlight(code.trimEnd(), { language: 'typescript' });
  return `<figure class="example"><pre tabindex="0"><code>${value}</code></pre></figure>`;
}

const code = ({ text }) => example(text);

const courseMarkdown = new Marked({
  renderer: { code },
  walkTokens(token) {
    if (token.type !== 'image') return;
    const picture = readFileSync(new URL(token.href, LESSONS), 'base64');
    const format = token.href.split('.').at(-1).replace('svg', 'svg+xml').replace('jpg', 'jpeg');
    token.href = `data:image/${format};base64,${picture}`;
  },
});

const referenceMarkdown = new Marked(gfmHeadingId({ prefix: 'api-' }), {
  renderer: {
    code,
    link({ href, tokens }) {
      const words = this.parser.parseInline(tokens);
      if (href.startsWith('#')) return `<a href="#/api/${href.slice(1)}">${words}</a>`;
      // The other pages of the manual are not part of the site.
      return href.startsWith('https:') ? false : words;
    },
  },
});

const rendered = (exercise) => ({
  ...exercise,
  text: courseMarkdown.parse(exercise.text),
  task: courseMarkdown.parse(exercise.task),
  hints: exercise.hints.map((hint) => courseMarkdown.parse(hint)),
  solution: example(exercise.solution),
  wrong: undefined,
});

const MODULES = {
  'virtual:course'() {
    const { lessons, puzzles } = readCourse();
    return { lessons: lessons.map(rendered), puzzles: puzzles.map(rendered) };
  },
  'virtual:reference': () =>
    referenceMarkdown.parse(readFileSync(new URL('../../docs/api.md', import.meta.url), 'utf8')),
};

export const content = () => ({
  name: 'content',
  resolveId: (id) => (Object.hasOwn(MODULES, id) ? `\0${id}` : undefined),
  load: (id) =>
    id.startsWith('\0virtual:') && Object.hasOwn(MODULES, id.slice(1))
      ? `export default ${JSON.stringify(MODULES[id.slice(1)]())};`
      : undefined,
});
