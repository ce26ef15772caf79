// Programs that link with gcc and shared libraries, and that wasm-ld alone would refuse or make trap.

import { expect, test } from 'vitest';
import { launch } from 'webcurses/testing';
import { compileC, runCc } from './compile.ts';

async function output(path: string) {
  const program = await launch(path);
  expect(await program.exited).toBe(0);
  return program.text().trim();
}

/** An archive with no index, which is what `ar` makes of objects that it cannot read. */
function archive(objects: Record<string, Uint8Array>) {
  const members = Object.entries(objects).flatMap(([name, bytes]) => [
    `${`${name}/`.padEnd(16)}${'0'.padEnd(12)}${'0'.padEnd(6).repeat(2)}${'644'.padEnd(8)}${`${bytes.length}`.padEnd(10)}\`\n`,
    bytes,
    '\n'.repeat(bytes.length % 2),
  ]);
  return Buffer.concat(['!<arch>\n', ...members].map((part) => Buffer.from(part)));
}

test('old C runs as it does with gcc', async () => {
  const main = `
    #include <stdio.h>
    int score, border, time;
    long ignored();
    void warn(int level) { printf("own warn %d\\n", level); }
    void handler() { puts("handler"); }
    main(argc, argv) char **argv; {
      void (*pointer)(int) = (void (*)(int)) handler;
      srand(1);
      add(40);
      add(2, "too many");
      printf("score %d, wide %d, long %.1Lf\\n", score, wide(-7), 2.5L);
      pointer(1);
      warn(border + time + 3);
      return baudrate() == 12345;
    }`;
  const other = 'int score; void add(int n) { score += n; } long long wide(long long n) { return n / 7; }';
  const path = await compileC({ 'main.c': main, 'other.c': other }, '-fcommon');
  expect(await output(path)).toBe('score 42, wide -1, long 2.5\nhandler\nown warn 3');
});

test('C++ links with an archive of C, from which only what is used is taken', async () => {
  const sources = {
    'used.c': 'int used(void) { return 3; }',
    'unused.c': 'int absent(void); int f(void) { return absent(); }',
  };
  const { made } = await runCc(['-c', ...Object.keys(sources)], sources);
  const main = `
    #include <curses.h>
    #include <cstdio>
    #include <new>
    extern "C" int used();
    struct Shape { virtual int sides() const = 0; virtual ~Shape() { puts("gone"); } };
    struct Triangle : Shape { int sides() const override { return used(); } } kept;
    int main() { Shape *shape = new Triangle; printf("%d sides\\n", shape->sides()); delete shape; }`;
  const flags = '-Llib -L/usr/lib -Wl,-z,relro,--as-needed -Wl,-rpath,/opt -lown -lncursesw -ltinfo -lm -lstdc++';
  const path = await compileC({ 'main.cpp': main, 'lib/libown.a': archive(made) }, ...flags.split(' '));
  expect(await output(path)).toBe('3 sides\ngone\ngone');
});
