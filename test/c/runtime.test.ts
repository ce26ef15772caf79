// What the runtime does with a file: a stored one, one that it must refuse, and one that crashes.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launch } from 'webcurses/testing';
import { buildCrashes, CRASHES } from './crashes.ts';

const SAMPLE = new URL('../samples/program-1.wasm', import.meta.url);

test('a file that was built with version 1 of the imports runs', async () => {
  const app = await launch(SAMPLE, { args: ['word'], files: { given: 'four' }, rows: 8, cols: 60 });
  expect(app.text()).toBe('Name?');
  await app.type('Ada\r');
  await app.waitFor('at north');
  await app.press('ArrowDown');
  expect(app.rows()).toEqual([
    'word user 60x8 cooked 0, 4 bytes, 2 wide, rang 1',
    '┌────────┐',
    '│漢      │',
    '└────────┘',
    'at south',
    ' north',
    '-south',
    '',
  ]);
  expect(app.cell(2, 1).fg).toBe(1);
  await app.press('q');
  expect(await app.exited).toBe(7);
  expect(app.savedFiles()).toEqual({ 'saves/name': new TextEncoder().encode('Ada\n') });
});

test('no import of version 1 has changed or gone', () => {
  const lines = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8').split('\n');
  expect(lines('../../src/c/posix/runtime.h')).toEqual(expect.arrayContaining(lines('../samples/imports-1.txt')));
});

describe('a file that cannot run is refused with the cause', () => {
  const sample = readFileSync(SAMPLE, 'latin1');
  const cases = [
    ['empty', '', 'is empty'],
    ['a native program', '\x7fELF\x02\x01\x01', 'is not WebAssembly'],
    ["a host's error page", '<!doctype html><title>Not found</title>', 'is a web page'],
    ['cut short', sample.slice(0, 5000), 'is damaged or cut short'],
    ["someone else's", '\0asm\x01\0\0\0', 'is WebAssembly, but not a webcurses program'],
    ['of a later version', sample.replaceAll('curses_1', 'curses_2'), 'was built by a later release of webcurses'],
    ['with a later import', sample.replace('timer_set', 'timer_new'), 'was built by a later release of webcurses'],
    ['with a foreign import', sample.replace('preview1', 'preview9'), 'needs wasi_snapshot_preview9.'],
  ];
  test.each(cases)('%s', async (_, contents, message) => {
    const folder = mkdtempSync(join(tmpdir(), 'webcurses-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'game.wasm'), contents, 'latin1');
    await expect(launch(join(folder, 'game.wasm'))).rejects.toThrow(`game.wasm ${message}`);
  });
});

describe('a crash', () => {
  let program: string;

  beforeAll(async () => {
    program = await buildCrashes();
  }, 300_000);

  async function crash(how: string) {
    const app = await launch(program, { args: [how] });
    const { message } = await app.press('x').catch((error) => error);
    return { message, code: await app.exited, text: app.text() };
  }

  test.each(Object.entries(CRASHES))('%s restores the terminal, and says what happened', async (how, [code, cause]) => {
    expect(await crash(how)).toEqual({ code, message: `program.wasm crashed: ${cause}`, text: 'before' });
  });

  test('a bad pointer that is given to curses', async () => {
    expect((await crash('text')).message).toMatch(/it used a pointer outside its memory.*in misbehave/s);
  });

  test('abort runs the handler of SIGABRT first', async () => {
    expect(await crash('handled')).toMatchObject({ code: 134, text: 'before\nhandled 6' });
  });
});
