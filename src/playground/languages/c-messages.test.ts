import { expect, test } from 'vitest';
import { crashLine, firstError, firstWarning } from './c-messages.ts';

const code = 'int peek(int *p);\nint peek(int *p)\n{ return *p; }\nint main(void) { return peek(0); }';

test.each([
  ["main.c:2:1: warning: unused\nmain.c:3:5: error: expected ';'\nmain.c:4:1: error: later", 3, "error: expected ';'"],
  ["main.c:1:10: fatal error: 'x.h' file not found", 1, "error: 'x.h' file not found"],
  ['In file included from main.c:2:\n/webcurses/c/include/curses.h:90:3: error: clash', 2, 'error: clash'],
  ['wasm-ld: error: main.o: undefined symbol: peek', 1, 'error: peek is not defined anywhere'],
  ['wasm-ld: error: too large\n', undefined, 'wasm-ld: error: too large'],
])('%j is placed at line %s', (messages, line, message) => {
  expect(firstError(messages, code)).toEqual({ line, message });
});

test('a warning is found only where there is one', () => {
  expect([firstWarning('main.c:2:1: warning: unused'), firstWarning('')]).toEqual([
    { line: 2, message: 'warning: unused' },
    undefined,
  ]);
});

test("a crash is placed at its assertion, or at the innermost of the reader's functions", () => {
  expect(crashLine('main crashed: an assertion failed: p, at main.c:3.\n    in peek', code)).toBe(3);
  expect(crashLine('main crashed: it used a null pointer.\n    in strlen\n    in peek\n    in main', code)).toBe(2);
});
