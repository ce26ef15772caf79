import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as curses from 'webcurses';
import { addstr, getch, initscr, mvaddstr, napms, refresh } from 'webcurses';
import { launch } from 'webcurses/testing';

const options = { rows: 4, cols: 40, timeout: 30_000 };

/** A program that shows the last key, or mouse event, on its first row. */
const showKeys =
  (setUp = () => {}) =>
  async () => {
    curses.keypad(initscr(), true);
    curses.noecho();
    setUp();
    for (let key = await getch(); key !== 113; key = await getch()) {
      const { y, x, bstate } = key === curses.KEY_MOUSE ? curses.getmouse() : {};
      addstr(bstate ? `${y},${x},${bstate} ` : `${curses.keyname(key)} `);
    }
    return 7;
  };

describe('reading the terminal', () => {
  test('rows, styles, the cursor and the bytes', async () => {
    const program = await launch(async () => {
      initscr();
      curses.start_color();
      curses.init_pair(1, curses.COLOR_RED, 200);
      curses.attrset(curses.A_BOLD | curses.A_REVERSE | curses.COLOR_PAIR(1));
      mvaddstr(1, 2, '日本👍🏽');
      await getch();
      curses.curs_set(0);
      await getch();
    }, options);
    expect(program.rows()).toEqual(['', '  日本👍🏽', '', '']);
    expect(program.text()).toBe('\n  日本👍🏽');
    expect(program.cell(1, 2)).toMatchObject({ text: '日', fg: 1, bg: 200, bold: true, reverse: true, dim: false });
    expect([0, 3, 6].map((x) => program.cell(1, x).text)).toEqual([' ', '', '👍🏽']);
    expect(program.cursor()).toEqual({ y: 1, x: 8, visible: true });
    expect(program.takeOutput()).toContain('日本');
    expect(program.takeOutput()).toBe('');
    await program.press('x');
    expect(program.cursor().visible).toBe(false);
    expect(program.takeOutput()).toContain('\x1b[?25l');
  });

  test('default and direct colours', async () => {
    const main = async () => {
      initscr();
      curses.start_color();
      curses.use_default_colors();
      curses.init_extended_pair(1, 0x00ff80, -1);
      curses.addch(120 | curses.COLOR_PAIR(1));
      await getch();
    };
    const program = await launch(main, { ...options, term: 'xterm-direct' });
    expect(program.cell(0, 0)).toMatchObject({ fg: '#00ff80', bg: 'default' });
  });
});

describe('input', () => {
  test.each([
    ['ArrowUp', 'KEY_UP'],
    [curses.KEY_NPAGE, 'KEY_NPAGE'],
    ['F5', 'KEY_F(5)'],
    ['Shift+F1', 'KEY_F(13)'],
    ['Shift+ArrowLeft', 'KEY_SLEFT'],
    ['Control+Delete', 'kDC5'],
    ['Shift+Tab', 'KEY_BTAB'],
    ['Backspace', 'KEY_BACKSPACE'],
    ['Enter', '^J'],
    ['Escape', '^['],
    ['Control+a', '^A'],
    ['Alt+Shift+x', '^[ X'],
    ['+', '+'],
  ])('pressing %s gives %s', async (key, name) => {
    const program = await launch(showKeys(), options);
    await program.press(key);
    expect(program.text()).toBe(name);
  });

  test('keys are spelled as the profile and the keypad mode say', async () => {
    const main = showKeys(() => curses.keypad(curses.stdscr, false));
    const program = await launch(main, { ...options, term: 'vt100' });
    await program.press('Backspace', 'ArrowUp');
    expect(program.text()).toBe('^H ^[ [ A');
    await expect(program.press('Home')).rejects.toThrow('A vt100 terminal has no key Home');
  });

  test('clicks and the wheel', async () => {
    const main = showKeys(() => curses.mousemask(curses.ALL_MOUSE_EVENTS));
    const program = await launch(main, { ...options, cols: 300 });
    await program.click(2, 299);
    await program.click(1, 0, { button: 3, count: 2 });
    await program.click(0, 1, { button: 5 });
    const { BUTTON1_CLICKED, BUTTON3_DOUBLE_CLICKED, BUTTON5_PRESSED } = curses;
    expect(program.text()).toBe(`2,299,${BUTTON1_CLICKED} 1,0,${BUTTON3_DOUBLE_CLICKED} 0,1,${BUTTON5_PRESSED}`);
  });

  test('a change of size', async () => {
    const program = await launch(showKeys(), options);
    await program.resize(2, 20);
    expect([program.rows(), curses.LINES, curses.COLS]).toEqual([['KEY_RESIZE', ''], 2, 20]);
  });

  test('a full vt100 screen survives many changes of size', async () => {
    const fill = async () => {
      curses.initscr();
      do {
        curses.erase();
        for (let y = 0; y < curses.LINES; y++) curses.mvaddstr(y, 0, `${y}`.padEnd(curses.COLS - 1, 'x'));
        curses.move(curses.COLS % curses.LINES, 0);
      } while ((await curses.getch()) === curses.KEY_RESIZE);
    };
    const program = await launch(fill, { term: 'vt100' });
    for (let n = 1; n <= 80; n++) {
      const [rows, cols] = [5 + ((n * n * 7) % 29), 20 + ((n * 37) % 79)];
      await program.resize(rows, cols);
      expect(program.rows()).toEqual(Array.from({ length: rows }, (_, y) => `${y}`.padEnd(cols - 1, 'x')));
    }
  });

  test('mistakes are named', async () => {
    const program = await launch(showKeys(), options);
    await expect(program.press('hello')).rejects.toThrow('Unknown key "hello"');
    await expect(program.click(0, 0)).rejects.toThrow('it needs mousemask()');
    await expect(program.resize(0, 5)).rejects.toThrow('cannot have 0 rows');
    expect(() => program.cell(4, 0)).toThrow('Row 4, column 0 is not on a screen of 4 rows');
    await expect(launch(showKeys(), { cols: Number.NaN })).rejects.toThrow('NaN columns');
    await expect(launch(showKeys(), { term: 'nonesuch' })).rejects.toThrow('nonesuch');
    await expect(launch(undefined)).rejects.toThrow('takes a function');
  });
});

