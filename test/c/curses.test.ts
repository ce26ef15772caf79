// Curses from C. curses/ holds one program, whose parts check themselves.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { launch } from 'webcurses/testing';
import { compileC } from './compile.ts';
import { wordsOf } from './curses/words.ts';

const folder = new URL('curses/', import.meta.url);
const sources = readdirSync(folder).filter((name) => /\.[ch]$/.test(name));

/** A source that compiles and links only if everything that ncurses documents is declared and defined. */
function everyName() {
  const names = [...wordsOf('../../api/functions.txt'), ...wordsOf('names.txt')];
  const isMacro = (name) => /^(KEY_F|get(|beg|max|par|s)yx|setsyx)$/.test(name);
  const addresses = names.filter((name) => !isMacro(name)).map((name) => `&${name}`);
  return [
    '#define _XOPEN_SOURCE 600',
    ...['ncursesw/form', 'menu', 'panel', 'termcap', 'ncurses/term'].map((name) => `#include <${name}.h>`),
    ...names.filter(isMacro).map((name) => `#ifndef ${name}\n#error ${name}\n#endif`),
    `__attribute__((used)) const void *every_name[] = {${addresses}};`,
  ].join('\n');
}

const files = Object.fromEntries(sources.map((name) => [name, readFileSync(new URL(name, folder))]));
const program = await compileC({ ...files, 'names.c': everyName() }, '-Wall', '-Wextra', '-Werror');

const start = (part) => launch(program, { args: [part] });

async function expectAllPassed(driver) {
  await driver.exited;
  expect(driver.text().trim()).toMatch(/^[1-9]\d* passed$/);
}

const PARTS = 'windows screens panels dumps text wide colors keys signals terminfo menus forms field_types bad_handles';

test.each(PARTS.split(' '))('%s', async (part) => expectAllPassed(await start(part)));

test('typed lines fit their buffers, scanw converts one, and the variables follow a resize', async () => {
  const driver = await start('typing');
  await driver.type('naïve\r漢字かな\r12 ab\r');
  expect(driver.rows().slice(0, 2)).toEqual(['ready naï', '漢字']);
  await driver.press('ArrowUp');
  await driver.resize(30, 100);
  await expectAllPassed(driver);
});

test('in the C locale, symbols that are no lines are plain characters', async () => {
  const driver = await start('plain_locale');
  expect(driver.rows()[0]).toBe('##v>─');
  await driver.type('x');
  await expectAllPassed(driver);
});

test('a hook that loops until a key comes is stopped with the reason', async () => {
  await expect(start('stuck')).rejects.toThrow('callback is waiting for a key');
});
