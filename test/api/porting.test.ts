import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import * as curses from 'webcurses';
import { launch } from 'webcurses/testing';

const readDoc = (name) => readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8');

test('the example on the porting page does what its C does', async () => {
  // Inside the project, so that its imports resolve as ours do.
  const folder = mkdtempSync(fileURLToPath(new URL('example-', import.meta.url)));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'example.ts');
  writeFileSync(file, /```ts\n(.*?)```/s.exec(readDoc('porting.md'))[1]);

  const program = await launch(() => import(file), { rows: 4, cols: 16 });
  await program.type('Adx\x7fa\r');
  expect(program.rows()).toEqual(['Name: Ada', '┌──────────────┐', '│@ Ada     |   │', '└──────────────┘']);
  expect([program.cell(2, 1).bold, program.cell(2, 3).bold]).toEqual([true, false]);
  await program.press('ArrowRight', 'ArrowRight');
  expect(program.cursor()).toMatchObject({ y: 1, x: 2 });
  await program.press('q');
  expect(await program.exited).toBe(0);
});

test.each(['porting.md', 'input.md'])('every constant that %s names is exported', (page) => {
  const names = readDoc(page).match(/\b(KEY|BUTTON\d?|A)_[A-Z\d_]+\b/g);
  expect(names.filter((name) => !(name in curses))).toEqual([]);
});
