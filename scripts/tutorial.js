// Writes docs/tutorial.md and its pictures. The library must be built first.

import { mkdirSync, writeFileSync } from 'node:fs';
import { readLessons } from './tutorial-lessons.js';
import { drawPictures } from './tutorial-pictures.js';
import { tutorialText } from './tutorial-text.js';

const docs = new URL('../docs/', import.meta.url);

mkdirSync(new URL('pictures/', docs), { recursive: true });
for (const [name, svg] of Object.entries(drawPictures())) {
  writeFileSync(new URL(`pictures/${name}`, docs), svg);
}
writeFileSync(new URL('tutorial.md', docs), tutorialText(readLessons()));
