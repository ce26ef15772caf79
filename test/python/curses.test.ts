import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { needsPython, py, python, savedText } from './support.ts';

needsPython();

const read = (name: string) => readFileSync(new URL(name, import.meta.url), 'utf8');

test("calls give CPython's results, exceptions and messages", async () => {
  const terminal = await python(read('calls.py'), {
    files: { 'calls.txt': read('calls.txt') },
    cols: 80,
    autoWait: false,
  });
  expect(await terminal.exited).toBe(0);
  expect(savedText(terminal)['results.txt']).toBe(read('calls.txt'));
});

test('a program draws panels in colour, and reads a text box, the mouse and a resize', async () => {
  const terminal = await python(
    py`
      import curses, curses.panel, curses.textpad
      def main(screen):
          curses.init_pair(1, curses.COLOR_RED, curses.COLOR_BLUE)
          curses.mousemask(curses.BUTTON1_CLICKED)
          curses.textpad.rectangle(screen, 0, 0, 2, 9)
          screen.refresh()
          name = curses.textpad.Textbox(screen.derwin(1, 8, 1, 1)).edit().strip()
          note = curses.panel.new_panel(curses.newwin(1, 9, 2, 5))
          note.window().addstr(f"Hi {name}", curses.color_pair(1) | curses.A_BOLD)
          while True:
              curses.panel.update_panels()
              curses.doupdate()
              key = screen.getkey()
              if key == "KEY_MOUSE":
                  _, x, y, _, _ = curses.getmouse()
                  note.move(y, x)
              elif key == "KEY_RESIZE":
                  curses.update_lines_cols()
                  return curses.LINES, curses.COLS
      print(*curses.wrapper(main))`,
    { rows: 5, cols: 20 },
  );
  await terminal.type('Ad');
  await terminal.press('ArrowLeft', 'ArrowRight', 'a', 'Enter');
  expect(terminal.rows()).toEqual(['┌────────┐', '│Ada     │', '└────Hi Ada', '', '']);
  expect(terminal.cell(2, 5)).toMatchObject({ fg: 1, bg: 4, bold: true });
  await terminal.click(4, 2);
  await terminal.waitFor('└────────┘\n\n  Hi Ada');
  await terminal.resize(6, 30);
  await terminal.waitFor(/^6 30$/);
});

test('every function has a docstring, and help shows it', async () => {
  const terminal = await python(py`
    import curses, curses.ascii, curses.panel, curses.textpad, pydoc
    owners = [curses, curses.window, curses.ascii, curses.panel, curses.panel.panel, curses.textpad.Textbox]
    members = [getattr(owner, name) for owner in owners for name in dir(owner) if not name.startswith("_")]
    print(len([member for member in members if callable(member)]), [member for member in members if not member.__doc__])
    print("wrapper" in pydoc.render_doc(curses))
    help(curses.window.addnstr)`);
  expect(terminal.text()).toMatch(
    /^\d{3} \[\]\nTrue\n.*addnstr\(\[y, x,\] str, n, \[attr\]\)\n +Write at most n characters/s,
  );
});

test('getstr takes whole characters, as many as fit in its bytes', async () => {
  const terminal = await python(py`
      import curses
      print(curses.wrapper(lambda screen: screen.getstr(5)).decode())`);
  await terminal.type('aé漢b\r');
  expect(await terminal.exited).toBe(0);
  expect(terminal.rows()[0]).toBe('aéb');
});

test.each([
  ['os.environ.update(LINES="7", COLUMNS="33")', '(7, 33)'],
  ['os.environ.update(LINES="-7", COLUMNS="wide")', '(30, 90)'],
  ['os.environ.update(LINES="7"); curses.use_env(False)', '(24, 80)'],
])('after %s the screen is %s', async (setting, size) => {
  const source = `import curses, os\n${setting}\nprint(curses.wrapper(lambda screen: screen.getmaxyx()))`;
  const terminal = await python(source, { rows: 30, cols: 90 });
  expect(await terminal.exited).toBe(0);
  expect(terminal.rows()[0]).toBe(size);
});

test('a program does not inherit the settings of the one before it', async () => {
  const first = 'import curses; curses.filter(); curses.use_env(False); curses.set_tabsize(3); curses.set_escdelay(7)';
  expect(await (await python(first)).exited).toBe(0);
  const terminal = await python(
    'import curses; print(curses.wrapper(lambda screen: screen.getmaxyx()), curses.get_tabsize(), curses.get_escdelay())',
    { rows: 30, cols: 90 },
  );
  expect(await terminal.exited).toBe(0);
  expect(terminal.rows()[0]).toBe('(30, 90) 8 25');
});
