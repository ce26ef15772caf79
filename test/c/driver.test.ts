// The compiler driver, on files in memory. What needs the disk is in test/cli.
import { describe, expect, test } from 'vitest';
import { runCc } from './compile.ts';

const text = (bytes) => Buffer.from(bytes).toString();
const FUNCTION = { 'one.c': 'int one(void) { return 1; }\n' };

describe('stages', () => {
  test('-c writes an object for each source, in the working folder', async () => {
    const { made, stderr } = await runCc(['-c', 'src/a.c', 'größe.c'], { 'src/a.c': 'int a;', 'größe.c': 'int b;' });
    expect([Object.keys(made), stderr]).toEqual([['a.o', 'größe.o'], '']);
    expect(text(made['a.o'])).toMatch(/^\0asm/);
  });

  test('-S writes assembly, which compiles in its turn', async () => {
    const { made } = await runCc(['-S', '-O2', 'one.c'], FUNCTION);
    expect(text(made['one.s'])).toMatch(/i32\.const\s+1/);
    expect(Object.keys((await runCc(['-c', 'one.s'], made)).made)).toEqual(['one.o']);
  });

  test('-E heeds -D, -U, -I and -include, joined or apart, and keeps paths as they were given', async () => {
    const files = { 'src/a.c': '#include <b.h>\nA B C D __FILE__', 'inc/b.h': '#define B 2', 'c.h': '#define C 3' };
    const flags = ['-E', '-P', '-DA=1', '-D', 'D', '-UD', '-I', 'inc', '-include', 'c.h'];
    expect((await runCc([...flags, 'src/a.c'], files)).stdout.trim()).toBe('1 2 3 D "src/a.c"');
  });

  test('the standard input is a source, in the language that -x names', async () => {
    const { stdout } = await runCc(['-E', '-P', '-xc++', '-'], {}, '__cplusplus __webcurses__ __unix__');
    expect(stdout.trim()).toBe('201703L 1 1');
  });

  test('a response file is split as a shell would, and may name another', async () => {
    const files = { outer: `-E -P '-DA="two words"' @inner`, inner: 'a.c', 'a.c': 'A' };
    expect((await runCc(['@outer'], files)).stdout.trim()).toBe('"two words"');
  });

  test.each([
    [['-MD', '-c', '-o', 'out/a.o'], 'out/a.d', 'out/a.o: a.c a.h\n'],
    [['-MT', 'x.o', '-MMD', '-MP', '-MF', 'deps', '-c'], 'deps', 'x.o: a.c a.h\na.h:\n'],
    [['-Wp,-MD,deps', '-c'], 'deps', 'a.o: a.c a.h\n'],
    [['-M', '-o', 'deps'], 'deps', 'a.o: a.c a.h\n'],
  ])('%j writes a rule that names only files that make can find', async (flags, file, rule) => {
    const { made } = await runCc([...flags, 'a.c'], { 'a.c': '#include <stddef.h>\n#include "a.h"', 'a.h': '' });
    expect(text(made[file])).toBe(rule);
  });

  test.each([
    ['--version', 'stdout', /^clang version 22/],
    ['-v', 'stderr', /^clang version 22/],
    ['-dumpmachine', 'stdout', /^wasm32-/],
  ])('%s answers', async (flag, stream, answer) => {
    expect(await runCc([flag], {})).toMatchObject({ code: 0, [stream]: expect.stringMatching(answer) });
  });
});

describe('flags for gcc', () => {
  test("those of Debian's hardening and of pkg-config pass in silence", async () => {
    const flags = `-fstack-protector-strong -fstack-clash-protection -fcf-protection -Wdate-time -D_FORTIFY_SOURCE=2 -fPIC
      -pthread -pipe -march=native -m64 -flto=auto -Wlogical-op -Werror --param ssp-buffer-size=4 -I/usr/include/ncursesw`;
    expect(await runCc([...flags.split(/\s+/), '-c', 'one.c'], FUNCTION)).toMatchObject({ code: 0, stderr: '' });
  });

  test('one that clang lacks is left out, with a warning', async () => {
    const { code, stderr } = await runCc(['-fconserve-stack', '-c', 'one.c'], FUNCTION);
    expect([code, stderr]).toEqual([0, expect.stringContaining('ignoring -fconserve-stack')]);
  });

  test("the machine's own headers are never read", async () => {
    const files = { '/usr/include/ncursesw/stddef.h': '#error the wrong one', 'a.c': '#include <stddef.h>' };
    expect(await runCc(['-I/usr/include/ncursesw', '-fsyntax-only', 'a.c'], files)).toMatchObject({ code: 0 });
  });

  test('old C is a warning, and an error under -Werror', async () => {
    const files = { 'a.c': 'f() { return g(); }' };
    expect(await runCc(['-c', 'a.c'], files)).toMatchObject({ code: 0, stderr: expect.stringContaining('warning:') });
    expect((await runCc(['-Werror', '-c', 'a.c'], files)).code).toBe(1);
  });
});

describe('errors', () => {
  const files = {
    ...FUNCTION,
    'bad.c': 'int main(void) {\n  return nothing;\n}',
    'calls.c': 'int missing(void); int main(void) { return missing(); }',
    'x.c': 'int shared; int main(void) { return 0; }',
    'y.c': 'int shared;',
    'native.o': '\x7fELF',
    'short.o': '\0asm\x01\0\0\0\x01',
    loop: '@loop',
  };

  test.each([
    ['bad.c', /^bad\.c:2:10: error: use of undeclared identifier 'nothing'/],
    ['calls.c', /calls\.o: undefined symbol: missing/],
    ['one.c', /undefined symbol: main/],
    ['x.c y.c', /duplicate symbol: shared.*-fcommon/s],
    ['x.c -lz', /cannot find -lz: build libz\.a/],
    ['native.o', /native\.o is from another compiler.*make clean/],
    ['short.o', /short\.o is damaged/],
    ['absent.c', /absent\.c: no such file/],
    ['-O2', /no input files/],
    ['x.c -o', /-o needs a value/],
    ['x.c -o x.c', /would write over the input x\.c/],
    ['-c x.c y.c -o z.o', /one for each source/],
    ['-shared x.c', /no shared libraries/],
    ['@loop', /includes itself/],
  ])('cc %s fails, says why, and writes nothing', async (line, message) => {
    const { code, stderr, made } = await runCc(line.split(' '), files);
    expect([code, stderr, made]).toEqual([1, expect.stringMatching(message), {}]);
  });
});

test('the cache notices a header that changes, and one that comes to hide another', async () => {
  const expand = async (headers) => {
    const { stdout } = await runCc(['-E', '-P', '-Ia', '-Ib', 'x.c'], {
      'x.c': '#include <h.h>',
      'a/y': '',
      ...headers,
    });
    return stdout.trim();
  };
  expect(await expand({ 'b/h.h': 'one' })).toBe('one');
  expect(await expand({ 'b/h.h': 'two' })).toBe('two');
  expect(await expand({ 'b/h.h': 'two', 'a/h.h': 'three' })).toBe('three');
  expect(await expand({ 'b/h.h': 'one' })).toBe('one');
});
