// A Vite plugin that offers the lessons, with their text already HTML, as `virtual:lessons`.

import { readFileSync } from 'node:fs';
import highlighter from 'highlight.js';
import { Marked } from 'marked';
import { LESSONS, readLessons } from '../../scripts/tutorial-lessons.js';

const markdown = new Marked({
  renderer: {
    code({ text }) {
      const { value } = highlighter.highlight(text, { language: 'typescript' });
      return `<figure class="example"><pre tabindex="0"><code>${value}</code></pre></figure>`;
    },
  },
  walkTokens(token) {
    if (token.type !== 'image') return;
    const picture = readFileSync(new URL(token.href, LESSONS), 'base64');
    token.href = `data:image/svg+xml;base64,${picture}`;
  },
});

const rendered = (lesson) => ({
  ...lesson,
  text: markdown.parse(lesson.text),
  task: markdown.parse(lesson.task),
});

export const lessons = () => ({
  name: 'lessons',
  resolveId: (id) => (id === 'virtual:lessons' ? '\0lessons' : undefined),
  load: (id) =>
    id === '\0lessons'
      ? `export default ${JSON.stringify(readLessons().map(rendered))};`
      : undefined,
});
