import { expect, test } from 'vitest';
import { needsPython, py, python, savedText } from './support.ts';

needsPython();

test('a program has its arguments, environment, modules, packages and data, and ends with its code', async () => {
  const terminal = await python(
    py`
      import atexit, getpass, grp, locale, os, platform, pwd, shutil, sys, sysconfig
      import token, cards.deck
      atexit.register(print, "at exit")
      print(sys.argv, os.environ["LEVEL"], os.getcwd(), os.path.expanduser("~"), __name__)
      print(token.MINE, cards.deck.NAMES, open("map.txt").read())
      print(sys.platform, platform.system(), sysconfig.get_config_var("py_version_short"), getpass.getuser())
      print(pwd.getpwuid(os.geteuid()).pw_dir, grp.getgrgid(os.getgid()).gr_name)
      locale.setlocale(locale.LC_ALL, "")
      print(locale.getpreferredencoding(), sys.stdin.isatty(), tuple(os.get_terminal_size()), shutil.get_terminal_size().lines)
      sys.exit(3)`,
    {
      args: ['-x', 'né e'],
      env: { LEVEL: '7' },
      files: { 'map.txt': '#..#' },
      beside: {
        'token.py': 'MINE = "my own token"\nfrom importlib import import_module',
        'cards/__init__.py': '',
        'cards/deck.py': 'import os\nNAMES = open(os.path.dirname(__file__) + "/names.txt").read()',
        'cards/names.txt': 'ace king',
      },
    },
  );
  expect(await terminal.exited).toBe(3);
  expect(terminal.text().split('\n')).toEqual([
    "['main.py', '-x', 'né e'] 7 /home/user /home/user __main__",
    'my own token ace king #..#',
    'linux Linux 3.14 user',
    '/home/user user',
    'UTF-8 True (120, 24) 24',
    'at exit',
  ]);
  expect(terminal.savedFiles()).toEqual({});
});

test('random differs from run to run', async () => {
  const draw = async () => (await python('import random; print(random.getrandbits(64))')).text();
  const first = await draw();
  expect(first).toMatch(/^\d+$/);
  expect(await draw()).not.toBe(first);
});

test('input, getpass, termios, select and ioctl work on the terminal', async () => {
  const terminal = await python(py`
    import fcntl, getpass, os, select, struct, sys, termios, tty
    print("hello", input("name? "))
    print("secret", len(getpass.getpass()))
    cooked = termios.tcgetattr(0)
    tty.setcbreak(0)
    print("ready", select.select([0], [], [], 0.01)[0])
    print("ready", select.select([sys.stdin], [], [])[0] == [sys.stdin])
    print("waiting", *struct.unpack("i", fcntl.ioctl(0, termios.FIONREAD, b"0000")), os.read(0, 2), os.read(0, 9))
    flags = fcntl.fcntl(0, fcntl.F_GETFL)
    fcntl.fcntl(0, fcntl.F_SETFL, flags | os.O_NONBLOCK)
    try:
        os.read(0, 1)
    except BlockingIOError:
        fcntl.fcntl(0, fcntl.F_SETFL, flags)
        print("would block", os.get_blocking(0))
    print("key", sys.stdin.read(1), struct.unpack("hh", fcntl.ioctl(1, termios.TIOCGWINSZ, "1234")))
    termios.tcsetattr(0, termios.TCSADRAIN, cooked)
    try:
        input()
    except EOFError:
        print("end")`);
  await terminal.type('Zoëx\x7f\r');
  await terminal.type('abcd\r');
  await terminal.waitFor('ready []');
  await terminal.type('xyz');
  await terminal.waitFor('would block');
  await terminal.resize(20, 100);
  await terminal.type('é');
  await terminal.type('\x04');
  expect(await terminal.exited).toBe(0);
  expect(terminal.text().split('\n')).toEqual([
    'name? Zoë',
    'hello Zoë',
    'Password:',
    'secret 4',
    'ready []',
    'ready True',
    "waiting 3 b'xy' b'z'",
    'would block True',
    'key é (20, 100)',
    'end',
  ]);
});

test('Ctrl-C interrupts every kind of wait, and a loop that never waits', async () => {
  const terminal = await python(
    py`
      import curses, re, select, signal, threading, time
      def spin():
          while True:
              pass
      def draw():
          while True:
              screen.refresh()
      screen = curses.initscr()
      curses.cbreak()
      waits = [screen.getch, screen.getkey, screen.get_wch, screen.getstr, input, signal.pause, spin, draw,
               lambda: time.sleep(999), lambda: curses.napms(999000), lambda: select.select([0], [], []),
               lambda: re.match("(a+)+b", "a" * 99)]
      for number, wait in enumerate(waits):
          try:
              screen.addstr(0, 0, f"wait {number}.")
              screen.refresh()
              wait()
              time.sleep(0)
              raise SystemExit(f"{wait} returned")
          except KeyboardInterrupt:
              pass
      screen.addstr(0, 0, "uncaught")
      screen.getch()`,
    { autoWait: false },
  );
  for (let number = 0; number < 12; number++) {
    await terminal.waitFor(`wait ${number}.`);
    await terminal.type('\x03');
  }
  await terminal.waitFor('uncaught');
  await terminal.type('\x03');
  expect(await terminal.exited).toBe(130);
  await terminal.waitFor(/line 23, in <module>\n +screen.getch\(\)\n.*\nKeyboardInterrupt$/);
});

