// The lessons and the puzzles, with their code as the editor shows it.

import { readLessons } from '../../scripts/tutorial-lessons.js';
import { readPuzzles } from './puzzles.js';

const IMPORTS = /^(?:import [^;]*;\n)*/;

/** Adds a lesson's `ts try` block to each of its programs: imports to imports, the rest below. */
function withTry({ try: block, ...lesson }) {
  const imports = block.match(/^import .*\n/gm)?.join('') ?? '';
  const rest = block.replace(imports, '').trimStart();
  const whole = (code) =>
    rest ? `${code.replace(IMPORTS, (own) => own + imports)}\n${rest}` : code;
  return {
    ...lesson,
    starter: whole(lesson.starter),
    solution: whole(lesson.solution),
    wrong: lesson.wrong.map(({ code, says }) => ({ code: whole(code), says })),
  };
}

export const readCourse = () => ({ lessons: readLessons().map(withTry), puzzles: readPuzzles() });
