// Every lesson and puzzle, with the answers that its own file gives.

import { describe, expect, test } from 'vitest';
import { readCourse } from '../build/course.js';
import { submit, texts } from './support/actions.js';
import { useSite } from './support/browser.js';

const open = useSite();
const missed = async (page) => (await texts(page, '.goals .missed')).join('\n');

describe.each(Object.entries(readCourse()))('%s', (track, exercises) => {
  test.each(exercises)('$id: only the solution passes', async ({ id, solution, wrong }) => {
    if (track === 'lessons') expect(wrong.length, 'wrong answers').toBeGreaterThan(2);
    const page = await open.shared(`#/${track}/${id}`);
    if (track === 'puzzles') await page.getByRole('group', { name: 'Result' }).waitFor();
    expect(await submit(page, 'Check')).toBe('Not yet.');
    expect(await missed(page)).not.toContain('short cut');
    for (const { code, says } of wrong) {
      expect.soft(await submit(page, 'Check', code), code).toBe('Not yet.');
      expect.soft(await missed(page), code).toContain(says);
    }
    expect(await page.locator('.contents .passed[aria-current]').count()).toBe(0);
    expect([await submit(page, 'Check', solution), await missed(page)]).toEqual(['Passed.', '']);
    await page.locator('.contents .passed[aria-current]').waitFor();
  });
});
