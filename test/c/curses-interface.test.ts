// What the curses headers declare, and what compiled programs import.
import { expect, test } from 'vitest';
import { callsOf, isImported, passedOn } from '../../src/c/curses/generate/parse.ts';
import { cursesImports } from '../../src/c/curses/index.ts';
import { SECTIONS } from '../../src/c/curses/table/index.ts';
import { runCc } from './compile.ts';
import { wordsOf } from './curses/words.ts';

/** Each import as `module.name/count`, where the count is of its arguments, with a `!` if it gives nothing. */
const imports = SECTIONS.flatMap((section) =>
  callsOf(section)
    .filter(isImported)
    .map((call) => `${section.module}.${call.name}/${passedOn(call).length}${call.result === 'void' ? '!' : ''}`),
).sort();

const check = (source, ...flags) => runCc(['-fsyntax-only', '-Wall', '-Werror', ...flags], source);

test('the imports are those of the stored format', () => {
  expect(imports).toEqual(wordsOf('imports.txt'));
});

test('the binding has those imports and no others', async () => {
  const offered = await cursesImports({}, new Set(SECTIONS.map(({ module }) => module)));
  const names = Object.entries(offered).flatMap(([module, calls]) =>
    Object.keys(calls).map((name) => `${module}.${name}`),
  );
  expect(names.sort()).toEqual(imports.map((each) => each.split('/')[0]).sort());
});

test('the wide names are free for a program that does not ask for them', async () => {
  const source =
    '#include <stdio.h>\n#include <ncurses.h>\nstatic int key_name, cchar_t;\nint *a = &key_name, *b = &cchar_t;';
  expect(await check({ 'own.c': source }, 'own.c')).toMatchObject({ code: 0, stderr: '' });
  expect((await check({ 'own.c': source }, 'own.c', '-D_XOPEN_SOURCE=700')).stderr).toContain("'key_name'");
}, 60_000);

test('the headers suit C89, and leave the methods of C++ alone', async () => {
  const headers = '#include <form.h>\n#include <menu.h>\n#include <panel.h>\n#include <unctrl.h>\n';
  const files = {
    'old.c': `${headers}#include <term.h>\n`,
    'new.cpp': `${headers}struct Pane { void clear(); void move(int); };\nvoid f(Pane p) { p.clear(); p.move(1); clear(); }`,
  };
  expect(await check(files, 'old.c', '-std=c89')).toMatchObject({ code: 0, stderr: '' });
  expect(await check(files, 'new.cpp')).toMatchObject({ code: 0, stderr: '' });
}, 60_000);