describe('waiting', () => {
  test('goes on through sleeps until the program asks for a key', async () => {
    const program = await launch(async () => {
      initscr();
      for (const word of ['one', 'two']) {
        await napms(30);
        addstr(word);
        await getch();
      }
    }, options);
    expect(program.text()).toBe('one');
    await program.type(' ');
    expect(program.text()).toBe('one two');
  });

  test('covers the frame that a polling program draws', async () => {
    const program = await launch(async () => {
      curses.nodelay(initscr(), true);
      curses.noecho();
      for (let count = 0; ; await napms(20)) {
        while ((await getch()) !== curses.ERR) count++;
        mvaddstr(1, 0, `${count} keys `);
        refresh();
      }
    }, options);
    await program.type('abc');
    expect(program.rows()[1]).toBe('3 keys');
  });

  test('for text, a pattern or a condition, in a program that reads no keys', async () => {
    const main = async () => {
      for (initscr(); ; await napms(5)) curses.echochar('x');
    };
    const program = await launch(main, { ...options, autoWait: false });
    await program.waitFor('xx');
    await program.waitFor(/x{5}/);
    await program.waitFor(() => program.text().length > 8);
    expect(program.text()).toMatch(/^x{9}/);
  });

  test('in vain fails with the screen', async () => {
    const main = async () => {
      initscr();
      addstr('Loading');
      await getch();
    };
    const program = await launch(main, { timeout: 20, autoWait: false });
    await expect(program.waitFor('Done')).rejects.toThrow('Waited 20 ms for "Done". The screen shows:\nLoading');
  });
});

describe('the end of a program', () => {
  test.each([
    ['q', 7],
    ['Control+c', 130],
  ])('%s gives the code %i and restores the terminal', async (key, code) => {
    const program = await launch(showKeys(), options);
    await program.press('a', key);
    expect([await program.exited, program.text(), curses.stdscr]).toEqual([code, '', null]);
    await expect(program.type('x')).rejects.toThrow(`has ended with code ${code}`);
    await expect(program.waitFor('x')).rejects.toThrow(`ended with code ${code} during the wait for "x"`);
  });

  test('an error reaches the test', async () => {
    const program = await launch(async () => {
      initscr();
      await getch();
      throw new Error('broken');
    }, options);
    await expect(program.press('x')).rejects.toThrow('broken');
    expect(await program.exited).toBe(1);
  });

  test.each([
    ['a read', getch],
    ['a sleep', () => napms(1)],
    ['an interval', (step) => new Promise(() => setInterval(step, 1))],
    ['a poll', () => curses.nodelay(curses.stdscr, true) || getch()],
  ])('the next launch stops a program in %s', async (_, wait) => {
    let steps = 0;
    const step = () => steps++;
    const main = async () => {
      for (initscr(); step() < 1e7; ) await wait(step);
    };
    const first = await launch(main, { autoWait: false });
    const second = await launch(showKeys(), options);
    const stepsAtEnd = steps;
    await second.press('a', 'Escape');
    expect([await first.exited, steps, second.text()]).toEqual([129, stepsAtEnd, 'a ^[']);
    expect(steps).toBeLessThan(1e7);
  });
});

describe('a file that calls run', () => {
  function save(source) {
    const folder = mkdtempSync(join(tmpdir(), 'webcurses-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'program.ts'), source);
    return join(folder, 'program.ts');
  }

  const counter = `
    import { addstr, getch, initscr } from 'webcurses';
    import { run } from 'webcurses/run';
    let runs = 0;
    run(async () => { initscr(); addstr('run ' + ++runs); await getch(); });`;

  test('starts afresh from its path or URL', async () => {
    const file = save(counter);
    for (const name of [file, pathToFileURL(file)]) expect((await launch(name, options)).text()).toBe('run 1');
  });

  test('runs again from a cached import', async () => {
    const file = save(counter);
    for (const text of ['run 1', 'run 2']) expect((await launch(() => import(file), options)).text()).toBe(text);
  });

  test('must exist, and call run', async () => {
    await expect(launch('absent.js', options)).rejects.toThrow('absent.js');
    await expect(launch(save('export {}'), options)).rejects.toThrow('did not call run()');
  });
});
