import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as curses from 'webcurses';
import * as menu from 'webcurses/menu';
import * as panel from 'webcurses/panel';
import { digest } from './display.mjs';
import { play, transcript } from './player.mjs';
import { families } from './random.mjs';
import { scenarios } from './scenarios.mjs';

const recorded = JSON.parse(readFileSync(new URL('results.json', import.meta.url), 'utf8'));
const playHere = (program) => play(program, curses, { ...panel, ...menu });

test('the constants are those of menu.h', () => {
  const constants = Object.entries(menu).filter(([, value]) => typeof value === 'number');
  expect(Object.fromEntries(constants)).toEqual(recorded.constants);
});

test.each(Object.entries(scenarios))('%s', async (title, program) => {
  expect(transcript(program, await playHere(program))).toEqual(transcript(program, recorded.scenarios[title]));
});

test.each(Object.keys(families))('random %s programs give the results and pictures of ncurses', async (family) => {
  expect(recorded.digests[family]).not.toHaveLength(0);
  for (const [seed, wanted] of recorded.digests[family].entries()) {
    const advice = `build, then see where they part: node test/recorded/menu-panel/record.mjs ${family} ${seed} 1`;
    expect(digest(await playHere(families[family](seed))), advice).toBe(wanted);
  }
});
