import { expect, test } from 'vitest';
import { needsPython, py, python } from './support.ts';

needsPython();

/** What a program that fails shows and reports. */
async function failure(...args: Parameters<typeof python>) {
  const terminal = await python(args[0], { autoWait: false, ...args[1] });
  const { report } = await terminal.waitFor(() => false).catch((error) => error);
  expect(await terminal.exited).toBe(1);
  return { text: terminal.text(), ...report };
}

test("an uncaught exception shows on the restored terminal, with the program's frames and none of ours", async () => {
  const { text, message, stack, file, line } = await failure(
    py`
      import curses, rules
      print("before")
      curses.wrapper(rules.play)`,
    {
      beside: {
        'rules.py':
          'import json\ndef play(screen):\n    screen.addstr("drawn")\n    screen.refresh()\n    json.loads("")',
      },
    },
  );
  expect(text).toMatch(/^before\nTraceback \(most recent call last\):\n {2}File "\/home\/user\/main.py", line 3/);
  expect(text).not.toMatch(/drawn|curses\/|_webcurses/);
  expect(`before\n${stack}`.trimEnd()).toBe(text);
  expect({ message, file, line }).toEqual({
    message: 'json.decoder.JSONDecodeError: Expecting value: line 1 column 1 (char 0)',
    file: 'rules.py',
    line: 5,
  });
});

test('a syntax error and a missing module are named, with their places', async () => {
  expect(await failure('x = 1\nif x\n')).toMatchObject({
    message: "SyntaxError: expected ':'",
    file: 'main.py',
    line: 2,
  });
  const missing = await failure('import curses\ncurses.initscr()\nimport numpy');
  expect(missing).toMatchObject({ message: "ModuleNotFoundError: No module named 'numpy'", line: 3 });
  expect(missing.text).toContain('pure-Python modules beside the program');
});

test('the message of sys.exit outlives the screen that it was written on', async () => {
  const terminal = await python('import curses, sys\ncurses.initscr().refresh()\nsys.exit("Too small")');
  expect(await terminal.exited).toBe(1);
  expect(terminal.text()).toBe('Too small');
});

test('threads, other programs and the network are refused in words that a program can catch', async () => {
  const terminal = await python(py`
    import os, socket, subprocess, threading
    def recurse():
        return sum(recurse() for _ in "x")
    for attempt in (threading.Thread().start, lambda: subprocess.run(["ls"]), os.fork, recurse,
                    lambda: socket.socket().connect(("127.0.0.1", 9)), lambda: os.link("main.py", "other")):
        try:
            attempt()
        except (RuntimeError, OSError) as error:
            print(type(error).__name__, error)
    print(os.system("ls"))
    input()
    print(os.system("clear"))`);
  expect(terminal.text().split('\n')).toEqual([
    expect.stringMatching(/^RuntimeError can't start new thread: Python has only one in WebAssembly/),
    expect.stringMatching(/^FileNotFoundError .* Python cannot start other programs in WebAssembly: 'ls'$/),
    expect.stringMatching(/^OSError .* Python cannot start other programs/),
    expect.stringMatching(/^RecursionError/),
    expect.stringMatching(/^OSError .* Network (is )?unreachable/),
    expect.stringMatching(/^PermissionError .* cannot make hard links/),
    "os.system('ls'): Python cannot start other programs in WebAssembly",
    '32512',
  ]);
  await terminal.type('\r');
  expect(terminal.text()).toBe('0');
});

test('source is read as Python reads it: with a byte-order mark, CRLF or a coding line', async () => {
  const terminal = await python('\ufeffimport old\r\nprint("""é\r\n€""", old.WORD)\r\n', {
    beside: { 'old.py': Buffer.from('# -*- coding: latin-1 -*-\rWORD = "ñ"\r', 'latin1') },
  });
  expect(terminal.text()).toBe('é\n€ ñ');
  expect((await failure(Buffer.from('print("é")', 'latin1'))).message).toMatch(
    /Non-UTF-8 code .* no encoding declared/,
  );
});
