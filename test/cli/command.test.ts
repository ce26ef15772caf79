import { spawnSync } from 'node:child_process';
import { statSync, symlinkSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { project } from './project.ts';

const EMPTY_WASM = '\0asm\x01\0\0\0';

test('--help names every command, and cc has its own', () => {
  const { webcurses } = project();
  const { stdout } = webcurses(['--help']);
  for (const name of ['cc', 'run', 'serve', 'build', 'assets']) expect(stdout).toContain(`webcurses ${name} `);
  expect(webcurses(['cc', '--help']).stdout).toContain('-fcommon');
});

test.each([
  ['start', /no command "start"\. The commands are cc, run/],
  ['build', /name one program/],
  ['build a.c b.c', /Link several sources into one \.wasm/],
  ['build a.wasm --output x', /Unknown option '--output'\. See "webcurses --help"/],
  ['run absent.c', /absent\.c does not exist/],
  ['run notes.txt', /notes\.txt is not C, Python or WebAssembly/],
  ['serve a.wasm --port many', /--port takes a number/],
  ['serve a.wasm --files notes.txt', /notes\.txt is not a folder/],
  ['build a.wasm --out site', /index\.html was not written by webcurses/],
])('webcurses %s fails, and says why', (line, message) => {
  const { webcurses } = project({ 'a.wasm': EMPTY_WASM, 'notes.txt': 'text', 'site/index.html': 'mine' });
  expect(webcurses(line.split(' '))).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});

test('cc follows links, and paths that leave the folder or are absolute', () => {
  const { webcurses, path } = project({
    'real/work/a.c': '#include "../once.h"\n#include <once.h>\n#include <far.h>\nFAR',
    'real/once.h': '#pragma once\nonce',
    'real/far/far.h': '#define FAR far',
  });
  symlinkSync(path('real/work'), path('work'));
  symlinkSync(path('real'), path('alias'));
  const { stdout } = webcurses(['cc', '-E', '-P', '-I../far', `-I${path('alias')}`, 'a.c'], { within: 'work' });
  expect(stdout.split(/\s+/).filter(Boolean)).toEqual(['once', 'far']);
});

test("run compiles a source, and gives it its arguments, this folder's files and its exit code", () => {
  const source = `#include <stdio.h>
    int main(int argc, char **argv) { FILE *out = fopen(argv[2], "w"); fprintf(out, "%s %c", argv[1], getchar()); return argc; }`;
  const { webcurses, read } = project({ 'tool.c': source });
  expect(webcurses(['run', 'tool.c', '--help', 'out.txt'], { input: 'x' })).toMatchObject({ status: 3, stderr: '' });
  expect(`${read('out.txt')}`).toBe('--help x');
});

test('what configure links as conftest runs as a command', () => {
  const { webcurses, path } = project({
    'conftest.c': 'int main(int argc, char **argv) { return sizeof(long) + argc; }',
  });
  expect(webcurses(['cc', '-o', 'conftest', 'conftest.c']).status).toBe(0);
  expect(spawnSync(path('conftest'), ['one']).status).toBe(6);
});

describe('build', () => {
  test('names what a makefile built, whatever its name, and leaves other files alone', () => {
    const { webcurses, read, list } = project({ 'a "b" #1': EMPTY_WASM, 'dist/CNAME': '' });
    expect(webcurses(['build', 'a "b" #1']).status).toBe(0);
    expect(list('dist')).toEqual(expect.arrayContaining(['CNAME', 'a "b" #1.wasm', 'lib/c.js', 'lib/element.js']));
    expect(list('dist').join()).not.toMatch(/python|files\.zip/);
    expect(`${read('dist/index.html')}`).toContain('src="a%20%22b%22%20%231.wasm" persist="a &#34;b&#34; #1"');
  });

  test("zips the files, without tools' folders, loops or its own output", () => {
    const { webcurses, read, path } = project({
      'a.wasm': EMPTY_WASM,
      '.rc': '',
      'maps/é.txt': 'map',
      '.git/HEAD': '',
    });
    symlinkSync(path('.'), path('maps/loop'));
    for (const _time of [1, 2]) expect(webcurses(['build', 'a.wasm', '--files', '.']).status).toBe(0);
    expect(Object.keys(unzipSync(read('dist/files.zip')))).toEqual(['.rc', 'a.wasm', 'maps/', 'maps/é.txt']);
  });

  test('brings the modules beside a Python program', () => {
    const { webcurses, read, list } = project({
      'game.py': '',
      'rules.py': '',
      'art/__init__.py': '',
      'notes.txt': '',
    });
    expect(webcurses(['build', 'game.py', '--out', 'site']).status).toBe(0);
    expect(Object.keys(unzipSync(read('site/files.zip'))).sort()).toEqual(['art/__init__.py', 'rules.py']);
    expect(list('site')).toEqual(expect.arrayContaining(['game.py', 'lib/python.js']));
  });
});

test('assets writes only the runtimes that are asked for, in files that static hosts take', () => {
  const { webcurses, list, path } = project();
  webcurses(['assets', 'plain']);
  expect(list('plain')).toEqual(expect.arrayContaining(['element.js', 'webcurses.js']));
  expect(list('plain').filter((name) => /^(c\W|py)/.test(name))).toEqual([]);

  webcurses(['assets', 'all', '--c', '--python']);
  expect(list('all')).toEqual(expect.arrayContaining(['c.js', 'python.js', 'pyodide/pyodide.asm.wasm']));
  expect(list('all').filter((name) => statSync(path(`all/${name}`)).size > 25e6)).toEqual([]);
});