test('handlers run for timers, resizes and Ctrl-C, and may themselves wait', async () => {
  const terminal = await python(
    py`
      import curses, os, signal, time
      def say(*words):
          screen.addstr(" ".join(map(str, words)) + "\n")
          screen.refresh()
      def ask(*_):
          say("sure?")
          say("answer", screen.getkey())
      screen = curses.initscr()
      curses.cbreak()
      curses.noecho()
      ticks = []
      signal.signal(signal.SIGALRM, lambda *_: ticks.append(1))
      signal.alarm(100)
      say("left", signal.alarm(0) > 90, signal.getitimer(signal.ITIMER_REAL))
      signal.setitimer(signal.ITIMER_REAL, 0.005, 0.005)
      start = time.monotonic()
      time.sleep(0.05)
      while len(ticks) < 3:
          pass
      say("slept", time.monotonic() - start >= 0.05, screen.getch())
      signal.alarm(0)
      signal.signal(signal.SIGINT, ask)
      try:
          say("reading")
          screen.getkey()
      except curses.error as error:
          say(error)
      signal.signal(signal.SIGWINCH, lambda *_: say("size", *os.get_terminal_size()))
      say("pausing")
      signal.pause()
      signal.signal(signal.SIGINT, signal.SIG_IGN)
      curses.flushinp()
      say("ignoring")
      while screen.getch() != ord("q"):
          pass
      signal.signal(signal.SIGINT, signal.SIG_DFL)
      say("default")
      time.sleep(999)`,
    { autoWait: false },
  );
  for (const [shown, keys] of [
    ['reading', '\x03'],
    ['sure?', 'n'],
  ]) {
    await terminal.waitFor(shown);
    await terminal.type(keys);
  }
  await terminal.waitFor('pausing');
  await terminal.resize(22, 90);
  await terminal.waitFor('ignoring');
  await terminal.type('\x03');
  await terminal.type('q');
  await terminal.waitFor('default');
  expect(terminal.text().split('\n')).toEqual([
    ...['left True (0.0, 0.0)', 'slept True -1', 'reading', 'sure?', 'answer n', 'no input'],
    ...['pausing', 'size 90 22', 'ignoring', 'default'],
  ]);
  await terminal.type('\x03');
  expect(await terminal.exited).toBe(130);
});

test("asyncio's own loop runs timers, readers and signal handlers, and is cancelled by Ctrl-C", async () => {
  const terminal = await python(
    py`
      import asyncio, curses, signal, sys
      async def main(screen):
          def say(text):
              screen.addstr(text + " ")
              screen.refresh()
          async def later(delay, text):
              await asyncio.sleep(delay)
              say(text)
          loop = asyncio.get_running_loop()
          await asyncio.gather(later(0.2, "two"), later(0, "one"))
          loop.add_reader(sys.stdin, lambda: say(screen.getkey()))
          loop.add_signal_handler(signal.SIGWINCH, lambda: say("resized"))
          try:
              await later(0, "listening")
              await asyncio.Event().wait()
          except asyncio.CancelledError:
              return "cancelled"
      print(curses.wrapper(lambda screen: asyncio.run(main(screen))))`,
    { autoWait: false },
  );
  await terminal.waitFor('one two listening');
  await terminal.press('ArrowUp');
  await terminal.waitFor('listening KEY_UP');
  await terminal.resize(20, 100);
  await terminal.waitFor('KEY_UP resized');
  await terminal.type('\x03');
  expect(await terminal.exited).toBe(0);
  await terminal.waitFor(/^cancelled$/);
});

test('a file is saved when it is closed, synced, renamed or left open at exit, and never half written', async () => {
  const terminal = await python(
    py`
      import os, pathlib, shelve, shutil, sqlite3, tempfile
      score = open("score", "w")
      score.write("1")
      score.flush()
      open("given", "r+").close()
      input()
      os.fsync(score.fileno())
      input()
      score.write("2")
      os.makedirs("a/b")
      pathlib.Path("a/b/c.tmp").write_text("c")
      os.replace("a/b/c.tmp", "a/b/c")
      os.rename("a", "z")
      shutil.copytree("z", "gone")
      shutil.rmtree("gone")
      with tempfile.NamedTemporaryFile() as scratch:
          scratch.write(b"not kept")
      os.write(os.open("raw", os.O_WRONLY | os.O_CREAT), b"never closed")
      with shelve.open("shelf") as shelf:
          shelf["best"] = 12`,
    { files: { given: 'as given' } },
  );
  expect(savedText(terminal)).toEqual({});
  await terminal.type('\r');
  expect(savedText(terminal)).toEqual({ score: '1' });
  await terminal.type('\r');
  expect(await terminal.exited).toBe(0);
  expect(savedText(terminal)).toEqual({ score: '12', 'z/b/c': 'c', raw: 'never closed', shelf: expect.any(String) });
  const again = await python('import shelve; print(shelve.open("shelf")["best"])', { files: terminal.savedFiles() });
  expect(again.text()).toBe('12');
});
