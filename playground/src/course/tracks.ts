// The two series of exercises, and where the reader's work on them is stored.

import course from 'virtual:course';
import { recall } from '../storage';
import type { Exercise } from './exercise';

export interface Track {
  name: 'lessons' | 'puzzles';
  /** What one of them is called. */
  noun: string;
  exercises: Exercise[];
  /** The page that follows the last of them. */
  after: { href: string; title: string };
}

export const TRACKS: Record<Track['name'], Track> = {
  lessons: {
    name: 'lessons',
    noun: 'lesson',
    exercises: course.lessons,
    after: { href: '#/puzzles', title: 'the puzzles' },
  },
  puzzles: {
    name: 'puzzles',
    noun: 'puzzle',
    exercises: course.puzzles,
    after: { href: '#/editor', title: 'the editor' },
  },
};

export const hrefOf = ({ name }: Track, { id }: Exercise): string => `#/${name}/${id}`;

export const keyOf = (
  what: 'draft' | 'passed' | 'hints',
  track: Track,
  { id }: Exercise,
): string => (track.name === 'lessons' ? `${what}:${id}` : `${what}:${track.name}/${id}`);

export const isPassed = (track: Track, exercise: Exercise): boolean =>
  recall(keyOf('passed', track, exercise)) !== undefined;
